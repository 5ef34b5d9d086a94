import type { RateLimit } from "../timing/token-bucket.js";

/** Limits that hold over all the processes of a subscription, for as long as their leases do. */
export interface SharedLimits {
  /** How many signals may be claimed at once. One that waits for a retry takes no slot. */
  readonly maxInFlight?: number | undefined;
  /** How fast attempts may start. Each costs a token. */
  readonly rateLimit?: RateLimit | undefined;
}

/** Limits for each key. Keys that have work take turns, and a signal with no key has no limit. */
export interface KeyLimits extends SharedLimits {
  /** Which attribute is the key. By default `partitionkey`, else `subject`. */
  readonly by?: "recipient" | "topic" | undefined;
}
