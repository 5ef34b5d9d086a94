import { type Sql, sql } from "./text.js";

/** The level is spelt out, because the database's default may be another. */
export const begin: Sql = sql`begin isolation level read committed`;

/** Bounds this transaction's wait for a lock, and how long it keeps its own for a client that has gone silent. */
export const limitWaits = (timeout: number): Sql => sql`
  set local lock_timeout = ${String(timeout)};
  set local idle_in_transaction_session_timeout = ${String(timeout)};
  set local tcp_user_timeout = ${String(timeout)}`;

export const commit: Sql = sql`commit`;

export const rollback: Sql = sql`rollback`;

/** Answers before the commit is on disk. A crash of the server may undo it. */
export const commitLazily: Sql = sql`set local synchronous_commit = off; commit`;
