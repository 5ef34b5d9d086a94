import { runScheduleCrashTest, runScheduleCrowd, startNatsCluster } from "@sig/harness";
import { describe, expect, onTestFinished, test } from "vitest";
import { newSource, newStream, noNats, openBus, ownNats, range, signal } from "./server.js";

describe.skipIf(noNats)("schedules on JetStream", () => {
  test("five times as many as a process keeps in mind all fire at one instant, while publishes go on", async () => {
    const { fired, left, between, growth } = await runScheduleCrowd(newSource((await ownNats()).url), 50_000);
    expect([fired, left]).toEqual([50_000, 0]);
    expect(between).toBeGreaterThan(100);
    expect(growth).toBeLessThan(100);
  }, 1_800_000);

  test("on a cluster too, killed processes publish each once, none early and none that was cancelled", async () => {
    const cluster = await startNatsCluster();
    onTestFinished(() => cluster.stop());
    const { violations, ...counts } = await runScheduleCrashTest({
      ...newSource(cluster.url, { replicas: 3 }),
      seed: 2,
      kills: 20,
    });
    expect(violations).toEqual([]);
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);

    const options = { stream: newStream(), replicas: 3 };
    const buses = range(8).map(() => openBus(cluster.url, options).bus);
    for (const name of range(20).map(String)) {
      await Promise.all(buses.map((bus) => bus.repeat(signal("job"), { name, cron: "@yearly" })));
      expect(await buses[0].schedules.cancel(name)).toBe(true);
    }
    expect(await buses[0].schedules.list()).toEqual([]);
  }, 600_000);
});
