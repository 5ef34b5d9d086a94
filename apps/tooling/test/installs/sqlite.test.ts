import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { writeFiles } from "../folder.js";
import { SHARED, shareFile } from "./own-sqlite.js";
import { createProject } from "./project.js";
import { node24 } from "./runtimes.js";
import { addBinary, CHECKOUT_DRIVER, installers, versionsOfDriver } from "./tarballs.js";

const SIG = ["@sig/core", "@sig/bus", "@sig/store-sqlite"];
const ELEVEN = "better-sqlite3@11.10.0";
const WARNED = { ...SHARED, warnings: ["SIG_SQLITE_WAL_RESET"] };
const node = process.execPath;

const builder = createProject();

// 13 comes built, and 12 is built in the checkout. 11 is compiled once, and unoptimised, in a quarter of the time.
beforeAll(async () => {
  writeFiles(builder.folder, { "package.json": { allowScripts: { "better-sqlite3": true } } });
  const flags = ["CFLAGS=-O0", "CXXFLAGS=-O0"];
  await builder.run("env", ...flags, "npm", "install", "--prefer-offline", ELEVEN);
});

afterAll(() => {
  builder.remove();
});

describe.each(Object.entries(installers))("with %s", (_, install) => {
  async function application(own, overrides = {}) {
    const project = createProject();
    onTestFinished(project.remove);
    await install(project, [...SIG, ...own], overrides);
    addBinary(project, join(builder.folder, "node_modules/better-sqlite3"));
    return project;
  }

  test("an application's better-sqlite3 11 is the only copy, and Sig warns once of its bug", async () => {
    const project = await application([ELEVEN]);
    expect(versionsOfDriver(project)).toEqual(["11.10.0"]);
    expect(await shareFile(project, { node, loads: "first" })).toEqual(WARNED);
  });

  test("its copy is used where a lock file has kept another under Sig, even before it is loaded", async () => {
    const { version } = CHECKOUT_DRIVER;
    const overrides =
      install === installers.npm
        ? { "@sig/store-sqlite": { "better-sqlite3": version } }
        : { "@sig/store-sqlite>better-sqlite3": version };
    const project = await application([ELEVEN], overrides);
    expect(versionsOfDriver(project)).toEqual(["11.10.0", version]);
    expect(await shareFile(project, { node, loads: "later", driver: "better-sqlite3" })).toEqual(WARNED);
  });

  test("its 12 is the only copy", async () => {
    const project = await application([`better-sqlite3@${CHECKOUT_DRIVER.version}`]);
    expect(versionsOfDriver(project)).toEqual([CHECKOUT_DRIVER.version]);
    expect(await shareFile(project, { node, loads: "first" })).toEqual(SHARED);
  });

  test("on Node 24, Sig follows an application to its 13 or to node:sqlite", async () => {
    const project = await application(["better-sqlite3@13"]);
    const node = node24();
    expect(await shareFile(project, { node, loads: "first" })).toEqual(SHARED);
    expect(await shareFile(project, { node, loads: "later", driver: "better-sqlite3" })).toEqual(SHARED);
    expect(await shareFile(project, { node, library: "node:sqlite", loads: "first" })).toEqual(SHARED);

    // The mistake that all this is about, which also shows that the program can tell.
    const mixed = await shareFile(project, { node, loads: "first", driver: "node:sqlite" });
    expect(mixed).toMatchObject({ whileLocked: "stored", warnings: ["SIG_SQLITE_TWO_LIBRARIES"] });
  });

  test("a 13 that this Node may be too old for does not stop the store", async () => {
    const project = await application(["better-sqlite3@13"], {
      "better-sqlite3@^11.0.0 || ^12.0.0": CHECKOUT_DRIVER.version,
    });
    expect(await project.node("count-signals.mjs", "@sig", "a.db")).toBe("0");
  });
});
