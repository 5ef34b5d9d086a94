import type { CommonOptions } from "../store/consumer.js";
import { Books } from "./books.js";
import { busyKeys, NO_TOKEN } from "./claiming/in-order.js";
import { claimsIn, freshClaim, type Lease, leasesOf } from "./leases.js";
import type { Ledger, Progress, Unsettled, Waiting } from "./ledger.js";
import { handedBack } from "./settle.js";
import { commonOf, packCommon, type Terms } from "./terms.js";

// What is done to a subscription from outside its exchanges. Each returns the progress to store.

export function setPaused(ledger: Ledger, paused: boolean): Progress {
  const books = new Books(ledger);
  books.state.paused = paused;
  return books.close();
}

export async function seek(ledger: Ledger, after: number): Promise<Progress> {
  const books = new Books(ledger);
  const { state, common } = books;
  await books.clear();
  if (state.keys > 0) await ledger.resetKeys(books.now, "counts");
  books.cursor = after;
  Object.assign(state, { epoch: state.epoch + 1, releasing: false });
  // Order and limits hold through a seek, so there nothing is claimed until the handlers from before have stopped.
  const guarded = ledger.terms.ordered || common.perKey !== undefined || common.shared !== undefined;
  const leases = guarded ? leasesOf(ledger.progress) : [];
  return books.close(leases.map((lease): Lease => ({ ...lease, role: "revoked", reserves: undefined })));
}

/** Lets go of what the stored limits hold back, if the options that are about to replace them have others. */
export async function rearrange(ledger: Ledger, next: Terms & CommonOptions): Promise<Progress> {
  const books = new Books(ledger);
  const { state, common, now } = books;
  const wanted = commonOf(packCommon(next));
  const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  if (differs(common.shared?.rateLimit, wanted.shared?.rateLimit)) state.fullAt = 0;
  const { ordered } = ledger.terms;
  if (ordered === next.ordered && !differs(common.perKey, wanted.perKey)) return books.close();

  if (ordered && books.anyWaiting) await ledger.hasten(NO_TOKEN, ledger.progress.waiting, now);
  if (state.keys === 0) return books.close();
  if (ordered === next.ordered && next.perKey !== undefined && next.perKey.by === common.perKey?.by) {
    await ledger.resetKeys(now, "buckets");
  } else {
    await ledger.removeKeys();
    Object.assign(state, { keys: 0, releasing: state.queued > 0 });
  }
  return books.close();
}

/** Puts dead letters that the store has just removed back among the waiting. */
export async function revive(ledger: Ledger, dead: readonly Pick<Unsettled, "position" | "key">[]): Promise<Progress> {
  const books = new Books(ledger);
  const leases = leasesOf(ledger.progress);
  const wanted = books.state.epoch > 0 ? await notUnsettled(books, dead, leases) : dead;
  const keys = wanted.map(({ key }) => key);
  const busy = await busyKeys(books, keys, leases);
  const waiting = wanted
    .toSorted((a, b) => a.position - b.position)
    .map(({ position, key }): Waiting => {
      const due = key !== null && busy.has(key) ? null : books.now;
      busy.add(key);
      return { ...handedBack(freshClaim(position, key, null), 0, 0), due };
    });
  await books.wait(waiting);
  return books.close();
}

/** After a seek back, the signal of a dead letter may be on its way through the subscription already. */
async function notUnsettled<Dead extends { readonly position: number }>(
  books: Books,
  dead: readonly Dead[],
  leases: readonly Lease[],
): Promise<Dead[]> {
  const waiting = await books.takeAt(dead.map(({ position }) => position));
  await books.wait(waiting);
  const unsettled = new Set([...waiting, ...claimsIn(leases)].map(({ position }) => position));
  return dead.filter(({ position }) => position <= books.cursor && !unsettled.has(position));
}
