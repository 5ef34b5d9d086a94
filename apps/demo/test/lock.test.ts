import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the shop's signals still read all that they have stored, and signals.lock.json is up to date", () => {
  const command = ["../../packages/cli/dist/bin.js", "lock", "dist/shop/signals.js", "--check"];
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  expect({ status, said: stdout + stderr }).toEqual({ status: 0, said: "signals.lock.json is up to date\n" });
});
