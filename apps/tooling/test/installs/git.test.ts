import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { examplesOf } from "../../src/docs/examples.js";
import { readPage } from "../../src/docs/pages.js";
import { toJavaScript } from "../../src/docs/sandbox.js";
import { rewriteImports } from "../../src/imports.js";
import { ROOT } from "../../src/workspace.js";
import { writeFiles } from "../folder.js";
import { SHARED, shareFile } from "./own-sqlite.js";
import { createProject } from "./project.js";
import { node24 } from "./runtimes.js";
import { expectWorkingCommand, PEERS, testEntryPoints } from "./surface.js";

const project = createProject();
afterAll(project.remove);

// npm clones the repository, so this tests what is committed.
beforeAll(async () => {
  writeFiles(project.folder, { "package.json": { type: "module" } });
  await project.run(
    "npm",
    "install",
    "--prefer-offline",
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
    ...PEERS,
  );
});

test("the README's example runs on the package sig", async () => {
  const [example] = examplesOf(readPage("README.md"));
  expect(example.isProgram, "The README's first example must be a whole program").toBe(true);
  const code = rewriteImports(toJavaScript(example.code), (specifier) => specifier.replace(/^@sig\//, "sig/"));
  writeFiles(project.folder, { "readme.mjs": code });
  await expect(project.node("readme.mjs")).resolves.toBeTypeOf("string");
});

test("it has the sig command", () => expectWorkingCommand(project));

test("it holds the built code and the licence, and none of the workspace", () => {
  const files = readdirSync(join(project.folder, "node_modules/sig")).filter((name) => name !== "node_modules");
  expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
});

testEntryPoints(project, "sig");

// Last, since it changes the project.
test("it uses the application's own better-sqlite3", async () => {
  const node = node24();
  await project.run("npm", "install", "--prefer-offline", "--ignore-scripts", "better-sqlite3@13");
  expect(await shareFile(project, { node, prefix: "sig", loads: "first" })).toEqual(SHARED);
  expect(await shareFile(project, { node, prefix: "sig", loads: "later", driver: "better-sqlite3" })).toEqual(SHARED);
});
