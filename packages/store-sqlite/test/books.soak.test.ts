import { fileURLToPath } from "node:url";
import { runBooksTest } from "@sig/harness";
import { expect, test } from "vitest";
import { scratchFile } from "./scratch.js";

test("through 300 kills, every committed row has one signal and one effect", async () => {
  const storeModule = fileURLToPath(new URL("books.mjs", import.meta.url));
  const report = await runBooksTest({ storeModule, storeArgument: scratchFile(), seed: 1, kills: 300 });

  expect(report.violations).toEqual([]);
  expect(report.orders).toBeGreaterThan(300);
  expect(report.repeatsStopped).toBeGreaterThan(0);
  console.log(report);
}, 1_800_000);
