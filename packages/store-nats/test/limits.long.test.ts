import { runLimitsCrashTest } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noNats, useNats } from "./server.js";

describe.skipIf(noNats)("an ordered subscription's shared limit", { timeout: 600_000 }, () => {
  const nats = useNats();

  test("holds, with pauses and seeks, while processes are killed, and a dead one's share comes back", async () => {
    expect(await runLimitsCrashTest({ ...newSource(nats.url), seed: 3, kills: 16 })).toEqual([]);
  });
});
