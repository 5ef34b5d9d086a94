import { createRequire } from "node:module";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { readPage } from "../../src/docs/pages.js";
import { writeFiles } from "../folder.js";
import { createProject } from "./project.js";
import { installRuntime } from "./runtimes.js";
import { PEERS } from "./surface.js";
import { EVERY_PACKAGE, installers } from "./tarballs.js";

const DONE = "32 delivered, 32 given up";
const manual = readPage("docs/installing.md").text;

const project = createProject();
beforeAll(() => installers.npm(project, [...EVERY_PACKAGE, ...PEERS]));
afterAll(project.remove);

test.for([
  { runtime: "bun@1.5", args: [] },
  { runtime: "deno@2.9", args: /`deno (run [^`]*) server\.mjs`/.exec(manual)[1].split(" ") },
])("the main job runs on $runtime", async ({ runtime, args }) => {
  const { path, remove } = await installRuntime(runtime);
  onTestFinished(remove);
  // A worker may die with no more than a word on standard error.
  expect(await project.run("sh", "-c", '"$@" 2>&1', "sh", path, ...args, "main-job.mjs")).toBe(DONE);
});

test.for(["dist/server.cjs", "dist/server.mjs"])(
  "the main job runs as %s, bundled as the manual says",
  async (file) => {
    const recipe = manual.match(/^npx esbuild [^`]*/gm).find((command) => command.includes(`--outfile=${file}`));
    const esbuild = createRequire(import.meta.url).resolve("esbuild/bin/esbuild");
    // The other stores are loaded too, for their libraries' sake.
    const server = `import "./main-job.mjs";
    export * from "@sig/store-postgres"; export * from "@sig/store-nats"; export * from "@sig/schema/json-schema";`;
    writeFiles(project.folder, { "server.mjs": server });
    await project.run("sh", "-c", recipe.replace("npx esbuild", '"$0"'), esbuild);
    expect(await project.node(file)).toBe(DONE);
  },
);
