import { postgresStore } from "@sig/store-postgres";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

const range = (length) => Array.from({ length }, (_, index) => index);

describe.skipIf(noPostgres)("the log", () => {
  const postgres = usePostgres();

  function connect(urlOrPool, options) {
    const connection = postgresStore(urlOrPool, options).connect();
    onTestFinished(() => connection.close());
    return connection;
  }

  /** A pool that lists its round trips. */
  function watchedPool() {
    const pool = new pg.Pool({ connectionString: postgres.url });
    const sent = [];
    pool.on("connect", (client) => {
      const query = client.query.bind(client);
      client.query = (config) => {
        sent.push(config.text);
        return query(config);
      };
    });
    onTestFinished(() => pool.end());
    return { pool, sent };
  }

  test("a reader at the head misses nothing that many publishers commit at once", async () => {
    const options = { schema: newSchema() };
    const reader = connect(postgres.url, options);
    const publishing = Promise.all(
      range(6).map(async () => {
        const bus = openBus(postgres.url, options);
        for (const size of range(40)) await bus.publish(range(1 + (size % 4) ** 3).map((data) => signal(data)));
      }),
    );
    const total = 6 * 10 * (1 + 2 + 9 + 28);
    const positions = [];
    const following = async () => {
      for (let after = 0; after < total; ) {
        const page = await reader.read({ after, patterns: ["**"], limit: 1000 });
        positions.push(...page.records.map(({ position }) => position));
        after = page.through;
      }
    };
    await Promise.all([publishing, following()]);
    expect(positions).toEqual(range(total).map((index) => index + 1));
  });

  test("publishes that overlap share one round trip, and an exchange takes two", async () => {
    const { pool, sent } = watchedPool();
    const connection = connect(pool, { schema: newSchema() });
    await connection.head();
    sent.length = 0;
    await Promise.all(range(64).map((data) => connection.append([signal(data)])));
    expect(sent).toHaveLength(1);

    const terms = { name: "a", patterns: ["order.*"], ordered: false, after: 0, update: false };
    const consumer = await connection.consume({ ...terms, lease: 30_000, maxInFlight: 100, wake() {} });
    sent.length = 0;
    const { deliveries } = await consumer.exchange({ outcomes: [], held: [], limit: 100, wantProgress: false });
    expect(deliveries).toHaveLength(64);
    expect(sent.filter((text) => !text.includes(".look("))).toHaveLength(2);
  });

  test("an idle bus sends one poll at a time, however many subscriptions it has", async () => {
    const { pool, sent } = watchedPool();
    const bus = openBus(pool, { schema: newSchema() });
    for (const index of range(20)) await collect(bus, { name: `idle-${index}` });
    await expect.poll(() => sent.slice(-4).every((text) => text.includes(".look("))).toBe(true);
    const start = performance.now();
    sent.length = 0;
    await expect.poll(() => sent.length).toBeGreaterThanOrEqual(4);
    expect(sent.filter((text) => !text.includes(".look("))).toEqual([]);
    expect(performance.now() - start).toBeGreaterThan(300);
  });

  test("another process's append is announced, and only to the subscriptions that want it", async () => {
    const options = { schema: newSchema() };
    const { pool } = watchedPool();
    const connection = connect(pool, options);
    const woken = [];
    for (const name of ["user", "order"]) {
      const terms = { name, patterns: [`${name}.*`], ordered: false, after: 0, update: false };
      await connection.consume({ ...terms, lease: 30_000, maxInFlight: 1, wake: () => woken.push(name) });
    }
    const listening = `select from pg_stat_activity where query like '%; listen "sig.${options.schema}"' and state = 'idle'`;
    await expect.poll(() => postgres.sql(listening)).toHaveLength(1);
    await expect.poll(() => woken).toContain("user");

    // With every client of its pool taken, the connection cannot poll.
    const taken = await Promise.all(range(10).map(() => pool.connect()));
    woken.length = 0;
    await openBus(postgres.url, options).publish(signal(1));
    await expect.poll(() => woken[0]).toBe("order");
    for (const client of taken) client.release();
  });

  test("a page is bounded in bytes, and a publish that is too large is refused", async () => {
    const connection = connect(postgres.url, { schema: newSchema() });
    const megabyte = "x".repeat(2 ** 20);
    await connection.append(range(10).map(() => signal(megabyte)));
    const page = await connection.read({ after: 0, patterns: ["**"], limit: 100 });
    expect(page).toMatchObject({ through: 4, done: false, records: { length: 4 } });
    await expect(connection.append(range(129).map(() => signal(megabyte)))).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });

  test("a rare type is found beyond the reach of one scan", async () => {
    const bus = openBus(postgres.url, { schema: newSchema() });
    await bus.publish([...range(21_000).map((data) => signal(data)), signal("rare", { type: "order.lost" })]);
    const received = await collect(bus, {}, "*.lost");
    await expect.poll(() => received).toEqual(["rare"]);
    expect(await replayed(bus, "*.lost")).toEqual(["rare"]);
  });

  test("more dead letters than one step takes are all redriven, once", async () => {
    const bus = openBus(postgres.url, { schema: newSchema() });
    await bus.publish(range(2100).map((data) => signal(data)));
    await bus.subscribe("**", () => Promise.reject(new Error("no")), { name: "failing", maxAttempts: 1 });
    await bus.idle();
    expect(await bus.deadLetters.redrive({ subscription: "failing" })).toBe(2100);
    await bus.idle();
    expect(await bus.stats()).toMatchObject({ subscriptions: [{ lag: 0, retrying: 0, deadLetters: 2100 }] });
    expect(await bus.deadLetters.purge({ subscription: "failing" })).toBe(2100);
  });

  test("a waiting signal that was deleted by hand becomes a dead letter", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    await bus.publish([signal(1), signal(2)]);
    const deleteAndFail = async ({ data }) => {
      if (data !== 1) return;
      await postgres.sql(`delete from ${schema}.signals where position = 1`);
      throw new Error("no");
    };
    await bus.subscribe("**", deleteAndFail, { name: "a", retryInterval: 1 });
    await bus.idle();
    expect(await bus.deadLetters.list()).toMatchObject([{ position: 1, error: { code: "decode_failed" } }]);
  });
});
