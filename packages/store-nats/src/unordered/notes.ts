import type { Bucket } from "../server/bucket.js";
import { type Claim, nameOf, type Past } from "./claim.js";

/**
 * What JetStream's count of deliveries cannot tell. A consumer writes one before it gives a signal back, so every
 * delivery that no note accounts for follows a lease that ran out. A signal that is handled at once never has one.
 */
export interface Note extends Readonly<Past> {
  /** The number of the delivery as of which its crashes are counted. */
  readonly count: number;
  /** When a retry may begin, by the server's clock. A server that restarts can forget the delay. */
  readonly due?: number | undefined;
  /** How long that was. It is never waited for again in full, whatever the clock says. */
  readonly delay?: number | undefined;
}

/** Those with attempts have keys of their own, so that the server can count them. */
const RETRY = "retry";
const RETURNED = "returned";

export function countRetries(bucket: Bucket, run: string): Promise<number> {
  return bucket.countSubjects(`${RETRY}.${run}.>`);
}

/** Fills in the past of a claim that may have been delivered before. Resolves to its note. */
export async function recall(bucket: Bucket, run: string, claim: Claim): Promise<Note> {
  const keys = [noteKey(RETRY, run, claim), noteKey(RETURNED, run, claim)];
  const entries = await Promise.all(keys.map((key) => bucket.read<Note>(key)));
  const found = entries.flatMap((entry, index) => (entry ? [[keys[index] as string, entry.revision] as const] : []));
  claim.notes = found.length > 0 ? new Map(found) : undefined;
  const note: Note = (entries[0] ?? entries[1])?.value ?? { attempts: 0, crashes: 0, count: 1 };
  const { attempts, failedAt, circuit, probes } = note;
  Object.assign(claim, { attempts, failedAt, circuit, probes });
  const lapses = Array.from({ length: claim.pulled.count - note.count }, (_, index) => note.count + index);
  claim.crashes = note.crashes + lapses.length;
  claim.lapses = claim.crashes > 0 ? [...(note.lapses ?? []), ...lapses] : undefined;
  if (claim.pulled.count < note.count) claim.pulled = { ...claim.pulled, count: note.count };
  return note;
}

export async function writeNote(bucket: Bucket, run: string, claim: Claim, note: Note): Promise<void> {
  const key = noteKey(note.attempts > 0 ? RETRY : RETURNED, run, claim);
  const revision = await bucket.write(key, note);
  claim.notes = (claim.notes ?? new Map()).set(key, revision);
}

export async function eraseNotes(bucket: Bucket, claim: Claim): Promise<void> {
  await Promise.all([...(claim.notes?.values() ?? [])].map((revision) => bucket.delete(revision)));
  claim.notes = undefined;
}

function noteKey(kind: string, run: string, claim: Claim): string {
  return `${kind}.${nameOf(run, claim)}`;
}
