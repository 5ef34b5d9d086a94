import type { ErrorData } from "../store/dead-letter.js";

// A subscription on a store that has transactions is a cursor and the exceptions to it. Every matching signal up to the
// cursor is settled, unless it is in a lease or waiting. In an ordered subscription, each key that has any exceptions has
// exactly one that is leased or due. Its others are parked behind that one.

type Answer<Value> = Value | Promise<Value>;

/** A signal that the cursor has passed and that is not settled. */
export interface Unsettled {
  readonly position: number;
  /** `null` unless the subscription is ordered. */
  readonly key: string | null;
  readonly attempts: number;
  readonly crashes: number;
}

/** An unsettled signal that no consumer holds. */
export interface Waiting extends Unsettled {
  /** When it may be claimed, in whole milliseconds since 1970. `null` while it is parked behind its key. */
  readonly due: number | null;
}

/** A dead letter to be stored. It keeps its key for a redrive. */
export interface Dying {
  readonly position: number;
  readonly key: string | null;
  readonly attempts: number;
  readonly error: ErrorData;
}

/** The part of a subscription that is one row. A new one has its starting position, 0 and `NO_LEASES`. */
export interface Progress {
  readonly cursor: number;
  /** How many signals are waiting. It saves asking when there are none. */
  readonly waiting: number;
  /** All the leases, as JSON. */
  readonly leases: string;
}

/** The next signals that match a subscription. */
export interface Scan {
  readonly entries: readonly { readonly position: number; readonly key: string | null }[];
  /** How far the log was searched. The store may stop early, to bound the work or the bytes. */
  readonly through: number;
}

/** One subscription's tables, within a transaction that excludes every other on that subscription. No list is empty. */
export interface Ledger {
  /** The store's clock, in whole milliseconds. All consumers must share it. */
  readonly now: number;
  readonly head: number;
  readonly progress: Progress;
  /** At most `limit` matching signals above `after`. */
  scan(after: number, limit: number): Answer<Scan>;
  addWaiting(waiting: readonly Waiting[]): Answer<void>;
  /** The lowest `due`, or `null`. */
  firstDue(): Answer<number | null>;
  /** The lowest position that is waiting, or `null`. */
  firstWaiting(): Answer<number | null>;
  /** Removes and returns at most `limit` that are due by `now`: the lowest `due` first, then the lowest position. */
  takeDue(limit: number): Answer<readonly Unsettled[]>;
  /** Those of `keys` that have anything waiting. */
  keysWaiting(keys: readonly string[]): Answer<readonly string[]>;
  /** For each key, makes the lowest position that is waiting due `now`. All of that key's are parked. */
  unpark(keys: readonly string[]): Answer<void>;
  addDeadLetters(dying: readonly Dying[]): Answer<void>;
}
