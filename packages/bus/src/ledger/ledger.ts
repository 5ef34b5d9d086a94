import type { ErrorData } from "../store/dead-letter.js";
import type { Terms } from "./terms.js";

// A subscription on a store that has transactions is a cursor and the exceptions to it. Every matching signal up to the
// cursor is settled, unless it is in a lease, waiting, or queued behind its key's limit. In an ordered subscription,
// each key that has any exceptions has exactly one that is leased or due. Its others are parked behind that one.
//
// This file is all that such a store provides. The rest of the folder is the policy, which they share.

export type Answer<Value> = Value | Promise<Value>;

/** A signal that the cursor has passed and that is not settled. */
export interface Unsettled {
  readonly position: number;
  /** `null` unless the subscription is ordered. */
  readonly key: string | null;
  readonly attempts: number;
  readonly crashes: number;
  /** When it first failed. */
  readonly failedAt: number | null;
  /** The circuit that refused its latest attempt, and how often it has failed as that one's probe. */
  readonly circuit: string | null;
  readonly probes: number;
}

/** An unsettled signal that no consumer holds. */
export interface Waiting extends Unsettled {
  /** When it may be claimed. `null` while it is parked behind its key. */
  readonly due: number | null;
}

/** What the log says of a signal. */
export interface Entry {
  readonly position: number;
  /** Its bytes. */
  readonly size: number;
  /** Its order key, or the attribute that `perKey.by` names. It is only needed if there is `ordered` or `perKey`. */
  readonly logKey: string | null;
}

/** A signal that waits for its key's turn under `perKey`. */
export interface Queued {
  readonly position: number;
  readonly key: string;
  /** What it came with from the waiting, as JSON. `null` for a fresh one, which has never been claimed. */
  readonly history: string | null;
}

/** A key that has signals queued, or tokens to earn back. */
export interface KeyRow {
  readonly key: string;
  /** When to look at it next. `null` while all its slots are taken. */
  readonly due: number | null;
  /** Orders the keys that have the same `due`. */
  readonly turn: number;
  /** At most how many it has queued with no history, and with one. */
  readonly fresh: number;
  readonly again: number;
  /** The size of the largest of those. */
  readonly largest: number;
  /** When its bucket is full again. It has a fraction. */
  readonly fullAt: number;
}

/** A dead letter to be stored. It keeps its key for a redrive. */
export interface Dying {
  readonly position: number;
  readonly key: string | null;
  readonly attempts: number;
  readonly error: ErrorData;
}

/** The part of a subscription's row that the ledger writes. A new one has `startingAt(position)`. */
export interface Progress {
  readonly cursor: number;
  /** How many signals are waiting or queued, and how many of those have used an attempt. They save counting. */
  readonly waiting: number;
  readonly retrying: number;
  /** As JSON: all the leases, and a `State`. */
  readonly leases: string;
  readonly state: string;
}

/** The next signals that a subscription selects. */
export interface Scan {
  readonly entries: readonly Entry[];
  /** How far the log was searched. The store may stop early, to bound the work. */
  readonly through: number;
}

/** About the most that one exchange delivers of new signals, and of due ones. A single signal may be larger. */
export const EXCHANGE_BYTES: number = 4 * 1024 * 1024;

/**
 * One subscription's tables, within a transaction that excludes every other on that subscription. No list is empty.
 * Times are whole milliseconds on the subscription's own clock, which is worked out from `clock`.
 */
export interface Ledger {
  /** The store's clock, in whole milliseconds since 1970. All consumers must share it. */
  readonly clock: number;
  readonly head: number;
  readonly terms: Terms;
  /** The subscription's `CommonOptions`, as `packCommon` wrote them. */
  readonly common: string;
  readonly progress: Progress;
  /** At most `limit` signals above `after` that the patterns and the addresses select. An exchange scans once. */
  scan(after: number, limit: number): Answer<Scan>;

  addWaiting(waiting: readonly Waiting[]): Answer<void>;
  /** The lowest `due` that is at least `from`, or `null`. */
  firstDue(from: number): Answer<number | null>;
  /** The lowest position that is waiting or queued, or `null`. */
  firstWaiting(): Answer<number | null>;
  /**
   * Removes and returns those that are due from `from` through `through`: the lowest `due` first, then the lowest
   * position. It stops at `limit`, or once they come to `EXCHANGE_BYTES`.
   */
  takeDue(from: number, through: number, limit: number): Answer<readonly (Unsettled & Entry)[]>;
  /** Removes and returns those of these that are waiting. */
  takeWaiting(positions: readonly number[]): Answer<readonly Waiting[]>;
  /** Those of `keys` that have anything waiting. */
  keysWaiting(keys: readonly string[]): Answer<readonly string[]>;
  /** For each key, makes the lowest position that is waiting `due`. All of that key's are parked. */
  unpark(keys: readonly string[], due: number): Answer<void>;
  /** Makes `count` of a circuit's signals due no later than `due`: the fewest `probes` first, then the newest. */
  hasten(circuit: string, count: number, due: number): Answer<void>;

  enqueue(queued: readonly Queued[]): Answer<void>;
  /** For each key, removes and returns the lowest `count` positions among those with a history, or those with none. */
  dequeue(wanted: readonly { key: string; again: boolean; count: number }[]): Answer<readonly Queued[]>;
  /** Removes and returns those of these that are queued, or with a number that many of the lowest. */
  takeQueued(positions: readonly number[] | number): Answer<readonly Queued[]>;
  /** The rows of these keys, which may be none, and the first `count` by `due` and `turn`. A row may come twice. */
  readKeys(keys: readonly string[], count: number): Answer<readonly KeyRow[]>;
  putKeys(rows: readonly KeyRow[]): Answer<void>;
  /** With no list, all of them. */
  removeKeys(keys?: readonly string[]): Answer<void>;
  /** Makes every key `due`, and gives it a full bucket, or counts of 0. */
  resetKeys(due: number, what: "buckets" | "counts"): Answer<void>;

  /** Removes all that is waiting or queued. */
  clear(): Answer<void>;
  /** With `replace`, a signal may have a dead letter already, which then goes. */
  addDeadLetters(dying: readonly Dying[], replace: boolean): Answer<void>;
  /** Keeps it for `stats` in place of the last, as `packFailure` writes it. */
  setLastFailure(error: ErrorData): Answer<void>;
}
