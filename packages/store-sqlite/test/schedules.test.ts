/** @module-tag slow */
import { fileURLToPath } from "node:url";
import { runScheduleCrashTest } from "@sig/harness";
import { expect, test } from "vitest";
import { scratchFile } from "./scratch.js";

const storeModule = fileURLToPath(new URL("store.mjs", import.meta.url));

test("processes that are killed at random publish each schedule once, none early and none that was cancelled", async () => {
  const { violations, ...counts } = await runScheduleCrashTest({
    storeModule,
    storeArgument: scratchFile(),
    seed: 1,
    kills: 10,
  });
  expect(violations).toEqual([]);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
}, 600_000);
