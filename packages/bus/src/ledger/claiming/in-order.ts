import type { RateLimit } from "../../timing/token-bucket.js";
import { type Books, FIRST } from "../books.js";
import { nextToken, spend } from "../bucket.js";
import { type Claim, claimOn, freshClaim, keysOf, type Lease } from "../leases.js";
import { type Entry, EXCHANGE_BYTES, type Waiting } from "../ledger.js";
import { handedBack } from "../settle.js";
import type { Haul } from "./haul.js";
import { Keys } from "./keys.js";

/** An ordered scan may have to pass a long backlog of one key, so it does not go in small steps. */
const ORDERED_SCAN = 500;

/** In place of a circuit, marks a signal that waits for a token, so that a change of the limit can find it. */
export const NO_TOKEN = "\u0001tokens";

/** How far to scan for a consumer that has this much room. */
export function reachInOrder(room: number, ordered: boolean): number {
  return ordered ? Math.max(room, ORDERED_SCAN) : room;
}

/** Claims due signals and new ones, each kind in its order. While there are both, they share the room. */
export async function claimInOrder(books: Books, room: number, leases: readonly Lease[]): Promise<Haul> {
  const { ledger, now, state } = books;
  const firstDue = await books.firstDue(FIRST);
  const anyDue = firstDue !== null && firstDue <= now;
  const unread = await Unread.scan(books, room, leases);
  // An odd slot goes to each kind in turn, or a consumer that frees one at a time would only ever serve one.
  const share = anyDue && unread.any ? Math.floor((room + (state.turn++ % 2)) / 2) : room;
  const fresh = unread.take(share);
  const due = anyDue ? await books.takeDue(FIRST, now, room - fresh.length) : [];
  const found = due.map((one) => claimOn(one, null)).concat(fresh, unread.take(room - fresh.length - due.length));
  await books.wait(unread.parked);

  const rateLimit = books.common.perKey?.rateLimit;
  const claims = rateLimit === undefined ? found : await withTokens(books, rateLimit, found);
  if (found.length === room || books.cursor < ledger.head) return { claims, moreAt: now };
  return { claims, moreAt: anyDue || claims.length < found.length ? await books.firstDue(FIRST) : firstDue };
}

/** The signals beyond the cursor. It moves the cursor as they are taken, and parks those whose key is busy. */
class Unread {
  readonly parked: Waiting[] = [];
  readonly #books: Books;
  readonly #entries: readonly Entry[];
  readonly #through: number;
  /** Only if the subscription is ordered. */
  readonly #busy: Set<string | null> | undefined;
  #next = 0;
  #bytes = 0;

  private constructor(books: Books, entries: readonly Entry[], through: number, busy?: Set<string | null>) {
    this.#books = books;
    this.#entries = entries;
    this.#through = through;
    this.#busy = busy;
  }

  static async scan(books: Books, room: number, leases: readonly Lease[]): Promise<Unread> {
    const { ledger, cursor } = books;
    if (cursor >= ledger.head) return new Unread(books, [], cursor);
    const { ordered } = ledger.terms;
    const { entries, through } = await ledger.scan(cursor, reachInOrder(room, ordered));
    const keys = ordered ? entries.map(({ logKey }) => logKey) : undefined;
    return new Unread(books, entries, through, keys && (await busyKeys(books, keys, leases)));
  }

  get any(): boolean {
    return this.#entries.length > 0;
  }

  take(count: number): Claim[] {
    const claims: Claim[] = [];
    for (let entry = this.#entries[this.#next]; entry !== undefined; entry = this.#entries[++this.#next]) {
      const { position, size, logKey } = entry;
      if (claims.length === count || this.#bytes >= EXCHANGE_BYTES) {
        this.#books.cursor = position - 1;
        return claims;
      }
      const claim = freshClaim(position, this.#busy === undefined ? null : logKey, null);
      if (claim.key !== null && this.#busy?.has(claim.key)) this.parked.push({ ...handedBack(claim, 0, 0), due: null });
      else {
        claims.push(claim);
        this.#bytes += size;
        this.#busy?.add(claim.key);
      }
    }
    this.#books.cursor = this.#through;
    return claims;
  }
}

/** The leased order keys, and those among `candidates` that have a signal waiting. */
export async function busyKeys(
  books: Books,
  candidates: readonly (string | null)[],
  leases: readonly Lease[],
): Promise<Set<string | null>> {
  const busy = new Set(keysOf(leases));
  if (!books.anyWaiting) return busy;
  const unknown = new Set(candidates.flatMap((key) => (key === null || busy.has(key) ? [] : [key])));
  if (unknown.size > 0) for (const key of await books.ledger.keysWaiting([...unknown])) busy.add(key);
  return busy;
}

/** The claims whose order key has a token. Any other waits for one, and holds its key meanwhile as a retry would. */
async function withTokens(books: Books, limit: RateLimit, claims: readonly Claim[]): Promise<Claim[]> {
  const { now } = books;
  const names = claims.flatMap(({ key }) => key ?? []);
  // Reading as many again from the front of the line removes rows as fast as they are added.
  const keys = await Keys.read(books, names, 2 * names.length);
  const paid: Claim[] = [];
  const waiting: Waiting[] = [];
  for (const claim of claims) {
    const row = claim.key === null ? undefined : keys.get(claim.key);
    const due = row === undefined ? now : nextToken(now, limit, row.fullAt);
    const circuit = claim.circuit === NO_TOKEN ? null : claim.circuit;
    if (due > now) waiting.push({ ...handedBack(claim, claim.crashes, due), circuit: circuit ?? NO_TOKEN });
    else paid.push({ ...claim, circuit });
    if (row !== undefined && due === now) row.fullAt = spend(now, limit, row.fullAt, 1);
  }
  await books.wait(waiting);
  await keys.save();
  return paid;
}
