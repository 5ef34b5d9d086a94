import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import type { Settings } from "../options.js";
import { realPathOf } from "../path.js";
import { installedBetterSqlite, loadedBetterSqlite } from "./better-sqlite3.js";
import { type Choice, hasWalResetFix, type Library } from "./library.js";
import { isNodeSqliteLoaded, nodeSqlite } from "./node-sqlite.js";

// The system keeps a file's locks for the process as a whole, and each copy of SQLite keeps its own account of them. So
// two copies in one process write over each other, and all who open a file there have to do it with the same one.

/**
 * The library to open a file with. The choice holds for every later bus on that file that names no other driver, in
 * this thread and in those that it starts from now on, whatever has been loaded by then.
 */
export function libraryFor({ file, driver }: Pick<Settings, "file" | "driver">): Choice {
  const key = `@sig/store-sqlite:${realPathOf(file)}`;
  const earlier = getEnvironmentData(key) as Library | undefined;
  if (earlier !== undefined && (driver ?? earlier.driver) === earlier.driver) return earlier;
  const choice = choose(driver);
  if (choice.driver !== undefined) setEnvironmentData(key, choice);
  return choice;
}

/** The one that is named, else the one that the application uses, else one that has the fix, else any. */
function choose(driver: Settings["driver"]): Choice {
  const builtIn = nodeSqlite();
  if (driver === "node:sqlite") return builtIn;
  const mayBeBuiltIn = driver === undefined && builtIn.driver !== undefined;
  if (mayBeBuiltIn && isNodeSqliteLoaded()) return builtIn;
  const loaded = loadedBetterSqlite();
  if (loaded.driver !== undefined) return loaded;
  if (mayBeBuiltIn && isSound(builtIn)) return builtIn;
  const installed = installedBetterSqlite();
  return mayBeBuiltIn && !isSound(installed) ? builtIn : installed;
}

function isSound(choice: Choice): boolean {
  return choice.driver !== undefined && hasWalResetFix(choice.version);
}
