import type { PublishResult, Signal } from "@sig/core";
import type { LogRecord } from "../store/log.js";
import type { StoreConnection } from "../store/store.js";
import type { Change, NamedRecord, Put, Written } from "./records.js";

/** The member under which a connection of Sig's own stores has its {@link Timetable}. */
export const TIMETABLE: unique symbol = Symbol.for("sig.timetable");

/** The space of a timetable, in a store that has other records too. */
export const SCHEDULES = "schedules";

/**
 * The records that have a signal and a due time, and their way into the log. They are ordered by `due`, then by name.
 *
 * One without `since` is fired by the store. One with `since` recurs, and the bus decides what it publishes. It is quiet
 * from `since` until `due`, and due at any other time: so one that was written under a fast clock is not forgotten.
 */
export interface Timetable {
  get(name: string): Promise<StoredSchedule | undefined>;
  /** A page, which is short only at the end. */
  upcoming(after: Place | undefined, limit: number): Promise<StoredSchedule[]>;
  /** As for `Records`. A record that is being fired or advanced is changed either before that or after it. */
  write(changes: readonly Change[]): Promise<readonly Written[]>;
  /**
   * Removes up to `limit` records that are due and do not recur, and appends their signals, undecoded, as one step. It
   * also finds up to `recurring` that are due and do recur. What another process is firing may be passed over.
   */
  fire(limit: number, recurring: number): Promise<Firing>;
  /**
   * For each step whose record still has that version: rewrites it, with the signal that it has, and appends the runs, as
   * one step. Resolves to the results of each step's runs, or to `undefined` for a step that came too late.
   */
  advance(steps: readonly Step[]): Promise<(readonly PublishResult[] | undefined)[]>;
  outlook(): Promise<Outlook>;
  /** The store's clock, where that costs less than an outlook. */
  now?(): Promise<number>;
  /**
   * Tells of what other connections write, as far as the store sees that while it has a watcher or a consumer anyway.
   * It causes no I/O and keeps no process alive. A connection has one listener.
   */
  listen(tell: (outlook: Outlook) => void): void;
  /** A test's fake timers have come to this time, and have left the date behind. */
  reached?(time: number): void;
}

/** Writes a schedule that fires once. It has `due` or `delay`, and with `ifVersion` it keeps one that is there. */
export interface Scheduling extends Put {
  readonly ifVersion: 0 | undefined;
  readonly signal: Signal;
}

export interface Place {
  readonly due: number;
  readonly name: string;
}

export interface StoredSchedule extends NamedRecord {
  readonly due: number;
  /** Its `position` means nothing. */
  readonly content: LogRecord;
}

/** When there will be something to fire. For a connection that may not write, that is never. */
export interface Outlook {
  /** The store's clock. */
  readonly now: number;
  /** The earliest of all. */
  readonly due: number | null;
  /** The latest of all. */
  readonly since: number | null;
}

export interface Firing {
  readonly fired: readonly Fired[];
  readonly recurring: readonly StoredSchedule[];
  /** As it is afterwards. */
  readonly outlook: Outlook;
}

export interface Fired extends Place, PublishResult {
  readonly type: string;
}

export interface Step extends Place {
  readonly version: number;
  readonly value: string;
  readonly since: number;
  /** Copies of the record's signal, each with another `id` and `time`. */
  readonly runs: readonly Signal[];
}

export function timetableOf(connection: StoreConnection<never>): Timetable | undefined {
  return (connection as { readonly [TIMETABLE]?: Timetable })[TIMETABLE];
}
