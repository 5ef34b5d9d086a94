import type { StoreStats, SubscriptionCounts } from "../store/stats.js";

/** What `bus.stats` resolves to. */
export interface BusStats {
  /** The last position given out, or 0. */
  readonly head: number;
  /** By name. */
  readonly subscriptions: readonly SubscriptionStats[];
}

/** How one subscription stands. */
export interface SubscriptionStats extends SubscriptionCounts {
  /** Its pattern, or the sorted list if it has several. */
  readonly pattern: string | readonly string[];
}

export function describe({ head, subscriptions }: StoreStats): BusStats {
  const described = subscriptions.map((one): SubscriptionStats => {
    const { name, patterns, lag, inFlight, retrying, deadLetters, paused = false, oldest, lastFailure } = one;
    const pattern = patterns.length === 1 ? (patterns[0] as string) : patterns;
    const counts = { name, pattern, lag, inFlight, retrying, deadLetters, paused };
    return { ...counts, ...(oldest && { oldest }), ...(lastFailure && { lastFailure }) };
  });
  return { head, subscriptions: described.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

/** Whether its `lastFailure` is why signals wait now. What an open circuit refuses uses no attempt, so is not `retrying`. */
export function isRetrying({ lag, inFlight, retrying, oldest, lastFailure }: SubscriptionCounts): boolean {
  if (retrying > 0) return true;
  return lastFailure?.error.code === "circuit_open" && lag > inFlight && lastFailure.at >= (oldest ?? 0);
}
