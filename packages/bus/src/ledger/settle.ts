import type { ExchangeRequest, Outcome } from "../store/consumer.js";
import { FIRST, SUSPECT } from "./books.js";
import type { Claim, Lease } from "./leases.js";
import type { Dying, Unsettled, Waiting } from "./ledger.js";

/** Where a signal that nobody has finished waits. */
export function handedBack(signal: Unsettled, crashes: number, due: number): Waiting {
  const { position, key, attempts, failedAt, circuit, probes } = signal;
  return { position, key, attempts, crashes, failedAt, circuit, probes, due: crashes > 1 ? SUSPECT : due };
}

/** What has become of one circuit's signals. */
export interface CircuitNews {
  /** When to probe it, if it has refused any. */
  probeAt: number | undefined;
  /** How many that it had refused have now succeeded, and how many have got past it and failed. */
  succeeded: number;
  failed: number;
}

/** What the first half of an exchange changes. It does no I/O. */
export class Settlement {
  /** What the consumer still holds. */
  readonly kept: Claim[] = [];
  /** What it has named and does not have. */
  readonly lost: number[] = [];
  readonly waiting: Waiting[] = [];
  readonly dying: Dying[] = [];
  /** The order keys whose next signal may go. */
  readonly freedKeys: string[] = [];
  /** The keys that have got a slot back. */
  readonly freedSlots: string[] = [];
  readonly circuits: Map<string, CircuitNews> = new Map();
  readonly #now: number;

  constructor(now: number) {
    this.#now = now;
  }

  /** Applies a consumer's outcomes to its lease, and takes back what it has let go. */
  apply(lease: Lease | undefined, { outcomes, held }: Pick<ExchangeRequest, "outcomes" | "held">): void {
    const revoked = lease?.role === "revoked";
    const claims = new Map<number, Claim>();
    for (const claim of lease?.claims ?? []) claims.set(claim.position, claim);

    for (const outcome of outcomes) {
      const claim = claims.get(outcome.position);
      if (claim === undefined || revoked) this.lost.push(outcome.position);
      else if (outcome.kind === "start") claims.set(claim.position, { ...claim, attempts: outcome.attempts });
      else {
        claims.delete(claim.position);
        this.#end(claim, outcome);
      }
    }
    for (const position of held) {
      const claim = claims.get(position);
      if (claim === undefined) this.lost.push(position);
      else this.kept.push(claim);
      claims.delete(position);
    }
    if (lease?.reserves !== undefined) this.freedSlots.push(lease.reserves);
    if (!revoked) for (const claim of claims.values()) this.#takeBack(claim, claim.crashes, this.#now);
  }

  /** Takes back what a lease that has run out held. */
  expire({ role, reserves, claims }: Lease): void {
    if (reserves !== undefined) this.freedSlots.push(reserves);
    if (role !== "revoked") for (const claim of claims) this.#takeBack(claim, claim.crashes + 1, FIRST);
  }

  done({ key, circuit }: Unsettled, slot: string | null): void {
    if (key !== null) this.freedKeys.push(key);
    if (slot !== null) this.freedSlots.push(slot);
    if (circuit !== null) this.#newsOf(circuit).succeeded++;
  }

  #end(claim: Claim, outcome: Exclude<Outcome, { kind: "start" }>): void {
    const { position, key, slot, circuit } = claim;
    if (outcome.kind === "done") {
      this.done(claim, slot);
      return;
    }
    if (slot !== null) this.freedSlots.push(slot);
    const next = outcome.kind === "retry" ? this.#retried(claim, outcome) : undefined;
    if (circuit !== null && circuit !== next?.circuit) this.#newsOf(circuit).failed++;
    if (next !== undefined) this.waiting.push(next);
    if (outcome.kind !== "dead") return;
    this.dying.push({ position, key, attempts: outcome.attempts, error: outcome.error });
    if (key !== null) this.freedKeys.push(key);
  }

  #retried(claim: Claim, { attempts, delay, failed, refusal }: Extract<Outcome, { kind: "retry" }>): Waiting {
    const now = this.#now;
    // `now` is rounded down, so without the extra millisecond the wait could be short.
    const due = delay > 0 ? now + Math.ceil(delay) + 1 : now;
    const next = { ...handedBack(claim, 0, due), attempts };
    if (!failed && refusal === undefined) return next;
    const failedAt = claim.failedAt ?? now;
    if (refusal === undefined) return { ...next, failedAt, circuit: null, probes: 0 };

    const news = this.#newsOf(refusal.circuit);
    news.probeAt = Math.min(due, news.probeAt ?? due);
    const probes = (claim.circuit === refusal.circuit ? claim.probes : 0) + (refusal.tried ? 1 : 0);
    const latest = Math.max(due, now + Math.ceil(refusal.atMost) + 1);
    return { ...next, failedAt, circuit: refusal.circuit, probes, due: latest };
  }

  #takeBack(claim: Claim, crashes: number, due: number): void {
    this.waiting.push(handedBack(claim, crashes, due));
    if (claim.slot !== null) this.freedSlots.push(claim.slot);
  }

  #newsOf(circuit: string): CircuitNews {
    const news = this.circuits.get(circuit) ?? { probeAt: undefined, succeeded: 0, failed: 0 };
    this.circuits.set(circuit, news);
    return news;
  }
}
