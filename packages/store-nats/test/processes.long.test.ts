import { natsVersions, runCrashTest, runPoisonTest, runSharing } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noNats, unexcused, useNats } from "./server.js";

describe.skipIf(noNats)("processes on one JetStream", () => {
  const nats = useNats();

  test("four of them share a subscription, and none repeats another's work", async () => {
    const { shares, missing, repeats } = await runSharing({ store: newSource(nats.url), processes: 4 });
    expect({ missing, repeats, working: shares.filter(Boolean).length }).toEqual({
      missing: 0,
      repeats: 0,
      working: 4,
    });
  });

  test("killing them at random loses nothing and keeps each key in order", async () => {
    const { violations, acknowledged } = await runCrashTest({ ...newSource(nats.url), seed: 11, kills: 15 });
    expect(unexcused(violations, natsVersions()[0].version)).toEqual([]);
    expect(acknowledged).toBeGreaterThan(0);
  }, 600_000);

  test("only the signal that kills its process becomes a dead letter", async () => {
    expect((await runPoisonTest(newSource(nats.url))).violations).toEqual([]);
  });
});
