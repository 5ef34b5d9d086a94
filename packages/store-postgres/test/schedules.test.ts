import { runScheduleCrashTest } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSchema, newSource, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("schedules on PostgreSQL", () => {
  const postgres = usePostgres();

  test(
    "processes that are killed at random publish each once, none early and none that was cancelled",
    { tags: ["slow"] },
    async () => {
      const { violations, ...counts } = await runScheduleCrashTest({ ...newSource(postgres.url), seed: 1, kills: 10 });
      expect(violations).toEqual([]);
      expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
    },
    600_000,
  );

  test("a bus that may only read lists them, and leaves the firing to others", async () => {
    const schema = newSchema();
    await openBus(postgres.url, { schema }).schedule(signal(1), { delay: 0, name: "n" });
    await postgres.sql(`create role watcher login password 'watcher'; grant usage on schema ${schema} to watcher;
      grant select on all tables in schema ${schema} to watcher`);
    const url = Object.assign(new URL(postgres.url), { username: "watcher", password: "watcher" });
    const reader = openBus(url.href, { schema });
    const errors = [];
    reader.events.on("error", (error) => errors.push(error));
    reader.on("**", () => {});
    await reader.idle();
    expect([await reader.schedules.list(), await replayed(reader), errors]).toMatchObject([[{ name: "n" }], [], []]);
  });

  test("they race as ever where the default isolation is serializable", async () => {
    const url = `${postgres.url}?options=${encodeURIComponent("-c default_transaction_isolation=serializable")}`;
    const schema = newSchema();
    const buses = [1, 2, 3].map(() => openBus(url, { schema }));
    const errors = [];
    await Promise.all(
      buses.map(async (bus) => {
        bus.events.on("error", (error) => errors.push(error));
        bus.on("**", () => {});
        for (let turn = 0; turn < 20; turn++) await bus.schedule(signal(turn), { delay: 0, name: "n" });
        await bus.idle();
      }),
    );
    expect([errors, (await replayed(buses[0])).at(-1)]).toEqual([[], 19]);
  });
});
