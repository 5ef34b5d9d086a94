/** @module-tag slow */
import { fileURLToPath } from "node:url";
import { runBooksTest } from "@sig/harness";
import { expect, test } from "vitest";
import { scratchFile } from "./scratch.js";

test("through 8 kills, every committed row has one signal and one effect", async () => {
  const storeModule = fileURLToPath(new URL("books.mjs", import.meta.url));
  const report = await runBooksTest({ storeModule, storeArgument: scratchFile(), seed: 1, kills: 8 });

  expect(report.violations).toEqual([]);
  expect(report.orders).toBeGreaterThan(8);
}, 600_000);
