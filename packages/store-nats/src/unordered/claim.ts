import type { Stored } from "../log/message.js";
import type { Pulled } from "../server/pull.js";
import type { Feed } from "./feed.js";

/** What has happened to a signal so far. */
export interface Past {
  attempts: number;
  crashes: number;
  /** The numbers of the deliveries that ended in those crashes, as far as they are known. */
  lapses?: readonly number[] | undefined;
  /** When it first failed, by the server's clock. */
  failedAt?: number | undefined;
  /** The circuit that refused its latest attempt, and how often it has failed as that one's probe. */
  circuit?: string | undefined;
  probes?: number | undefined;
}

/** A signal that the server has delivered to this consumer, and is waiting to hear about. */
export interface Claim extends Past {
  readonly signal: Stored;
  readonly feed: Feed;
  readonly redriven: boolean;
  /** Whether it may have been delivered before, whatever its count says: see `Feed.cancel`. */
  readonly familiar: boolean;
  /** Its latest delivery. */
  pulled: Omit<Pulled, "message">;
  /** How many deliveries had gone to other processes by then. */
  foreign: number;
  /** When the server's wait for it began, by `performance.now`, and how long that is. */
  renewedAt: number;
  wait: number;
  /** The revisions of its notes in the bucket, by key. */
  notes: Map<string, number> | undefined;
}

/** Tells it from every other message of the store, whichever delivery this is. */
export function nameOf(run: string, claim: Claim): string {
  return `${run}.${claim.redriven ? "letter" : "log"}.${claim.pulled.seq}`;
}

/** All that it takes to acknowledge a claim. It keeps none of the signal's bytes in memory. */
export function stubOf(claim: Claim): Claim {
  const { reply, seq, count, serial } = claim.pulled;
  const signal = { position: claim.signal.position, encoding: "", body: new Uint8Array(), key: null };
  return { ...claim, signal, pulled: { reply, seq, count, serial } };
}

/** Whether it has been lost twice, and so runs alone. */
export function isSuspect({ crashes }: Claim): boolean {
  return crashes > 1;
}

/** Whether the server may have given it to someone else. */
export function hasLapsed(claim: Claim, now: number): boolean {
  return now - claim.renewedAt >= claim.wait;
}
