import { claimsIn, leasesOf } from "@sig/bus/internal";
import type { StoreStats, SubscriptionCounts } from "@sig/bus/store";
import { deadSubject, redrivenSubject } from "../letters.js";
import { filterFor } from "../log/subject.js";
import type { Opened } from "../open.js";
import { isOrdered, type OrderedRecord } from "../ordered/ledger.js";
import { countRetrying, countWaiting } from "../ordered/state.js";
import { mapInWindows } from "../server/stream.js";
import { countRedriven } from "../unordered/durables.js";
import { countRetries } from "../unordered/notes.js";
import { livePresences, type Presence } from "../unordered/presence.js";
import { readFailure } from "./failures.js";
import { needlessThrough, type Reach, reachOf } from "./reach.js";
import { listRecords, type SubscriptionRecord } from "./record.js";

type Counts = Pick<SubscriptionCounts, "lag" | "inFlight" | "retrying">;

/** What is known of one subscription before it is counted. */
interface Survey extends Reach {
  /** How many positions are left from the first that it may want. */
  readonly ahead: number;
  /** How many letters its redriven subject has. */
  readonly redriven: number;
}

export async function stats(store: Opened): Promise<StoreStats> {
  const [records, letters, presences] = await Promise.all([
    listRecords(store.bucket),
    store.letters.stream.counts(">"),
    livePresences(store),
  ]);
  const head = await store.log.head();
  const subscriptions = await mapInWindows(records, async (record) => {
    const { name, patterns, id, paused = false } = record;
    const [reach, lastFailure] = await Promise.all([reachOf(store, record), readFailure(store, record)]);
    const needless = await needlessThrough(store, record, reach, head);
    const redriven = letters.get(redrivenSubject(id)) ?? 0;
    const survey = { ...reach, ahead: Math.max(head - Math.max(needless, reach.read), 0), redriven };
    const counts = isOrdered(record)
      ? await countOrdered(store, record, survey)
      : await countUnordered(store, record, survey, presences);
    const oldest = counts.lag > 0 ? await oldestOf(store, record, needless, redriven) : undefined;
    return { name, patterns, ...counts, deadLetters: letters.get(deadSubject(id)) ?? 0, paused, oldest, lastFailure };
  });
  return { head, subscriptions };
}

async function countOrdered(store: Opened, record: OrderedRecord, { ahead, redriven }: Survey): Promise<Counts> {
  const { id, state, accounts } = record;
  const leases = leasesOf(state);
  const now = leases.length === 0 ? 0 : (await store.clock.now()) + (accounts?.marks.skew ?? 0);
  const running = leases.map((one) => (one.expires > now ? Math.min(claimsIn([one]).length, one.maxInFlight) : 0));
  const anyNew = redriven > 0 && (await store.letters.stream.next(redrivenSubject(id), state.redrivenThrough)) !== null;
  const unread = ahead + (anyNew ? Math.max(redriven - state.redriven.length, 1) : 0);
  return {
    lag: unread + claimsIn(leases).length + countWaiting(state),
    inFlight: running.reduce((total, count) => total + count, 0),
    retrying: countRetrying(state),
  };
}

async function countUnordered(
  store: Opened,
  record: SubscriptionRecord,
  { durable, ahead, redriven }: Survey,
  presences: readonly Presence[],
): Promise<Counts> {
  const delivered = (durable?.num_ack_pending ?? 0) + (redriven > 0 ? await countRedriven(store, record) : 0);
  const lag = delivered + Math.min(durable?.num_pending ?? ahead, ahead);
  if (delivered === 0) return { lag, inFlight: 0, retrying: 0 };
  const own = presences.filter(({ run }) => run === record.run);
  const sum = (field: "inFlight" | "retries"): number => own.reduce((total, one) => total + one[field], 0);
  const retrying = Math.min(Math.max((await countRetries(store.bucket, record.run)) - sum("retries"), 0), delivered);
  return { lag, inFlight: Math.min(sum("inFlight"), delivered - retrying), retrying };
}

/** Of the redriven, only the first is looked at. If the log has its signal no longer, its time is that of the redrive. */
async function oldestOf(
  { log, letters }: Opened,
  { id, patterns }: SubscriptionRecord,
  needless: number,
  redriven: number,
): Promise<Date | undefined> {
  const next = await log.stream.next(filterFor(patterns), needless);
  const [first] = redriven > 0 ? await letters.list(redrivenSubject(id), 0, 1) : [];
  if (first === undefined || (next !== null && next.seq <= first.letter.position)) return next?.time;
  return (await log.stream.get(first.letter.position))?.time ?? first.time;
}
