import { readdirSync, readlinkSync } from "node:fs";
import { SigError } from "@sig/core";
import { printable } from "@sig/core/internal";
import type { Settings } from "../options.js";
import { realPathOf } from "../path.js";
import { loadBetterSqlite } from "./better-sqlite3.js";
import { libraryFor } from "./choose.js";
import { type Choice, hasWalResetFix } from "./library.js";

const TWO_LIBRARIES = "two copies of SQLite in one process do not see each other's locks, and lose commits";

let hasWarned = false;

/** Says once in a process that its SQLite has the WAL-reset bug. */
export function warnOfWalReset(choice: Choice): void {
  if (hasWarned || choice.driver === undefined || hasWalResetFix(choice.version)) return;
  hasWarned = true;
  const upgrade = choice.driver === "node:sqlite" ? "Node" : "better-sqlite3";
  process.emitWarning(
    `${choice.driver} has SQLite ${choice.version}, which in rare cases loses commits when several connections write ` +
      `to one file (the WAL-reset bug): upgrade ${upgrade} to a release with SQLite 3.51.3 or later`,
    { type: "SigWarning", code: "SIG_SQLITE_WAL_RESET" },
  );
}

/**
 * Warns if another copy of SQLite in this process has the file open, where the system can tell. Each copy keeps one
 * descriptor of the -shm file for all its connections. Refusing would be worse, since closing drops the other's locks.
 */
export function warnOfSecondLibrary(file: string): void {
  // Deno would ask for a permission.
  if (process.platform !== "linux" || "Deno" in globalThis || descriptorsOf(`${realPathOf(file)}-shm`) < 2) return;
  process.emitWarning(
    `this process has opened "${printable(file)}" with another library as well: ${TWO_LIBRARIES}. Set the store's ` +
      "driver option to the one that the application uses",
    { type: "SigWarning", code: "SIG_SQLITE_TWO_LIBRARIES" },
  );
}

function descriptorsOf(path: string): number {
  const folder = "/proc/self/fd";
  const names = orElse(() => readdirSync(folder), []);
  return names.filter((name) => orElse(() => readlinkSync(`${folder}/${name}`), "") === path).length;
}

/** There may be no /proc, and a descriptor may be closed at any moment. */
function orElse<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** Refuses an application's connection, of either driver, unless it is of the library that the store uses. */
export function checkSameLibrary(settings: Pick<Settings, "file" | "driver">, connection: object): void {
  const ours = libraryFor(settings);
  if (ours.driver === undefined) return;
  const { pragma } = connection as { readonly pragma?: unknown };
  // Only better-sqlite3 has this method, and all the entry points of one copy share it.
  if (pragma === (ours.driver === "node:sqlite" ? undefined : loadBetterSqlite(ours.folder).prototype.pragma)) return;
  const theirs = pragma === undefined ? "node:sqlite" : "better-sqlite3";
  const [found, advice] =
    theirs === ours.driver
      ? ["another copy of it", "import your copy before the store's first call, and no other"]
      : [theirs, `give sqliteStore { driver: "${theirs}" }`];
  const message = `the store uses ${ours.driver}, and this connection is of ${found}: ${TWO_LIBRARIES}, so ${advice}`;
  const details = { reason: "two_libraries", file: settings.file };
  throw new SigError("store_failed", message, { retryable: false, details });
}
