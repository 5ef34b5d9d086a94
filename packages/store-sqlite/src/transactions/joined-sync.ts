import {
  has,
  type JoinedSync,
  memberOf,
  type Recorded,
  rowsOf,
  type Statement,
  underDrizzle,
  wrongHandle,
} from "@sig/bus/internal";
import type { Signal } from "@sig/core";
import { checkSameLibrary } from "../library/hazards.js";
import { type Database, type Statement as Prepared, rollBack } from "../worker/driver.js";
import { refusal } from "../worker/failure.js";
import * as statements from "./statements.js";
import type { Target } from "./target.js";

type Cache = Map<string, Prepared<object>>;

/** Makes the way into a user's synchronous transaction. */
export function syncJoiner(target: Target): (caller: string, transaction: unknown) => JoinedSync {
  const caches = new WeakMap<Database, Cache>();

  return (caller, transaction) => {
    const database = connectionOf(caller, transaction);
    if (!target.isOpen)
      throw refusal("not_ready", `${caller}: the store is not open yet: await bus.ready() before the transaction`);
    if (!caches.has(database)) checkSameLibrary(target.settings, database);
    const cache = caches.get(database) ?? new Map();
    caches.set(database, cache);

    function firstRow({ text, values }: Statement): unknown[] | undefined {
      try {
        const prepared = cache.get(text) ?? database.prepare<object>(text);
        cache.set(text, prepared);
        const [row] = rowsOf(caller, prepared.all(...values));
        if (row !== undefined) target.checkFile(caller, row[0]);
        return row;
      } catch (error) {
        throw target.failure(caller, error);
      }
    }

    return {
      append: (signals: readonly Signal[]) =>
        void firstRow(statements.append(statements.encode(target.codec, signals))),
      record: (subscription, position) =>
        firstRow(statements.record(subscription, position))
          ? "first"
          : (firstRow(statements.whyNot(subscription))?.[1] as Recorded),
    };
  };
}

function connectionOf(caller: string, transaction: unknown): Database {
  const handle = underDrizzle(caller, transaction);
  if (!has(handle, "prepare", "exec")) {
    const advice = `for an asynchronous transaction, use ${caller.replace("Sync", "")}`;
    throw wrongHandle(caller, `the first argument must be of better-sqlite3, node:sqlite or Drizzle: ${advice}`);
  }
  const database = handle as Database;
  if (isInTransaction(database)) return database;
  throw wrongHandle(caller, "the connection is in no transaction: call it inside one, with no await before it");
}

function isInTransaction(database: Database): boolean {
  const known = memberOf(database, "inTransaction") ?? memberOf(database, "isTransaction");
  if (typeof known === "boolean") return known;
  // Before Node 22.16, node:sqlite does not tell.
  try {
    database.exec("BEGIN");
  } catch {
    return true;
  }
  rollBack(database);
  return false;
}
