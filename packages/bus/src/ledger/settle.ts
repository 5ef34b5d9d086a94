import type { ExchangeRequest } from "../store/consumer.js";
import { claimsOf, type Lease } from "./leases.js";
import type { Dying, Unsettled, Waiting } from "./ledger.js";

/** The `due` of a signal that was held at a crash. It sorts before every other. */
export const AFTER_CRASH = 0;

/** What the first half of an exchange changes. */
export interface Settlement {
  /** What the consumer still holds. */
  readonly kept: Unsettled[];
  readonly lost: number[];
  readonly waiting: Waiting[];
  readonly dying: Dying[];
  /** The keys whose next signal may go. */
  readonly freedKeys: string[];
}

/** Applies a consumer's outcomes to its lease, and takes back what it has let go and what the `expired` ones held. */
export function settle(
  lease: Lease | undefined,
  expired: readonly Lease[],
  request: ExchangeRequest,
  now: number,
): Settlement {
  const result: Settlement = { kept: [], lost: [], waiting: [], dying: [], freedKeys: [] };
  const claims = new Map<number, Unsettled>();
  for (const claim of lease === undefined ? [] : claimsOf(lease)) claims.set(claim.position, claim);

  for (const outcome of request.outcomes) {
    const claim = claims.get(outcome.position);
    if (claim === undefined) {
      result.lost.push(outcome.position);
      continue;
    }
    const { position, key } = claim;
    if (outcome.kind === "start") {
      claims.set(position, { ...claim, attempts: outcome.attempts });
      continue;
    }
    claims.delete(position);
    if (outcome.kind === "retry") {
      // `now` is rounded down, so without the extra millisecond the wait could be short.
      const due = outcome.delay > 0 ? now + Math.ceil(outcome.delay) + 1 : now;
      result.waiting.push({ position, key, attempts: outcome.attempts, crashes: 0, due });
      continue;
    }
    if (outcome.kind === "dead") result.dying.push({ position, key, attempts: outcome.attempts, error: outcome.error });
    if (key !== null) result.freedKeys.push(key);
  }

  for (const position of request.held) {
    const claim = claims.get(position);
    if (claim === undefined) result.lost.push(position);
    else result.kept.push(claim);
    claims.delete(position);
  }
  for (const claim of claims.values()) result.waiting.push({ ...claim, due: claim.crashes > 0 ? AFTER_CRASH : now });
  for (const claim of expired.flatMap(claimsOf)) {
    result.waiting.push({ ...claim, crashes: claim.crashes + 1, due: AFTER_CRASH });
  }
  return result;
}
