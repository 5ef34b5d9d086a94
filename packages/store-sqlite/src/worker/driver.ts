import { loadBetterSqlite } from "../library/better-sqlite3.js";
import { libraryFor } from "../library/choose.js";
import type { Database, Driver } from "../library/database.js";
import type { Settings } from "../options.js";
import { refusal } from "./failure.js";

export type { Database, Statement, Value } from "../library/database.js";

/** Opens the file with the library that has been chosen for it. */
export function openDatabase(settings: Settings): Database {
  const library = settings.library ?? libraryFor(settings);
  if (library.driver === undefined) throw refusal("no_driver", library.problem);
  const Connection =
    library.driver === "node:sqlite"
      ? (process.getBuiltinModule("node:sqlite") as { DatabaseSync: Driver }).DatabaseSync
      : loadBetterSqlite(library.folder);
  const database = new Connection(settings.file);
  // On macOS, a plain fsync leaves the data in the drive's cache. Other systems ignore this.
  database.exec("PRAGMA fullfsync = ON");
  return database;
}

/** Ends the transaction, unless SQLite has done so itself, as it does after some errors. */
export function rollBack(database: Database): void {
  try {
    database.exec("ROLLBACK");
  } catch {
    // The error that led here is the one to report.
  }
}
