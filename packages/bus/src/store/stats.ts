import type { ErrorData } from "./dead-letter.js";

/** The state of a store, for all the processes that share it. */
export interface StoreStats {
  /** The last position given out, or 0. */
  readonly head: number;
  readonly subscriptions: readonly (SubscriptionCounts & { readonly patterns: readonly string[] })[];
}

/** How one subscription stands. */
export interface SubscriptionCounts {
  readonly name: string;
  /** Signals that match and are neither handled nor dead letters. It includes `inFlight` and `retrying`. */
  readonly lag: number;
  /** Signals that a process is handling. */
  readonly inFlight: number;
  /** Signals that have failed and wait for their next attempt. */
  readonly retrying: number;
  readonly deadLetters: number;
  /** Whether it is paused for all processes. */
  readonly paused?: boolean | undefined;
  /** When the oldest signal that counts in `lag` was stored. */
  readonly oldest?: Date | undefined;
  /** The latest attempt that failed, whatever has become of its signal. */
  readonly lastFailure?: { readonly error: ErrorData; readonly at: Date } | undefined;
}
