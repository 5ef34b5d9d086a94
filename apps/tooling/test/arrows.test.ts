import { expect, test } from "vitest";
import { checkArrows } from "../src/arrows/check.js";
import { RULES } from "../src/arrows/rules.js";
import { readPackages } from "../src/workspace.js";
import { folderWith } from "./folder.js";

test("every package keeps to the arrows", () => {
  expect(checkArrows(readPackages(), RULES)).toEqual([]);
});

const entry = (path) => ({ types: `./dist/${path}.d.ts`, default: `./dist/${path}.js` });
const schema = {
  name: "@sig/schema",
  exports: { ".": entry("index"), "./zod": entry("zod") },
  dependencies: { "@sig/core": "workspace:*" },
  peerDependencies: { zod: "^4.0.0" },
};
const sound = {
  "packages/core/package.json": {
    name: "@sig/core",
    exports: { ".": entry("index"), "./internal": entry("internal") },
  },
  "packages/core/src/index.ts": "",
  "packages/core/src/internal.ts": "",
  "packages/schema/package.json": schema,
  "packages/schema/src/index.ts": 'export * from "./deep/define.js"; // import "node:fs"',
  "packages/schema/src/deep/define.ts": 'import "@sig/core/internal";',
  "packages/schema/src/zod.ts": 'import "zod/v4"; import "node:util"; import "@sig/core";',
};
const check = (changes) => checkArrows(readPackages("packages", folderWith({ ...sound, ...changes })), RULES);
const depending = (more) => ({
  "packages/schema/package.json": { ...schema, dependencies: { ...schema.dependencies, ...more } },
});
const defining = (code) => ({ "packages/schema/src/deep/define.ts": code });

test("a workspace that keeps to them passes", () => {
  expect(check({})).toEqual([]);
});

test.each([
  ["a declared dependency", depending({ "@sig/serde": "workspace:*" }), "@sig/schema may not depend on @sig/serde"],
  ["a range between two packages", depending({ "@sig/core": "workspace:^" }), "by exact version"],
  ["an unused dependency", depending({ ajv: "^8.0.0" }), "depends on ajv and never imports it"],
  ["an import", defining('import "@sig/serde/http";'), "imports @sig/serde/http, which is no dependency"],
  ["an import of types", defining('import type { Bus } from "@sig/bus";'), "imports @sig/bus, which is no dependency"],
  ["a dynamic import", defining('const f = () => import("@sig/bus");'), "imports @sig/bus, which is no dependency"],
  ["a path into another package", defining('import "../../../core/src/index.js";'), "outside its package's source"],
  ["a script that imports an app", { "packages/core/scripts/a.mjs": 'import "@sig/harness";' }, "only tests may"],
  ["a path into an app", { "packages/core/a.mjs": 'import "../../apps/harness/dist/index.js";' }, "only tests may"],
  ["a back end behind the main entry", defining('import "../zod.js";'), "only @sig/schema/zod may load zod/v4"],
  [
    "a module of Node's that a portable entry reaches through another package",
    { "packages/core/src/internal.ts": 'import "node:crypto";' },
    "@sig/schema must run in a browser, but core/src/internal.ts imports node:crypto",
  ],
  [
    "a circle of imports, even of types alone",
    { ...defining('import "./a.js";'), "packages/schema/src/deep/a.ts": 'import type { A } from "./define.js";' },
    "schema/src/deep/a.ts -> schema/src/deep/define.ts",
  ],
  [
    "a circle through an entry point",
    defining('import "../index.js";'),
    "schema/src/deep/define.ts -> schema/src/index.ts",
  ],
  [
    "a package that the rules do not know",
    { "packages/new/package.json": { name: "@sig/new" }, "packages/new/src/index.ts": "" },
    "@sig/new has no entry in the rules",
  ],
])("the check fails on %s", (_, changes, message) => {
  expect(check(changes)).toContainEqual(expect.stringContaining(message));
});
