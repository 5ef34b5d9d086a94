import { runScheduleCrowd } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { newSource, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("schedules on PostgreSQL", () => {
  const postgres = usePostgres();

  test("a million for one instant all fire, in bounded memory, while publishes go on", async () => {
    const { fired, left, between, growth } = await runScheduleCrowd(newSource(postgres.url), 1_000_000);
    expect([fired, left]).toEqual([1_000_000, 0]);
    expect(between).toBeGreaterThan(100);
    expect(growth).toBeLessThan(100);
  }, 1_800_000);
});
