import type { Signal } from "@sig/core";
import type { StoreConnection } from "../store/store.js";

/** The member under which a connection of Sig's own stores has its {@link Records}. */
export const RECORDS: unique symbol = Symbol.for("sig.records");

/**
 * Named records, in spaces that share nothing. A name has up to 600 characters, and no text holds a NUL. Times are whole
 * milliseconds since 1970, by the store's clock. Failures are as for any call of the connection.
 */
export interface Records {
  /** The record of each name, in the order of the names. */
  get(space: string, names: readonly string[]): Promise<(NamedRecord | undefined)[]>;
  /** A page in the order of the names, which for ASCII is that of their bytes. It is short only at the end. */
  list(space: string, query: NameQuery): Promise<NamedRecord[]>;
  /**
   * Makes each change whose condition holds, in order, and answers once they are durable. Calls that overlap are made in
   * order, and share a commit.
   */
  write(space: string, changes: readonly Change[]): Promise<readonly Written[]>;
  /** Removes up to `limit` records that are due, soonest first. Resolves to how many. */
  expire(space: string, limit: number): Promise<number>;
  /**
   * Removes from the log what a retention with this `maxAge` would, for a package that has the store to itself. Every call
   * gives the same `maxAge`. The memory store, whose log is bounded as it is, removes nothing.
   */
  trimLog(maxAge: number): Promise<void>;
}

export interface NamedRecord {
  readonly name: string;
  /** Above 0, and another after each write. A name that is removed and used again does not get an old one back. */
  readonly version: number;
  readonly value: string;
  readonly due: number | null;
}

export interface NameQuery {
  readonly prefix: string;
  /** The last name of the page before. */
  readonly after?: string | undefined;
  readonly limit: number;
}

export type Change = Put | Removal;

interface Conditional {
  readonly name: string;
  /** Only if the record has this version, or with 0 if there is none. */
  readonly ifVersion?: number | undefined;
}

/** Writes a whole record. */
export interface Put extends Conditional {
  readonly remove?: undefined;
  readonly value: string;
  readonly due?: number | undefined;
  /** In place of `due`: this long after the write. */
  readonly delay?: number | undefined;
  /** For a `Timetable`. */
  readonly since?: number | undefined;
  /** For a `Timetable`. It is kept as the log would keep it. */
  readonly signal?: Signal | undefined;
}

export interface Removal extends Conditional {
  readonly remove: true;
}

export interface Written {
  /** False if the condition did not hold, or there was nothing to remove. */
  readonly applied: boolean;
  /** For a {@link Put}: that of the record which has the name now. */
  readonly due: number | null;
}

/** Memory, SQLite and PostgreSQL have records. Other stores have none. */
export function recordsOf(connection: StoreConnection<never>): Records | undefined {
  return (connection as { readonly [RECORDS]?: Records })[RECORDS];
}
