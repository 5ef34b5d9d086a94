import { describe, expect, test } from "vitest";
import { newSchema, noPostgres, openBus, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("an append", () => {
  const postgres = usePostgres();

  test.each(["publish", "publishIn"])("by %s records the addresses of the signals that have one", async (call) => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    const client = await postgres.client();
    const publish = async (signals) => {
      if (call === "publish") return bus.publish(signals);
      await client.query("begin");
      await bus.publishIn(client, signals);
      await client.query("commit");
    };
    await publish([signal(1, { id: "plain" })]);
    await publish([
      signal(2, { id: "bare" }),
      signal(2, { id: "bare", recipient: "a duplicate's" }),
      signal(1, { id: "plain", recipient: "a duplicate's" }),
      signal(3, { recipient: "acme" }),
      signal(4, { recipient: "x".repeat(3000), topic: "eu" }),
    ]);
    await publish([signal(5, { topic: "us" })]);
    await bus.idle();
    expect(await postgres.sql(`select * from ${schema}.addresses order by position`)).toEqual([
      { position: "3", recipient: "acme", topic: null },
      { position: "4", recipient: expect.stringMatching(/^.[\w-]{43}$/), topic: "eu" },
      { position: "5", recipient: null, topic: "us" },
    ]);
  });

  test("evens out a small step back of the clock, and records a large one", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    const moveTo = (position, ahead) =>
      postgres.sql(`update ${schema}.signals set stored_at = now() + interval '${ahead}' where position = ${position}`);
    await bus.publish(signal(1));
    await moveTo(1, "900 ms");
    await bus.publish(signal(2, { id: "second" }));
    expect(
      await postgres.sql(`select max(stored_at) = (select stored_at from ${schema}.signals where position = 2) as even
      from ${schema}.signals`),
    ).toEqual([{ even: true }]);

    await moveTo(2, "1 day");
    await bus.publish(signal(2, { id: "second" }));
    await bus.publish([signal(3), signal(4)]);
    await bus.publish(signal(5));
    expect(await postgres.sql(`select * from ${schema}.clock_steps`)).toEqual([{ position: "3" }]);
    expect(await postgres.sql(`select from ${schema}.signals where position > 2 and stored_at > now()`)).toEqual([]);
  });
});
