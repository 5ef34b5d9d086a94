import type { Signal } from "@sig/core";
import { claimsIn, leasesOf } from "../ledger/leases.js";
import type { Progress } from "../ledger/ledger.js";
import type { MemoryLedger } from "./ledger.js";
import type { Log } from "./log.js";

/** One subscription in the memory store: its tables, and the transactions on them. */
export class StoredSubscription {
  readonly ledger: MemoryLedger;
  /** What wakes each of its consumers. */
  readonly consumers: Set<(changed?: boolean) => void> = new Set();
  readonly #log: Log;
  readonly #clock: () => number;
  #leased: Set<number> | undefined;
  #transactions: Promise<unknown> = Promise.resolve();

  constructor(ledger: MemoryLedger, log: Log, clock: () => number) {
    this.ledger = ledger;
    this.#log = log;
    this.#clock = clock;
  }

  needs(position: number, signal: Signal): boolean {
    const { ledger } = this;
    if (position > ledger.progress.cursor && ledger.selects(signal)) return true;
    this.#leased ??= new Set(claimsIn(leasesOf(ledger.progress)).map((claim) => claim.position));
    return this.#leased.has(position) || ledger.has(position);
  }

  /** Runs `work` with no other transaction on this subscription, and keeps the progress that it returns. */
  transact<Result extends { readonly progress: Progress }>(
    work: (ledger: MemoryLedger) => Promise<Result>,
  ): Promise<Result> {
    const { ledger } = this;
    const result = this.#transactions.then(async () => {
      ledger.clock = this.#clock();
      ledger.head = this.#log.head;
      const answer = await work(ledger);
      ledger.progress = answer.progress;
      this.#leased = undefined;
      ledger.moving.clear();
      return answer;
    });
    this.#transactions = result.catch(() => {});
    return result;
  }

  /** Has its consumers look again. */
  changed(): void {
    for (const wake of this.consumers) wake(true);
  }
}
