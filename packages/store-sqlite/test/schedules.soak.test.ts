import { fileURLToPath } from "node:url";
import { runScheduleCrowd } from "@sig/harness";
import { expect, test } from "vitest";
import { scratchFile } from "./scratch.js";

const storeModule = fileURLToPath(new URL("store.mjs", import.meta.url));

test("a million schedules for one instant all fire, in bounded memory, while publishes go on", async () => {
  const { fired, left, between, growth } = await runScheduleCrowd(
    { storeModule, storeArgument: scratchFile() },
    1_000_000,
  );
  expect([fired, left]).toEqual([1_000_000, 0]);
  expect(between).toBeGreaterThan(100);
  expect(growth).toBeLessThan(100);
}, 1_800_000);
