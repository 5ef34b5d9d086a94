import { describe, expect, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

const signals = (length) => Array.from({ length }, (_, data) => signal(data));

describe.skipIf(noPostgres)("retention", () => {
  const postgres = usePostgres();

  test("spares dead letters, retries and what is leased, and removes them once they are settled", async () => {
    const options = { schema: newSchema(), retention: { maxCount: 1 } };
    const bus = openBus(postgres.url, options);
    let finish = () => {};
    const finished = new Promise((resolve) => {
      finish = resolve;
    });
    const handler = async ({ data }) => {
      if (data === 1) throw Object.assign(new Error("dead"), { retryable: false });
      if (data === 3) throw new Error("again");
      if (data === 6) await finished;
    };
    await bus.subscribe("**", handler, { name: "a", retryInterval: 600_000, timeout: 600_000 });
    await bus.publish(signals(10));
    await expect.poll(() => replayed(bus)).toEqual([1, 3, 6, 9]);
    finish();
    await bus.deadLetters.purge({ subscription: "a" });
    await expect.poll(() => replayed(bus)).toEqual([3, 9]);
    await bus.removeSubscription("a");
    await expect.poll(() => replayed(bus)).toEqual([9]);
  });

  test("empties a long log from several processes, and positions go on from where they were", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    await bus.publish(signals(21_000));
    for (const _ of [1, 2]) await openBus(postgres.url, { schema, retention: { maxAge: 1 } }).stats();
    await expect.poll(() => postgres.sql(`select from ${schema}.signals limit 1`)).toEqual([]);
    const received = await collect(bus);
    expect(await bus.publish(signal("next"))).toMatchObject({ position: 21_001 });
    await expect.poll(() => received).toEqual(["next"]);
  });

  test("a subscription's row is rewritten in place, with no vacuum", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    await bus.stats();
    await postgres.sql(`alter table ${schema}.subscriptions set (autovacuum_enabled = off)`);
    await collect(bus);
    // Each round leaves two old versions of the row. Kept, they would fill ten pages.
    for (const one of signals(300)) {
      await bus.publish(one);
      await bus.idle();
    }
    const [{ pages }] = await postgres.sql(`select pg_relation_size('${schema}.subscriptions') / 8192 as pages`);
    expect(Number(pages)).toBeLessThanOrEqual(3);
  });
});
