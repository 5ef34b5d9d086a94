import type { Settings } from "../options.js";
import type { Failing, StoredEndpoint } from "./directory.js";

// What the attempts at an endpoint make of it. This takes the place of a circuit breaker, for all processes at once.

const DAY = 86_400_000;
const [MIN_WAIT, MAX_WAIT] = [25, 5000];

/** How one attempt ended. */
export interface Result {
  /** The `era` of the endpoint when it began. */
  readonly era: number;
  /** Whether it was the one request of a failing endpoint. */
  readonly hadTurn: boolean;
  readonly ok: boolean;
  readonly status: number | undefined;
  readonly retryAfter: number | undefined;
}

export function afterAttempt(
  endpoint: StoredEndpoint,
  result: Result,
  { disableAfter, retrySchedule }: Pick<Settings, "disableAfter" | "retrySchedule">,
  now: number,
): StoredEndpoint {
  const { failing: before } = endpoint;
  if (result.era !== endpoint.era) return endpoint;
  if (result.ok) return before ? { ...endpoint, failing: undefined } : endpoint;
  // A failure long ago, and no attempt since, is not a long time of failures.
  const since = before && now - before.latest <= Math.max(disableAfter, DAY) * 2 ? before.since : now;
  // Whoever sets a short schedule wants a backlog of failures to end soon.
  const longestRest = Math.floor(retrySchedule.reduce((sum, wait) => sum + wait, 0) / 1000);
  const rest = Math.max(Math.min(patience(since, now), longestRest), result.retryAfter ?? 0);
  const failing: Failing = {
    since,
    latest: now,
    restUntil: Math.max(now + rest, before?.restUntil ?? 0),
    busyUntil: result.hadTurn ? 0 : (before?.busyUntil ?? 0),
  };
  const reason = result.status === 410 ? "gone" : now - since >= disableAfter ? "failing" : undefined;
  return { ...endpoint, failing, disabled: endpoint.disabled ?? reason };
}

/** Whether a failing endpoint may have a request now. */
export function isFree({ restUntil, busyUntil }: Failing, now: number): boolean {
  return restUntil <= now && busyUntil <= now;
}

/**
 * When a message that could not have its turn should ask again: soon if the endpoint answers quickly, and ever more rarely
 * while a request hangs. It is never long, since `enable` can end any rest.
 */
export function waitForTurn({ latest, restUntil }: Failing, now: number): number {
  return Math.min(restUntil > now ? restUntil - now : Math.max(now - latest, MIN_WAIT), MAX_WAIT);
}

/** An endpoint whose failures so far no longer count. */
export function afresh(endpoint: StoredEndpoint): StoredEndpoint {
  return { ...endpoint, era: endpoint.era + 1, failing: undefined };
}

/** A moment's trouble costs next to no time, and the backlog of a dead endpoint next to no work. */
function patience(since: number, now: number): number {
  return Math.min(Math.floor((now - since) / 10), MAX_WAIT);
}
