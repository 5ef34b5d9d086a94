import { fileURLToPath } from "node:url";
import { runBooksTest } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("transactions in processes that are killed", () => {
  const postgres = usePostgres();

  test("through 300 kills, every committed row has one signal and one effect", async () => {
    const storeModule = fileURLToPath(new URL("books.mjs", import.meta.url));
    const report = await runBooksTest({ ...newSource(postgres.url), storeModule, seed: 1, kills: 300 });

    expect(report.violations).toEqual([]);
    expect(report.orders).toBeGreaterThan(300);
    expect(report.repeatsStopped).toBeGreaterThan(0);
    console.log(report);
  }, 1_800_000);
});
