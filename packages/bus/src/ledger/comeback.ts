import type { Outcome } from "../store/consumer.js";
import { type Books, FIRST, SUSPECT } from "./books.js";
import type { Lease } from "./leases.js";
import { handedBack, type Settlement } from "./settle.js";

/**
 * Hears a consumer out on the claims that it has lost, wherever they are now. Its successes still count. And if its
 * lease is `gone`, that was a stall or an outage and not a crash, so it clears the suspicion that they were put under.
 * Returns the positions that stay lost. `others` are the live leases, which it changes.
 */
export async function comeBack(
  books: Books,
  settlement: Settlement,
  outcomes: readonly Outcome[],
  others: readonly Lease[],
  gone: boolean,
): Promise<number[]> {
  const lost = new Set(settlement.lost);
  const done = new Set(outcomes.filter(({ kind }) => kind === "done").map(({ position }) => position));
  const asked = new Set([...lost].filter((position) => gone || done.has(position)));

  for (const lease of others) {
    if (lease.role === "revoked") continue;
    lease.claims = lease.claims.flatMap((claim) => {
      if (!asked.delete(claim.position)) return [claim];
      // To settle it under the other's hands would start the key's next signal beside it.
      if (!done.has(claim.position) || claim.key !== null) {
        return [gone ? { ...claim, crashes: Math.max(0, claim.crashes - 1) } : claim];
      }
      settlement.done(claim, claim.slot);
      lost.delete(claim.position);
      return [];
    });
  }

  const cleared = [];
  for (const one of await books.takeAt([...asked])) {
    if (one.due === null) cleared.push(one);
    else if (!done.has(one.position)) {
      cleared.push(handedBack(one, Math.max(0, one.crashes - 1), one.due === SUSPECT ? FIRST : one.due));
    } else {
      settlement.done(one, null);
      lost.delete(one.position);
    }
  }
  await books.wait(cleared);
  return [...lost];
}
