import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { messageOf } from "@sig/core/internal";
import type { Driver } from "./database.js";
import type { Choice } from "./library.js";

// A package manager gives Sig a copy of its own whenever the application's is not in the range that Sig asks for. That
// range cannot take in 13, or pnpm and Yarn would choose it on Node 20, where it does not run. So Sig looks for itself.

const require = createRequire(import.meta.url);
const IN_EVERY_COPY = /(?<=[\\/]better-sqlite3)[\\/]lib[\\/]database\.js$/;

/** The class of the copy in this folder. */
export function loadBetterSqlite(folder: string): Driver {
  return require(folder) as Driver;
}

/** The copy that this thread has loaded, if it has. Of several, the one nearest to the application. */
export function loadedBetterSqlite(): Choice {
  const loaded = Object.keys(require.cache)
    .filter((path) => IN_EVERY_COPY.test(path))
    .map((path) => path.replace(IN_EVERY_COPY, ""));
  return firstThatWorks(loaded.length > 1 ? [...installed().filter((one) => loaded.includes(one)), ...loaded] : loaded);
}

/** The application's copy, or else Sig's. */
export function installedBetterSqlite(): Choice {
  return firstThatWorks(installed());
}

/** The copies that are found from the program's entry point, from the project that Sig is installed in, and from here. */
function installed(): string[] {
  const places = [
    () => realpathSync(process.argv[1] ?? ""),
    () => import.meta.url.replace(/\/node_modules\/.*/, "/"),
    () => import.meta.url,
  ];
  return places.flatMap((place) => {
    try {
      return dirname(createRequire(place()).resolve("better-sqlite3/package.json"));
    } catch {
      return [];
    }
  });
}

function firstThatWorks(folders: readonly string[]): Choice {
  let cause: string | undefined;
  for (const folder of new Set(folders)) {
    try {
      checkRunsHere(folder);
      // Its native part is loaded only now.
      const database = new (loadBetterSqlite(folder))(":memory:");
      const version = database.prepare<{ version: string }>("SELECT sqlite_version() AS version").get()?.version ?? "";
      database.close();
      return { driver: "better-sqlite3", version, folder };
    } catch (error) {
      cause ??= messageOf(error).split("\n")[0];
    }
  }
  const state = cause === undefined ? "is not installed: install it" : `cannot be loaded (${cause}): install it again`;
  return { problem: `better-sqlite3 ${state}, or use Node 22.13 or later` };
}

/** On Node 20, version 13 does not fail to load: it crashes the process. */
function checkRunsHere(folder: string): void {
  const { version } = require(join(folder, "package.json")) as { version: string };
  if (Number.parseInt(version, 10) >= 13 && Number.parseInt(process.versions.node, 10) < 22) {
    throw new Error(`version ${version} needs Node 22, and 12 does not`);
  }
}
