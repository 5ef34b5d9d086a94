import type { CommonOptions } from "../../store/consumer.js";
import { type Books, SUSPECT } from "../books.js";
import { nextToken, spend, tokensAt } from "../bucket.js";
import type { Lease } from "../leases.js";
import { claimByTurns, INTAKE } from "./by-turns.js";
import { type Haul, NOTHING, SHARED_POLL } from "./haul.js";
import { claimInOrder, reachInOrder } from "./in-order.js";
import { claimSuspect } from "./suspect.js";

/** What a consumer may be given, and by what. */
export interface Demand {
  readonly limit: number;
  /** Its lease, with what it has kept. */
  readonly own: Lease;
  /** The other live leases. */
  readonly others: readonly Lease[];
  /** The keys that have got a slot back in this exchange. */
  readonly freed: readonly string[];
}

/** The most that an exchange will scan, for a store that does so in advance. */
export function reachOf(limit: number, ordered: boolean, { perKey }: CommonOptions): number {
  if (limit === 0) return 0;
  return perKey !== undefined && !ordered ? INTAKE : reachInOrder(limit, ordered);
}

/** The second half of an exchange. */
export async function claim(books: Books, demand: Demand): Promise<Haul> {
  const { now, state } = books;
  const { maxInFlight = Number.POSITIVE_INFINITY, rateLimit } = books.common.shared ?? {};
  const { limit, own, others } = demand;
  // One slot is kept for the consumer that runs suspects, or the others would never leave it one.
  const taken = others.reduce((sum, { claims }) => sum + Math.max(claims.length, 1), own.claims.length);
  const slots = Math.max(0, maxInFlight - taken);
  const room = Math.min(limit, slots, tokensAt(now, rateLimit, state.fullAt));

  const haul = await claimWithin(books, demand, room);
  state.fullAt = spend(now, rateLimit, state.fullAt, haul.claims.length);
  if (haul.claims.length < room || room === limit || haul.role !== undefined) return haul;
  return { ...haul, moreAt: room === slots ? null : nextToken(now, rateLimit, state.fullAt) };
}

async function claimWithin(books: Books, { limit, own, others, freed }: Demand, room: number): Promise<Haul> {
  const { now, state, ledger } = books;
  const perKey = ledger.terms.ordered ? undefined : books.common.perKey;
  const leases = [...others, own];
  if (state.releasing) {
    await release(books);
    if (perKey !== undefined) return { claims: [], moreAt: now, role: own.claims.length > 0 ? own.role : undefined };
  }
  const withheld = await withhold(books, limit, own, others);
  if (withheld === undefined && perKey !== undefined) return claimByTurns(books, perKey, room, leases, freed);
  if (withheld === undefined) {
    const haul = room > 0 ? await claimInOrder(books, room, leases) : NOTHING;
    return state.releasing ? { ...haul, moreAt: now } : haul;
  }
  const mayIsolate = withheld.role === "emptying" && own.claims.length === 0 && room > 0;
  const haul = mayIsolate ? await claimSuspect(books, others) : withheld;
  if (perKey !== undefined) await claimByTurns(books, perKey, 0, [...leases, { ...own, ...haul, claims: [] }], freed);
  return haul;
}

/** Why a consumer gets no ordinary signal, if there is a reason. */
async function withhold(books: Books, limit: number, own: Lease, others: readonly Lease[]): Promise<Haul | undefined> {
  const holds = own.claims.length > 0;
  if (holds && (own.role === "alone" || own.role === "revoked")) return { ...NOTHING, role: own.role };
  if (others.some(({ role }) => role === "revoked")) return NOTHING;
  // One consumer is given over to suspects. It gets nothing new until there are none.
  const willing = limit > 0 || (holds && own.role === "emptying");
  if (!willing || others.some(({ role }) => role !== undefined)) return undefined;
  if ((await books.firstDue(SUSPECT)) !== SUSPECT) return undefined;
  return { claims: [], moreAt: books.now + SHARED_POLL, role: "emptying" };
}

/** One step of moving what is queued back to the waiting. */
async function release(books: Books): Promise<void> {
  await books.wait(await books.takeQueued(INTAKE));
  books.state.releasing = books.state.queued > 0;
}
