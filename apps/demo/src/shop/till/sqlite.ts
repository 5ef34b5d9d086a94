import { createRequire } from "node:module";
import type { Charge, Till } from "./till.js";

/** What the two libraries have in common. */
interface Database {
  exec(sql: string): void;
  prepare(sql: string): { run(...values: unknown[]): unknown; all(): Charge[] };
}

// The store follows whichever library the application has loaded.
const builtIn = process.getBuiltinModule("node:sqlite") as { DatabaseSync: new (file: string) => Database } | undefined;
const Database: new (file: string) => Database =
  builtIn?.DatabaseSync ?? createRequire(import.meta.url)("better-sqlite3");

export function sqliteTill(file: string): Till {
  const db = new Database(file);
  db.exec("PRAGMA busy_timeout = 30000; PRAGMA synchronous = NORMAL");
  db.exec(`CREATE TABLE IF NOT EXISTS charges ("order" TEXT, amount INTEGER, payment TEXT)`);
  const insert = db.prepare("INSERT INTO charges VALUES (?, ?, ?)");
  return {
    charge(context, payment) {
      db.exec("BEGIN IMMEDIATE");
      try {
        if (context.onceSync(db)) {
          insert.run(payment.data.orderId, payment.data.amount, payment.id);
          context.publishInSync(db, payment);
        }
        db.exec("COMMIT");
      } catch (error) {
        db.exec("ROLLBACK");
        throw error;
      }
    },
    charges: () => db.prepare(`SELECT "order", payment FROM charges`).all(),
  };
}
