import type { StoreStats } from "../store/stats.js";
import { countLeased } from "./leases.js";
import type { Progress } from "./ledger.js";
import { type CountTypes, type Reader, UnreadCounter } from "./unread.js";

/** The log and the subscriptions' rows, as one read found them. */
export interface Snapshot {
  /** The store's clock. */
  readonly now: number;
  readonly head: number;
  /** The highest position that retention may have removed. */
  readonly trimmed: number;
  readonly subscriptions: readonly (Reader & Progress & { readonly retrying: number; readonly deadLetters: number })[];
}

/** Works out `stats` for a store that keeps its subscriptions in a ledger. */
export function statsCounter(countTypes: CountTypes): (snapshot: Snapshot) => Promise<StoreStats> {
  const counter = new UnreadCounter(countTypes);
  return async ({ now, head, trimmed, subscriptions }) => {
    const unread = await counter.count(subscriptions, head, trimmed);
    return {
      head,
      subscriptions: subscriptions.map((subscription, index) => {
        const { name, patterns, waiting, retrying, deadLetters } = subscription;
        const { leased, inFlight } = countLeased(subscription, now);
        return { name, patterns, lag: (unread[index] as number) + leased + waiting, inFlight, retrying, deadLetters };
      }),
    };
  };
}
