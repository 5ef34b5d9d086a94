import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("the application's own pool", () => {
  const postgres = usePostgres();

  function newPool(config = {}) {
    const { hostname: host, port, username: user, password } = new URL(postgres.url);
    const pool = new pg.Pool({ host, port: Number(port), user, password, database: "postgres", ...config });
    onTestFinished(() => pool.end());
    return pool;
  }

  test.each([
    ["one client", { max: 1 }],
    ["type parsers of its own", { types: { getTypeParser: () => () => "mangled" } }],
    ["binary results", { binary: true }],
    ["pipelining", { pipeline: true }],
  ])("may have %s", async (_, config) => {
    const bus = openBus(newPool(config), { schema: newSchema() });
    const received = await collect(bus);
    await bus.subscribe("**", () => Promise.reject(new Error("no")), { name: "failing", maxAttempts: 1 });
    expect(await bus.publish([signal(1), signal(2)])).toMatchObject([{ position: 1 }, { position: 2 }]);
    await bus.idle();
    expect(received).toEqual([1, 2]);
    expect(await bus.deadLetters.list()).toMatchObject([{ position: 1, failedAt: expect.any(Date) }, { position: 2 }]);
    expect(await bus.stats()).toMatchObject({ head: 2, subscriptions: [{ lag: 0 }, { deadLetters: 2 }] });
  });

  test("is left open, with its clients as they were", async () => {
    const pool = newPool({ max: 1 });
    const bus = openBus(pool, { schema: newSchema() });
    await collect(bus);
    await bus.publish(signal(1));
    await bus.idle();
    await bus.close();
    expect((await pool.query("select name from pg_settings where source = 'session'")).rows).toEqual([]);
    expect(pool.listenerCount("error")).toBe(0);
  });

  test("a first publishIn sets the store up while the caller holds the only client", async () => {
    const pool = newPool({ max: 1 });
    const bus = openBus(pool, { schema: newSchema() });
    const client = await pool.connect();
    await client.query("begin isolation level repeatable read; select 1");
    await bus.publishIn(client, signal(1));
    await client.query("commit");
    client.release();
    expect(await replayed(bus)).toEqual([1]);
  });

  test("may have every client held by handlers that publish, and loses none of them to the store", async () => {
    const pool = newPool({ max: 3, application_name: "starved" });
    const bus = openBus(pool, { schema: newSchema() });
    let most = 0;
    async function handle({ data }, context) {
      const client = await pool.connect();
      await context.publish(signal(data, { type: "order.billed" })).finally(() => client.release());
      const open = await postgres.sql("select from pg_stat_activity where application_name = 'starved'");
      most = Math.max(most, open.length);
    }
    await bus.subscribe("order.placed", handle, { name: "billing", maxAttempts: 1 });
    await bus.publish(Array.from({ length: 50 }, (_, data) => signal(data)));
    await bus.idle();
    expect(await replayed(bus, "order.billed")).toHaveLength(50);
    // The pool, the reserve, and the one that listens.
    expect(most).toBeLessThanOrEqual(3 + 2 + 1);
    await bus.close();
    await expect.poll(() => pool.idleCount).toBe(pool.totalCount);
  });

  test.each(["onConnect", "verify", "connect"])(
    "has its hook %s run on every connection of the store",
    async (hook) => {
      const [schema, password] = [newSchema(), "secret"];
      await postgres.sql(`create role ${schema}; grant create on database postgres to ${schema};
      create role ${schema}_login login noinherit password '${password}' in role ${schema}`);
      const takeRole = (client) => client.query(`set role ${schema}`);
      const hooks = { onConnect: takeRole, verify: (client, done) => takeRole(client).then(() => done()) };
      const pool = newPool({ user: `${schema}_login`, password, max: 1, [hook]: hooks[hook] });
      if (hook === "connect") pool.on("connect", takeRole);
      const held = await pool.connect();
      onTestFinished(() => held.release());

      expect(await openBus(pool, { schema }).publish(signal(1))).toMatchObject({ position: 1 });
      const owners = await postgres.sql(`select nspowner::regrole from pg_namespace where nspname = '${schema}'`);
      expect(owners).toEqual([{ nspowner: schema }]);
    },
  );

  test("is refused in place of a client, because it has no transaction", async () => {
    const pool = newPool();
    const bus = openBus(pool, { schema: newSchema() });
    for (const wrong of [pool, undefined, postgres.url]) {
      await expect(bus.publishIn(wrong, signal(1))).rejects.toMatchObject({
        code: "invalid_options",
        message: expect.stringMatching(/^publishIn: (a pool is not|the first argument must be) a transaction/),
      });
    }
  });

  test("needs no error listener for the process to outlive a dropped connection", async () => {
    const pool = newPool({ application_name: "dropped" });
    const bus = openBus(pool, { schema: newSchema() });
    await bus.publish(signal(1));
    await postgres.sql("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'dropped'");
    await expect.poll(() => pool.totalCount).toBe(0);
    expect(await bus.publish(signal(2))).toMatchObject({ position: 2 });
  });
});
