/** @module-tag slow */
import { fileURLToPath } from "node:url";
import { runBooksTest } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("transactions in processes that are killed", () => {
  const postgres = usePostgres();

  test("through 8 kills, every committed row has one signal and one effect", async () => {
    const storeModule = fileURLToPath(new URL("books.mjs", import.meta.url));
    const report = await runBooksTest({ ...newSource(postgres.url), storeModule, seed: 1, kills: 8 });

    expect(report.violations).toEqual([]);
    expect(report.orders).toBeGreaterThan(8);
  }, 600_000);
});
