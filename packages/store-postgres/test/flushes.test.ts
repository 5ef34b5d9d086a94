import { describe, expect, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("flushes", () => {
  const postgres = usePostgres({ wal_writer_delay: "10s" });
  const held = () => postgres.sql("select pid from pg_locks where locktype = 'advisory' and objid = 1 and not granted");

  /** Holds up every commit that would move the store's head, as a slow disk does. Resolves to what lets them go. */
  async function stall(schema) {
    const disk = await postgres.client();
    await disk.query(`select pg_advisory_lock(1);
      create function ${schema}.wait() returns trigger language plpgsql as
        'begin perform pg_advisory_xact_lock_shared(1); return null; end';
      create constraint trigger wait after insert on ${schema}.heads initially deferred
        for each row execute function ${schema}.wait()`);
    return () => disk.query("select pg_advisory_unlock(1)");
  }

  test("are waited for by many buses at once, and until then nothing is acknowledged or seen", async () => {
    const schema = newSchema();
    const reader = openBus(postgres.url, { schema });
    const received = await collect(reader);
    const release = await stall(schema);
    const acknowledged = [];
    const publishing = ["a", "b", "c", "a"].map(async (id) => {
      acknowledged.push(await openBus(postgres.url, { schema }).publish(signal(id, { id })));
    });
    await expect.poll(async () => (await held()).length).toBeGreaterThanOrEqual(4);
    expect(await postgres.sql(`select from ${schema}.signals`)).toHaveLength(3);
    expect([await replayed(reader), await replayed(reader, "**", { id: "a" })]).toEqual([[], []]);
    expect([received, acknowledged, (await reader.stats()).head]).toEqual([[], [], 0]);

    await release();
    await Promise.all(publishing);
    await expect.poll(() => received.toSorted()).toEqual(["a", "b", "c"]);
  });

  test("a signal whose publisher dies before its flush is delivered all the same", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    await bus.ready();
    const release = await stall(schema);
    const outcome = bus.publish(signal("orphan")).catch(({ code }) => code);
    await expect.poll(held).toHaveLength(1);
    await postgres.sql("select pg_terminate_backend($1)", [(await held())[0].pid]);
    expect(await outcome).toBe("store_failed");
    await release();
    const received = await collect(openBus(postgres.url, { schema }));
    await expect.poll(() => received).toEqual(["orphan"]);
  });

  test("the record of them does not grow with the log", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    const pair = [bus, openBus(postgres.url, { schema })];
    for (let call = 0; call < 42; call++) await pair[call % 2].publish(Array.from({ length: 50 }, () => signal(call)));
    expect((await postgres.sql(`select from ${schema}.heads`)).length).toBeLessThanOrEqual(2);
    expect(await bus.stats()).toMatchObject({ head: 2100 });
  });

  test.each([
    ["among others", 2, 2],
    ["alone", 20, 8],
  ])("a publish %s outlives a crash even where the default is not to flush", async (_, count, moves) => {
    const schema = newSchema();
    const bus = openBus(`${postgres.url}?options=-c%20synchronous_commit%3Doff`, { schema });
    for (let data = 0; data < count; data++) await bus.publish(signal(data));
    await postgres.server.restart();
    expect(await openBus(postgres.url, { schema }).stats()).toMatchObject({ head: count });
    await expect.poll(() => postgres.sql(`select from ${schema}.heads`)).toHaveLength(moves);
  });
});
