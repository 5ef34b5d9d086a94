/** A connection of better-sqlite3 or `node:sqlite` that is in a transaction, or the `tx` of Drizzle on one. */
export type SyncTransaction =
  { prepare(sql: string): unknown; exec(sql: string): unknown } | { rollback(): never; run(query: string): unknown };
