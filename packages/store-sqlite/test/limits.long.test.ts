import { fileURLToPath } from "node:url";
import { runBusyKeyTest, runLimitsCrashTest } from "@sig/harness";
import { expect, test } from "vitest";
import { scratchFile } from "./scratch.js";

const source = () => ({
  storeModule: fileURLToPath(new URL("store.mjs", import.meta.url)),
  storeArgument: scratchFile(),
});

test("limits, pauses and seeks hold while processes are killed, and a dead one's share comes back", async () => {
  expect(await runLimitsCrashTest({ ...source(), seed: 1, kills: 24 })).toEqual([]);
}, 600_000);

test("10,000 keys are all served while one has a backlog of 100,000", async () => {
  expect(await runBusyKeyTest({ ...source(), backlog: 100_000, keys: 10_000 })).toEqual([]);
}, 600_000);
