/** @module-tag slow */
import pg from "pg";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { query, startReplicated } from "./replicated.js";
import { collect, newSchema, noPostgres, openBus, replayed, signal } from "./server.js";

const RETRYABLE = { code: "store_failed", retryable: true };
const WAITING = "from pg_stat_activity where wait_event = 'SyncRep'";

describe.skipIf(noPostgres)("with a synchronous standby", () => {
  let pair: Awaited<ReturnType<typeof startReplicated>>;
  beforeAll(async () => {
    pair = await startReplicated();
  });
  afterAll(() => pair?.stop());
  afterEach(async () => {
    pair.standby.thaw();
    await expect.poll(waiting).toHaveLength(0);
  });

  const waiting = () => query(pair.primary, `select ${WAITING}`);
  const withSettings = (settings) => `${pair.url}?options=${encodeURIComponent(settings)}`;

  async function commitToOutbox(bus, data) {
    const client = new pg.Client(pair.primary.url);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query("begin; set local synchronous_commit = local");
    await bus.publishIn(client, signal(data));
    await client.query("commit");
  }

  /** A store with one signal, and another bus that watches it in every way. */
  async function watched() {
    const schema = newSchema();
    const reader = openBus(pair.url, { schema });
    reader.events.on("error", () => {});
    const heard = [];
    reader.on("**", ({ data }) => void heard.push(data));
    await reader.publish(signal("safe"));
    await expect.poll(() => heard).toEqual(["safe"]);
    const seen = async () => [heard, await replayed(reader), await replayed(reader, "**", { id: "unsafe" })];
    return { schema, seen };
  }
  const [BEFORE, AFTER] = [
    [["safe"], ["safe"], []],
    [["safe", "unsafe"], ["safe", "unsafe"], ["unsafe"]],
  ];
  const unsafe = signal("unsafe", { id: "unsafe" });

  test("statement_timeout makes neither a publish nor its retry resolve, or be seen, while that is away", async () => {
    const { schema, seen } = await watched();
    const bus = openBus(withSettings("-c statement_timeout=500"), { schema, timeout: 1000 });
    await expect.poll(() => bus.stats()).toMatchObject({ head: 1 });
    pair.standby.freeze();
    for (const _ of ["first", "retry"]) await expect(bus.publish(unsafe)).rejects.toMatchObject(RETRYABLE);
    expect(await seen()).toEqual(BEFORE);

    pair.standby.thaw();
    await expect.poll(seen).toEqual(AFTER);
    expect(await bus.publish(unsafe)).toEqual({ position: 2, duplicate: true });
  });

  test("a wait that is cancelled fails the publish, and shows nothing", async () => {
    const { schema, seen } = await watched();
    const bus = openBus(withSettings("-c client_min_messages=error"), { schema });
    pair.standby.freeze();
    const outcome = bus.publish(unsafe).catch((error) => error);
    await expect
      .poll(() => query(pair.primary, `select pg_cancel_backend(pid) ${WAITING} and query ~ 'append'`))
      .toHaveLength(1);
    expect(await outcome).toMatchObject({ ...RETRYABLE, message: expect.stringContaining("standby was cancelled") });
    expect(await seen()).toEqual(BEFORE);
  });

  test("retries do not use up the server's connections while it is away", async () => {
    const schema = newSchema();
    await openBus(pair.url, { schema }).ready();
    const bus = openBus(pair.url, { schema, timeout: 250 });
    await expect.poll(() => bus.publish(signal(0))).toBeDefined();
    pair.standby.freeze();
    for (let data = 1; data <= 10; data++) await expect(bus.publish(signal(data))).rejects.toMatchObject(RETRYABLE);
    // Those of the first second, and one more.
    expect((await waiting()).length).toBeLessThanOrEqual(6);
  });

  test("what the outbox relays is not handled before it is safe, whatever statement_timeout is", async () => {
    const schema = newSchema();
    const bus = openBus(withSettings("-c statement_timeout=500"), { schema });
    bus.events.on("error", () => {});
    await openBus(pair.url, { schema }).ready();
    const received = await collect(bus);
    pair.standby.freeze();
    await commitToOutbox(bus, "relayed");
    await expect.poll(() => query(pair.primary, `select from ${schema}.signals`)).toHaveLength(1);
    expect([await replayed(bus), received]).toEqual([[], []]);
    pair.standby.thaw();
    await expect.poll(() => received).toEqual(["relayed"]);
  });

  test("a schedule that fires is handled", async () => {
    const bus = openBus(pair.url, { schema: newSchema() });
    const received = await collect(bus);
    await bus.schedule(signal("due"), { delay: 0 });
    await expect.poll(() => received).toEqual(["due"]);
  });

  test("a bus that has come to the standby says so, and finds its way back to relay the outbox", async () => {
    const schema = newSchema();
    const bus = openBus(pair.url, { schema });
    const [heard, errors] = [[], []];
    bus.events.on("error", ({ message }) => errors.push(message));
    bus.on("**", ({ data }) => void heard.push(data));
    await commitToOutbox(bus, "before");
    await expect.poll(() => heard).toEqual(["before"]);

    pair.leadTo(pair.standby);
    pair.cut();
    await expect.poll(() => errors).toContainEqual(expect.stringContaining("the server is read-only"));
    pair.leadTo(pair.primary);
    await commitToOutbox(bus, "after");
    await expect.poll(() => heard).toEqual(["before", "after"]);
  });

  test("a restart of the primary shows nothing that it lacks, and a failover keeps all that was acknowledged", async () => {
    const { schema, seen } = await watched();
    const bus = openBus(pair.url, { schema });
    await pair.standby.kill();
    const outcome = bus.publish(unsafe).catch((error) => error);
    await expect.poll(waiting).not.toHaveLength(0);
    await pair.primary.restart();
    expect(await outcome).toMatchObject(RETRYABLE);
    expect(await query(pair.primary, `select from ${schema}.signals`)).toHaveLength(2);
    expect(await seen()).toEqual(BEFORE);

    await pair.failOver();
    expect(await bus.publish(signal("acknowledged"))).toEqual({ position: 2, duplicate: false });
    await pair.failOver();
    expect(await replayed(bus)).toEqual(["safe", "acknowledged"]);
  });
});
