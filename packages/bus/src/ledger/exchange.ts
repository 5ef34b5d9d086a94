import type { ConsumerOptions, ExchangeRequest, ExchangeResult } from "../store/consumer.js";
import { keysOf, type Lease, leasesOf, packClaims, releasedThrough } from "./leases.js";
import type { Ledger, Progress, Unsettled, Waiting } from "./ledger.js";
import { AFTER_CRASH, settle } from "./settle.js";

/** Who is exchanging. `holder` is unique to the consumer. */
export interface Party extends Pick<ConsumerOptions, "ordered" | "lease" | "maxInFlight"> {
  readonly holder: string;
}

/** The result of an exchange before the store has added the signals themselves. */
export interface Exchanged extends Omit<ExchangeResult, "deliveries" | "ended"> {
  readonly claims: readonly Unsettled[];
  /** To be stored. It is the ledger's own object if nothing has changed. */
  readonly progress: Progress;
}

/** How often to look again while another consumer has work, which it may hand back or die with. */
const SHARED_POLL = 250;
/** An ordered scan may have to pass a long backlog of one key, so it does not go in small steps. */
const ORDERED_SCAN = 500;

/** One exchange against a subscription's tables. Every store that has transactions runs this same code. */
export async function exchange(ledger: Ledger, party: Party, request: ExchangeRequest): Promise<Exchanged> {
  const { now } = ledger;
  const stored = leasesOf(ledger.progress);
  // A consumer's own lease counts even when it has run out: nobody has taken it over, or it would be gone.
  const own = stored.find((lease) => lease.holder === party.holder);
  const leases = stored.filter((lease) => lease !== own && lease.expires > now);
  const expired = stored.filter((lease) => lease !== own && lease.expires <= now);
  const { kept, lost, waiting, dying, freedKeys } = settle(own, expired, request, now);

  const tally: Tally = { cursor: ledger.progress.cursor, waiting: ledger.progress.waiting + waiting.length };
  if (dying.length > 0) await ledger.addDeadLetters(dying);
  if (waiting.length > 0) await ledger.addWaiting(waiting);
  if (freedKeys.length > 0 && tally.waiting > 0) await ledger.unpark(freedKeys);

  const { claims, wakeIn } = await claim(ledger, tally, party, request.limit, kept, leases);
  const shared = leases.length > 0;
  if (kept.length + claims.length > 0) {
    const { holder, maxInFlight } = party;
    leases.push({ holder, expires: now + party.lease, maxInFlight, ...packClaims([...kept, ...claims]) });
  }

  const next: Progress = { ...tally, leases: JSON.stringify(leases) };
  const { progress } = ledger;
  const same = next.cursor === progress.cursor && next.waiting === progress.waiting && next.leases === progress.leases;
  return {
    claims,
    lost,
    wakeIn: shared ? Math.min(wakeIn ?? SHARED_POLL, SHARED_POLL) : wakeIn,
    settledThrough: request.wantProgress ? await settledThrough(ledger, next) : undefined,
    progress: same ? progress : next,
  };
}

interface Tally {
  cursor: number;
  waiting: number;
}

async function claim(
  ledger: Ledger,
  tally: Tally,
  party: Party,
  limit: number,
  kept: readonly Unsettled[],
  leases: readonly Lease[],
): Promise<{ claims: Unsettled[]; wakeIn: number | undefined }> {
  if (limit === 0 || kept.some((held) => held.crashes > 0)) return { claims: [], wakeIn: undefined };
  let firstDue = tally.waiting > 0 ? await ledger.firstDue() : null;
  // What was held at a crash runs alone. A consumer gets nothing new until its hands are empty for it.
  const alone = firstDue === AFTER_CRASH;
  if (alone && kept.length > 0) return { claims: [], wakeIn: SHARED_POLL };

  const claims = firstDue !== null && firstDue <= ledger.now ? [...(await ledger.takeDue(alone ? 1 : limit))] : [];
  tally.waiting -= claims.length;
  if (alone) return { claims, wakeIn: undefined };
  if (claims.length === limit) return { claims, wakeIn: 0 };
  if (claims.length > 0) firstDue = tally.waiting > 0 ? await ledger.firstDue() : null;

  if (tally.cursor < ledger.head) {
    if (party.ordered)
      await claimByKey(ledger, tally, limit, claims, [...keysOf(leases), ...kept.map(({ key }) => key)]);
    else await claimAny(ledger, tally, limit, claims);
  }
  if (tally.cursor < ledger.head) return { claims, wakeIn: 0 };
  return { claims, wakeIn: firstDue === null ? undefined : firstDue - ledger.now };
}

async function claimAny(ledger: Ledger, tally: Tally, limit: number, claims: Unsettled[]): Promise<void> {
  const scan = await ledger.scan(tally.cursor, limit - claims.length);
  for (const { position } of scan.entries) claims.push({ position, key: null, attempts: 0, crashes: 0 });
  tally.cursor = scan.through;
}

/** Claims the first signal of each key that is free, and parks the others. */
async function claimByKey(
  ledger: Ledger,
  tally: Tally,
  limit: number,
  claims: Unsettled[],
  leasedKeys: readonly (string | null)[],
): Promise<void> {
  const scan = await ledger.scan(tally.cursor, Math.max(limit - claims.length, ORDERED_SCAN));
  const busy = await busyKeys(ledger, tally.waiting, scan.entries, [...leasedKeys, ...claims.map(({ key }) => key)]);
  const parked: Waiting[] = [];
  tally.cursor = scan.through;
  for (const { position, key } of scan.entries) {
    if (claims.length === limit) {
      tally.cursor = position - 1;
      break;
    }
    if (key !== null && busy.has(key)) parked.push({ position, key, attempts: 0, crashes: 0, due: null });
    else claims.push({ position, key, attempts: 0, crashes: 0 });
    busy.add(key);
  }
  if (parked.length > 0) await ledger.addWaiting(parked);
  tally.waiting += parked.length;
}

type Keyed = Pick<Unsettled, "position" | "key">;

/** The leased keys, and those among `candidates` that have a signal waiting. */
async function busyKeys(
  ledger: Ledger,
  waiting: number,
  candidates: readonly Keyed[],
  leasedKeys: readonly (string | null)[],
): Promise<Set<string | null>> {
  const busy = new Set(leasedKeys);
  const unknown = new Set(candidates.flatMap(({ key }) => (key === null || busy.has(key) ? [] : [key])));
  if (waiting > 0 && unknown.size > 0) for (const key of await ledger.keysWaiting([...unknown])) busy.add(key);
  return busy;
}

async function settledThrough(ledger: Ledger, progress: Progress): Promise<number> {
  const firstWaiting = progress.waiting > 0 ? await ledger.firstWaiting() : null;
  return Math.min(releasedThrough(progress), (firstWaiting ?? Number.POSITIVE_INFINITY) - 1);
}

/** Puts dead letters that the store has just removed back among the waiting. Returns the progress to store. */
export async function revive(ledger: Ledger, dead: readonly Keyed[]): Promise<Progress> {
  const { progress, now } = ledger;
  if (dead.length === 0) return progress;
  const busy = await busyKeys(ledger, progress.waiting, dead, keysOf(leasesOf(progress)));
  const waiting = dead
    .toSorted((a, b) => a.position - b.position)
    .map(({ position, key }): Waiting => {
      const due = key !== null && busy.has(key) ? null : now;
      busy.add(key);
      return { position, key, attempts: 0, crashes: 0, due };
    });
  await ledger.addWaiting(waiting);
  return { ...progress, waiting: progress.waiting + waiting.length };
}
