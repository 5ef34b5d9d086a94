import type { Signal } from "@sig/core";
import { claimsOf, countLeased, leasesOf, NO_LEASES } from "../ledger/leases.js";
import type { Dying, Ledger, Progress, Scan } from "../ledger/ledger.js";
import type { Terms } from "../ledger/terms.js";
import { createMatcher, type Matcher } from "../routing/matcher.js";
import { orderKey } from "../store/order-key.js";
import type { SubscriptionCounts } from "../store/stats.js";
import type { Log } from "./log.js";
import { WaitingRoom } from "./waiting.js";

/** A dead letter in the memory store. */
export interface Dead extends Dying {
  readonly id: number;
  readonly failedAt: number;
}

/** One subscription's state in the memory store. */
export class StoredSubscription {
  terms: Terms;
  /** By position, in the order of their ids. */
  readonly dead: Map<number, Dead> = new Map();
  readonly #log: Log;
  readonly #nextDeadId: () => number;
  readonly #waiting = new WaitingRoom();
  /** Signals that a transaction has taken from one place and not yet put in another. */
  readonly #moving = new Set<number>();
  #matches: Matcher;
  #progress: Progress;
  #leased: Set<number> | undefined;
  #transactions: Promise<unknown> = Promise.resolve();

  constructor(log: Log, nextDeadId: () => number, terms: Terms, after: number) {
    this.#log = log;
    this.#nextDeadId = nextDeadId;
    this.terms = terms;
    this.#matches = createMatcher(terms.patterns);
    this.#progress = { cursor: after, waiting: 0, leases: NO_LEASES };
  }

  update(terms: Terms): void {
    this.terms = terms;
    this.#matches = createMatcher(terms.patterns);
  }

  needs(position: number, signal: Signal): boolean {
    if (position > this.#progress.cursor) return this.#matches(signal.type);
    this.#leased ??= new Set(
      leasesOf(this.#progress)
        .flatMap(claimsOf)
        .map((claim) => claim.position),
    );
    return (
      this.#leased.has(position) ||
      this.#waiting.byPosition.has(position) ||
      this.dead.has(position) ||
      this.#moving.has(position)
    );
  }

  /** Removes a dead letter within a transaction that is about to make it wait. */
  takeDead(position: number): void {
    this.dead.delete(position);
    this.#moving.add(position);
  }

  /** Runs `work` with no other transaction on this subscription, and keeps the progress that it returns. */
  transact<Result extends { readonly progress: Progress }>(work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    const result = this.#transactions.then(async () => {
      const answer = await work(this.#ledger());
      this.#progress = answer.progress;
      this.#leased = undefined;
      this.#moving.clear();
      return answer;
    });
    this.#transactions = result.catch(() => {});
    return result;
  }

  counts(): Omit<SubscriptionCounts, "name"> {
    const { leased, inFlight } = countLeased(this.#progress, Date.now());
    const unread = this.#scan(this.#progress.cursor, Number.POSITIVE_INFINITY).entries.length;
    const waiting = [...this.#waiting.byPosition.values()];
    const retrying = waiting.filter(({ attempts }) => attempts > 0).length;
    return { lag: unread + leased + waiting.length, inFlight, retrying, deadLetters: this.dead.size };
  }

  #scan(after: number, limit: number): Scan {
    const entries: Scan["entries"][number][] = [];
    for (let position = this.#log.next(after); position <= this.#log.head; position = this.#log.next(position)) {
      const signal = this.#log.at(position) as Signal;
      if (!this.#matches(signal.type)) continue;
      entries.push({ position, key: orderKey(signal) });
      if (entries.length === limit) return { entries, through: position };
    }
    return { entries, through: this.#log.head };
  }

  #ledger(): Ledger {
    const now = Date.now();
    const room = this.#waiting;
    return {
      now,
      head: this.#log.head,
      progress: this.#progress,
      scan: (after, limit) => this.#scan(after, limit),
      addWaiting: (waiting) => {
        for (const one of waiting) room.add(one);
      },
      firstDue: () => room.firstDue(),
      firstWaiting: () => room.firstPosition(),
      takeDue: (limit) => {
        const taken = room.takeDue(now, limit);
        for (const { position } of taken) this.#moving.add(position);
        return taken;
      },
      keysWaiting: (keys) => keys.filter((key) => room.hasKey(key)),
      unpark: (keys) => {
        for (const key of keys) room.unpark(key, now);
      },
      addDeadLetters: (dying) => {
        for (const one of dying) this.dead.set(one.position, { ...one, id: this.#nextDeadId(), failedAt: now });
      },
    };
  }
}
