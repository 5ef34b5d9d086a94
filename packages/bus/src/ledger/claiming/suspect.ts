import { type Books, SUSPECT } from "../books.js";
import { spend, tokensAt } from "../bucket.js";
import { claimOn, type Lease } from "../leases.js";
import { NO_KEY, slotsTaken } from "./by-turns.js";
import { type Haul, NOTHING, SHARED_POLL } from "./haul.js";
import { Keys } from "./keys.js";

/** Claims one suspect, for a consumer whose hands are empty. Like any other, it needs its key's slot and token. */
export async function claimSuspect(books: Books, others: readonly Lease[]): Promise<Haul> {
  const { now } = books;
  const { perKey } = books.common;
  const [suspect] = await books.takeDue(SUSPECT, SUSPECT, 1);
  if (suspect === undefined) return NOTHING;
  const key = perKey === undefined ? null : (suspect.logKey ?? NO_KEY);
  const haul: Haul = {
    claims: [claimOn(suspect, books.ledger.terms.ordered ? null : key)],
    moreAt: null,
    role: "alone",
  };
  if (perKey === undefined || key === null || key === NO_KEY) return haul;

  const keys = await Keys.read(books, [key], 0);
  const row = keys.get(key);
  const full = (slotsTaken(others).get(key) ?? 0) >= (perKey.maxInFlight ?? Number.POSITIVE_INFINITY);
  if (full || tokensAt(now, perKey.rateLimit, row.fullAt) === 0) {
    await books.wait([{ ...suspect, due: SUSPECT }]);
    return { claims: [], moreAt: now + SHARED_POLL, role: "emptying", reserves: key };
  }
  row.fullAt = spend(now, perKey.rateLimit, row.fullAt, 1);
  await keys.save();
  return haul;
}
