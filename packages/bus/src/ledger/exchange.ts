import type { ConsumerOptions, ExchangeRequest, ExchangeResult } from "../store/consumer.js";
import { Books } from "./books.js";
import { claim } from "./claiming/claim.js";
import { earliest, SHARED_POLL } from "./claiming/haul.js";
import { comeBack } from "./comeback.js";
import { firstLeased, type Lease, leasesOf } from "./leases.js";
import type { Ledger, Progress } from "./ledger.js";
import { Settlement } from "./settle.js";
import { sameTerms, type Terms } from "./terms.js";

/** Who is exchanging, and what it knows. It is plain data. */
export interface Party extends Terms, Pick<ConsumerOptions, "lease" | "maxInFlight"> {
  /** Unique to the consumer. */
  readonly holder: string;
  /** As its last answer had them. It has no `epoch` before its first. */
  readonly common: string;
  readonly epoch: number | undefined;
  /** Positions among which, by those options, there is nothing for it. They need no scan. */
  readonly quiet: { readonly after: number; readonly through: number } | undefined;
}

/** The result of an exchange before the store has added the signals themselves. It is plain data. */
export interface Exchanged extends Omit<ExchangeResult, "deliveries" | "common"> {
  readonly positions: readonly number[];
  /** The few of those that have a past. */
  readonly pasts: readonly (readonly [position: number, attempts: number, crashes: number, failingFor?: number])[];
  /** How the subscription stands. Absent if it has been removed. */
  readonly standing?: {
    readonly cursor: number;
    readonly epoch: number;
    readonly common: string;
    /** Whether a limit may be holding signals back until others are settled. */
    readonly heldBack: boolean;
  };
}

/** The answer for a subscription that is no longer there. */
export function removed(request: ExchangeRequest): Exchanged {
  return { positions: [], pasts: [], lost: named(request), ended: "removed" };
}

function named({ outcomes, held }: ExchangeRequest): number[] {
  return [...new Set([...outcomes.map(({ position }) => position), ...held])];
}

/**
 * One exchange against a subscription's tables. Every store that has transactions runs this same code, and then stores
 * the progress, unless that is the ledger's own object.
 */
export async function exchange(
  ledger: Ledger,
  party: Party,
  request: ExchangeRequest,
): Promise<{ readonly answer: Exchanged; readonly progress: Progress }> {
  const books = new Books(ledger);
  const { now, state } = books;
  const stored = leasesOf(ledger.progress);
  // A consumer's own lease counts even when it has run out: nobody has taken it over, or it would be gone.
  const before = stored.find(({ holder }) => holder === party.holder);
  const others = stored.filter((lease) => lease !== before && lease.expires > now);
  const sought = party.epoch !== undefined && party.epoch !== state.epoch;

  const settlement = new Settlement(now);
  for (const lease of stored) if (lease !== before && lease.expires <= now) settlement.expire(lease);
  // Whatever it holds now that is not revoked, it was given in an answer that never reached it.
  const outdated = sought && before?.role !== "revoked";
  settlement.apply(before, outdated ? { outcomes: [], held: [] } : request);
  await books.wait(settlement.waiting);
  let lost = outdated ? named(request) : settlement.lost;
  if (lost.length > 0 && !outdated && before?.role !== "revoked") {
    lost = await comeBack(books, settlement, request.outcomes, others, before === undefined);
  }
  await record(books, settlement, request);

  // A consumer of the old terms may still settle what it holds.
  const updated = !sameTerms(ledger.terms, party);
  const limit = updated || state.paused ? 0 : request.limit;
  const { quiet, holder, maxInFlight } = party;
  if (limit > 0 && quiet !== undefined && party.common === ledger.common && books.cursor >= quiet.after) {
    books.cursor = Math.max(books.cursor, quiet.through);
  }
  const own: Lease = { holder, expires: now + party.lease, maxInFlight, role: before?.role, claims: settlement.kept };
  const haul = await claim(books, { limit, own, others, freed: settlement.freedSlots });
  const { role, reserves } = haul;
  const claims = own.claims.concat(haul.claims);
  const leases = [...others, { holder, expires: own.expires, maxInFlight, role, reserves, claims }];

  // At 0 it has not looked, and asks again when it has room. Only the others' leases are worth coming back for.
  const moreAt = state.paused
    ? null
    : earliest(limit > 0 ? haul.moreAt : null, others.length > 0 ? now + SHARED_POLL : null);
  const answer: Exchanged = {
    positions: haul.claims.map(({ position }) => position),
    pasts: haul.claims
      .filter(({ attempts, crashes, failedAt }) => attempts > 0 || crashes > 0 || failedAt !== null)
      .map(({ position, attempts, crashes, failedAt }) =>
        failedAt === null ? [position, attempts, crashes] : [position, attempts, crashes, now - failedAt],
      ),
    lost,
    wakeIn: moreAt === null ? undefined : Math.max(0, moreAt - now),
    settledThrough: request.wantProgress
      ? Math.min(books.cursor, firstLeased(leases) - 1, (await books.firstWaiting()) - 1)
      : undefined,
    ended: updated ? "updated" : undefined,
    paused: state.paused,
    sought,
    standing: {
      cursor: books.cursor,
      epoch: state.epoch,
      common: ledger.common,
      heldBack: state.queued > 0 || books.common.shared !== undefined,
    },
  };
  return { answer, progress: books.close(leases) };
}

/** Stores what a settlement leads to, beyond the signals that wait. */
async function record(books: Books, settlement: Settlement, request: ExchangeRequest): Promise<void> {
  const { ledger, now } = books;
  const { dying, freedKeys, circuits } = settlement;
  if (dying.length > 0) await ledger.addDeadLetters(dying, books.state.epoch > 0);
  if (request.lastFailure) await ledger.setLastFailure(request.lastFailure);
  if (!books.anyWaiting) return;
  if (freedKeys.length > 0) await ledger.unpark(freedKeys, now);
  // Each signal that gets past a circuit makes more of them due, and each refusal makes sure of a probe. So there is
  // always one on its way. Those that are due already are among the first, so no more are let go than can be run.
  for (const [circuit, { probeAt, succeeded, failed }] of circuits) {
    // A few times more with each round, so the newest go first. All at once, old signals that always fail would lead.
    const count = 4 * succeeded + 2 * failed;
    if (count > 0) await ledger.hasten(circuit, count, now);
    if (probeAt !== undefined) await ledger.hasten(circuit, 1, probeAt);
  }
}
