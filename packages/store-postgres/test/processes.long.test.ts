import { runCrashTest, runPoisonTest, runSharing } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { FORGETS, newSource, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("several processes", () => {
  const postgres = usePostgres();

  test("four consumers share one subscription, and each signal goes to one of them", async () => {
    const report = await runSharing({ store: newSource(postgres.url), processes: 4 });
    expect(report).toMatchObject({ missing: 0, repeats: 0 });
    expect(report.shares.filter((share) => share > 0)).toHaveLength(4);
  });

  // On a busy machine the processes are slow to start, and the backlog grows meanwhile.
  test("publishers and consumers that are killed at random lose nothing", { timeout: 600_000 }, async () => {
    const report = await runCrashTest({ ...newSource(postgres.url), seed: 7, kills: 15 });
    expect(report.violations).toEqual([]);
    expect(report.acknowledged).toBeGreaterThan(0);
  });

  test("nor when the server is killed and frozen as well", { timeout: 600_000 }, async () => {
    const servers = { nodes: [postgres.server], kills: 2, freezes: 1, forgets: FORGETS };
    const report = await runCrashTest({ ...newSource(postgres.url), seed: 8, kills: 9, servers });
    expect(report.violations).toEqual([]);
    expect(report.acknowledged).toBeGreaterThan(0);
  });

  test("a signal that kills its process ends as a dead letter, and its neighbours do not", async () => {
    expect((await runPoisonTest(newSource(postgres.url))).violations).toEqual([]);
  });
});
