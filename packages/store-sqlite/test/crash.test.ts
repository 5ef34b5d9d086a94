/** @module-tag slow */
import { fileURLToPath } from "node:url";
import { runCrashTest, runPoisonTest } from "@sig/harness";
import { expect, test } from "vitest";
import { openSql, scratchFile } from "./scratch.js";

const storeModule = fileURLToPath(new URL("store.mjs", import.meta.url));

test("publishers and competing consumers that are killed at random lose nothing and keep their order", async () => {
  const file = scratchFile();
  const report = await runCrashTest({ storeModule, storeArgument: file, seed: 1, kills: 20 });

  expect(report.violations).toEqual([]);
  expect(report.acknowledged).toBeGreaterThan(100);
  expect(openSql(file).rows("PRAGMA integrity_check")).toEqual([["ok"]]);
}, 600_000);

test("a signal that kills its process ends as a dead letter, and those beside it do not", async () => {
  const { violations } = await runPoisonTest({ storeModule, storeArgument: scratchFile() });

  expect(violations).toEqual([]);
});
