import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readManifest, readPackages } from "../../src/workspace.js";
import { writeFiles } from "../folder.js";

const manifests = new Map(readPackages().map(({ manifest }) => [manifest.name, manifest]));
const DRIVER = join(ROOT, "packages/store-sqlite/node_modules/better-sqlite3");
const BINARY = "build/Release/better_sqlite3.node";

/** The manifest of the checkout's better-sqlite3, if it has one. */
export const CHECKOUT_DRIVER = existsSync(DRIVER) ? readManifest(DRIVER) : undefined;

export const EVERY_PACKAGE = [...manifests.keys()];

/** What `npm run pack` wrote for a package. */
export function tarballOf(name) {
  return join(ROOT, ".packs", `${name.replace("@sig/", "sig-")}-${manifests.get(name).version}.tgz`);
}

/** These packages, and those of Sig's that they declare, directly or not. */
function withDependencies(names) {
  const all = new Set(names);
  for (const name of all) {
    for (const dependency in manifests.get(name)?.dependencies) if (manifests.has(dependency)) all.add(dependency);
  }
  return [...all];
}

const sourceOf = (name) => (manifests.has(name) ? tarballOf(name) : name);

/** The versions of better-sqlite3 that a project has, at any depth. */
export function versionsOfDriver(project) {
  return [...new Set(project.copiesOf("better-sqlite3").map((copy) => readManifest(copy).version))].sort();
}

/** Gives the binary of a built better-sqlite3 to the project's copies of that version. */
export function addBinary(project, built) {
  if (!existsSync(join(built, BINARY))) return;
  for (const copy of project.copiesOf("better-sqlite3")) {
    if (readManifest(copy).version === readManifest(built).version) cpSync(join(built, BINARY), join(copy, BINARY));
  }
}

// Compiling better-sqlite3 takes minutes, so these installs take the checkout's version and share its build: pnpm
// through its store, and npm by a copy, as pnpm too for a test with overrides of its own. The install from git is the one
// that lets npm build it.
const pinned = CHECKOUT_DRIVER ? { "better-sqlite3": CHECKOUT_DRIVER.version } : {};

/** The two ways of installing tarballs that docs/installing.md gives. */
export const installers = {
  async npm(project, names, overrides = pinned) {
    writeFiles(project.folder, { "package.json": { type: "module", overrides } });
    await project.run(
      "npm",
      "install",
      "--prefer-offline",
      "--ignore-scripts",
      ...withDependencies(names).map(sourceOf),
    );
    addBinary(project, DRIVER);
  },

  async pnpm(project, names, overrides = pinned) {
    const tarballs = Object.fromEntries(EVERY_PACKAGE.map((name) => [name, `file:${tarballOf(name)}`]));
    // With no hoisting, a package finds only what it declares.
    const settings = {
      overrides: { ...tarballs, ...overrides },
      onlyBuiltDependencies: overrides === pinned ? ["better-sqlite3"] : [],
      hoist: false,
    };
    writeFiles(project.folder, { "package.json": { type: "module" }, "pnpm-workspace.yaml": settings });
    const pnpm = readManifest(ROOT).packageManager;
    await project.run("npx", "--yes", pnpm, "add", "--prefer-offline", ...names.map(sourceOf));
    if (overrides !== pinned) addBinary(project, DRIVER);
  },
};
