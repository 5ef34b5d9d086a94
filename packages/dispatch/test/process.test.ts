/** @module-tag slow */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { startReceiver } from "./receiver.js";

async function run(program: string, ...args: string[]) {
  const file = fileURLToPath(new URL(`programs/${program}`, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", file, ...args], { timeout: 110_000 });
  return JSON.parse(stdout);
}

test("a CommonJS program exits once its bus is closed, though the dispatcher never is", async () => {
  const { url } = await startReceiver((response, request) => request.url === "/hang" || response.end());
  expect(await run("never-closed.cjs", url)).toBe(1);
});

test.each([
  [100_000, "healthy", 10],
  [30_000, "failing", 80],
])("the breakers of %i %s destinations, used once each, take under %i MiB", async (count, kind, bound) => {
  const [, growth] = await run("many-destinations.mjs", kind, String(count));
  expect(growth).toBeLessThan(bound);
});

test("the pools of origins that were used once are released", async () => {
  const [half, whole] = await run("many-destinations.mjs", "http", "2000");
  expect(whole - half).toBeLessThan(0.7);
});

test("the public declarations need no types from Node or opossum", () => {
  const files = new Set(
    ["index", "testing/index"].map((name) => new URL(`../dist/${name}.d.ts`, import.meta.url).href),
  );
  const packages = new Set<string>();
  for (const file of files) {
    for (const [, name = ""] of readFileSync(new URL(file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)) {
      if (name.startsWith(".")) files.add(new URL(name.replace(/js$/, "d.ts"), file).href);
      else packages.add(name.replace(/^(@sig\/\w+).*/, "$1"));
    }
  }
  expect([...packages].sort()).toEqual(["@sig/core", "@sig/serde", "eventemitter3"]);
});
