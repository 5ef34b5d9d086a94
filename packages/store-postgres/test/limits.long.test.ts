import { runBusyKeyTest, runLimitsCrashTest } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("limits over several processes", { timeout: 600_000 }, () => {
  const postgres = usePostgres();

  test("they hold, with pauses and seeks, while processes are killed, and a dead one's share comes back", async () => {
    expect(await runLimitsCrashTest({ ...newSource(postgres.url), seed: 2, kills: 24 })).toEqual([]);
  });

  test("10,000 keys are all served while one has a backlog of 100,000", async () => {
    expect(await runBusyKeyTest({ ...newSource(postgres.url), backlog: 100_000, keys: 10_000 })).toEqual([]);
  });
});
