import type { ErrorData } from "../store/dead-letter.js";
import type { StoreStats } from "../store/stats.js";
import { claimsIn, firstLeased, leasesOf } from "./leases.js";
import type { Progress } from "./ledger.js";
import { stateOf, timeOf } from "./state.js";
import { type CountTypes, type Reader, UnreadCounter } from "./unread.js";

/** The log and the subscriptions' rows, as one read found them. */
export interface Snapshot {
  /** The store's clock. */
  readonly clock: number;
  readonly head: number;
  readonly subscriptions: readonly (Omit<Reader, "epoch"> &
    Progress & {
      readonly deadLetters: number;
      /** As `Ledger` has them. */
      readonly firstWaiting: number | null;
      readonly lastFailure: string | null;
    })[];
}

/** What `stats` asks of the log. */
export interface CountedLog {
  readonly countTypes: CountTypes;
  /** When each of these was stored, or `null` for one that is gone. */
  storedAt(positions: readonly number[]): Promise<readonly (number | null)[]>;
}

/** Works out `stats` for a store that keeps its subscriptions in a ledger. */
export function statsCounter(log: CountedLog): (snapshot: Snapshot) => Promise<StoreStats> {
  const counter = new UnreadCounter(log.countTypes);
  return async ({ clock, head, subscriptions }) => {
    const rows = subscriptions.map((row) => ({ ...row, ...stateOf(row), now: timeOf(stateOf(row), clock) }));
    const unread = await counter.count(rows, head);
    const counted = rows.map((row, index) => {
      const leases = leasesOf(row);
      const segments = unread[index] ?? [];
      const live = leases.filter(({ expires }) => expires > row.now);
      const lag = segments.reduce((sum, { count }) => sum + count, claimsIn(leases).length + row.waiting);
      const inFlight = live.reduce((sum, one) => sum + Math.min(claimsIn([one]).length, one.maxInFlight), 0);
      const first = Math.min(firstLeased(leases), row.firstWaiting ?? head, segments[0]?.first ?? head);
      return { row, lag, inFlight, first };
    });
    const firsts = [...new Set(counted.flatMap(({ lag, first }) => (lag > 0 ? [first] : [])))];
    const times = firsts.length > 0 ? await log.storedAt(firsts) : [];
    const storedAt = new Map(firsts.map((position, index) => [position, times[index]]));
    return {
      head,
      subscriptions: counted.map(({ row, lag, inFlight, first }) => {
        const { name, patterns, retrying, deadLetters, paused } = row;
        const time = lag > 0 ? storedAt.get(first) : undefined;
        const oldest = typeof time === "number" ? new Date(time) : undefined;
        return { name, patterns, lag, inFlight, retrying, deadLetters, paused, oldest, lastFailure: failureOf(row) };
      }),
    };
  };
}

export function packFailure(error: ErrorData, at: number): string {
  return JSON.stringify({ error, at });
}

function failureOf({
  lastFailure,
}: {
  readonly lastFailure: string | null;
}): { error: ErrorData; at: Date } | undefined {
  if (lastFailure === null) return undefined;
  const { error, at }: { error: ErrorData; at: number } = JSON.parse(lastFailure);
  return { error, at: new Date(at) };
}
