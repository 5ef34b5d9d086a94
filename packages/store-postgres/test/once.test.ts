import { describe, expect, test } from "vitest";
import { inboxCases } from "../../bus/test/inbox-cases.js";
import { newSchema, noPostgres, openBus, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("once", () => {
  const postgres = usePostgres();

  async function begin(level = "read committed") {
    const client = await postgres.client();
    await client.query(`begin isolation level ${level}; select 1`);
    return client;
  }

  /** The context of a signal that has been handled, as an attempt that has lost its lease still has it. */
  async function handled() {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    let context: unknown;
    await bus.subscribe("**", (_, given) => (context = given), { name: "billing" });
    await bus.publish(signal(1));
    await bus.idle();
    return { schema, once: context.once };
  }

  const blocked = () =>
    expect.poll(() => postgres.sql("select from pg_stat_activity where wait_event_type = 'Lock'")).toHaveLength(1);

  inboxCases(() => {
    const schema = newSchema();
    let client: Promise<unknown> | undefined;
    let last = Promise.resolve();
    async function run(context) {
      client ??= postgres.client();
      const tx = await client;
      await tx.query("begin");
      return context.once(tx).finally(() => tx.query("commit"));
    }
    return {
      open: (options) => openBus(postgres.url, { schema, ...options }),
      once: (context) => (last = last.catch(() => {}).then(() => run(context))),
      inbox: async () => (await postgres.sql(`select position from ${schema}.inbox`)).map((row) => +row.position),
    };
  });

  test.each([
    ["commit", false],
    ["rollback", true],
  ])("an attempt that overlaps waits, and after a %s gets %s", async (ending, answer) => {
    const { once } = await handled();
    const [first, second] = [await begin(), await begin()];
    expect(await once(first)).toBe(true);
    const waiting = once(second);
    await blocked();
    await first.query(ending);
    expect(await waiting).toBe(answer);
  });

  const SERIALIZATION = { code: "store_failed", retryable: true, details: { reason: "40001" } };

  test.each(["repeatable read", "serializable"])("under %s it gets a serialization error", async (level) => {
    const { once } = await handled();
    const [first, second] = [await begin(level), await begin(level)];
    expect(await once(first)).toBe(true);
    await first.query("commit");
    await expect(once(second)).rejects.toMatchObject(SERIALIZATION);
    expect(await once(await begin(level))).toBe(false);
  });

  const trim = (schema) =>
    `delete from ${schema}.signals; delete from ${schema}.inbox; update ${schema}.log set trimmed = 1`;

  test("a record that retention removes while an attempt waits for it lets no second effect through", async () => {
    const { schema, once } = await handled();
    const [first, retention, second] = [await begin(), await begin(), await begin()];
    await once(first);
    await first.query("commit");
    await retention.query(trim(schema));
    const waiting = once(second);
    await blocked();
    await retention.query("commit");
    expect(await waiting).toBe(false);
  });

  test("nor does one that has come and gone since the attempt's snapshot", async () => {
    const { schema, once } = await handled();
    const [first, second] = [await begin(), await begin("repeatable read")];
    await once(first);
    await first.query(`commit; ${trim(schema)}`);
    await expect(once(second)).rejects.toMatchObject(SERIALIZATION);
  });

  test("a snapshot that is older than the signal is an error, and not false", async () => {
    const early = await begin("repeatable read");
    const bus = openBus(postgres.url, { schema: newSchema() });
    await bus.ready();
    await early.query("rollback; begin isolation level repeatable read; select 1");
    const answer = new Promise((resolve) =>
      bus.subscribe("**", (_, { once }) => once(early).then(resolve, resolve), { name: "billing", from: "start" }),
    );
    await bus.publish(signal(1));
    expect(await answer).toMatchObject(SERIALIZATION);
  });

  test("a client in no transaction is refused, since the record would commit without the effects", async () => {
    const { once } = await handled();
    await expect(once(await postgres.client())).rejects.toMatchObject({ code: "invalid_options" });
    expect(await once(await begin())).toBe(true);
  });
});
