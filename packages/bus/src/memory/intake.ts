import { type PublishResult, SigError, type Signal } from "@sig/core";
import type { Wakers } from "../log/wakers.js";
import type { Log } from "./log.js";

interface Blocked {
  readonly signals: readonly Signal[];
  readonly owner: object;
  readonly resolve: (results: PublishResult[]) => void;
  readonly reject: (error: SigError) => void;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** Lets signals into the memory store's log, and makes publishers wait their turn when it is full. */
export class Intake {
  readonly #log: Log;
  readonly #wakers: Wakers;
  readonly #maxCount: number;
  readonly #maxWait: number;
  readonly #blocked = new Set<Blocked>();

  constructor(log: Log, wakers: Wakers, maxCount: number, maxWait: number) {
    this.#log = log;
    this.#wakers = wakers;
    this.#maxCount = maxCount;
    this.#maxWait = maxWait;
  }

  append(signals: readonly Signal[], owner: object): PublishResult[] | Promise<PublishResult[]> {
    if (signals.length > this.#maxCount) {
      const message = `${signals.length} signals at once are more than the memory store's maxCount of ${this.#maxCount}`;
      throw new SigError("limit_exceeded", message);
    }
    const results = this.#blocked.size === 0 ? this.#tryAppend(signals) : undefined;
    if (results !== undefined) return results;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#refuse([blocked], this.#full()), this.#maxWait);
      const blocked: Blocked = { signals, owner, resolve, reject, timer };
      this.#blocked.add(blocked);
    });
  }

  /** A subscription may have stopped needing signals up to a position. */
  released(through: number): void {
    this.#log.released(through);
    this.#admit();
  }

  #admit(): void {
    for (const blocked of this.#blocked) {
      const results = this.#tryAppend(blocked.signals);
      if (results === undefined) return;
      this.#blocked.delete(blocked);
      clearTimeout(blocked.timer);
      blocked.resolve(results);
    }
  }

  /** Rejects the waiting calls of a connection that has closed. */
  withdraw(owner: object, error: SigError): void {
    this.#refuse(
      [...this.#blocked].filter((blocked) => blocked.owner === owner),
      error,
    );
  }

  #tryAppend(signals: readonly Signal[]): PublishResult[] | undefined {
    const log = this.#log;
    // Looked up first: making room could remove the very signal that one of these repeats.
    const results = new Array<PublishResult>(signals.length);
    let fresh = 0;
    for (let index = 0; index < signals.length; index++) {
      const first = log.find(signals[index] as Signal);
      if (first === 0) fresh++;
      else results[index] = { position: first, duplicate: true };
    }
    if (!log.makeRoom(fresh)) return undefined;
    const { head } = log;
    for (let index = 0; index < signals.length; index++) {
      if (results[index] !== undefined) continue;
      const signal = signals[index] as Signal;
      const first = index > 0 ? log.find(signal) : 0;
      results[index] = { position: first || log.add(signal), duplicate: first > 0 };
    }
    if (fresh > 0) this.#wakers.appended(head, log.head, signals);
    return results;
  }

  #refuse(calls: readonly Blocked[], error: SigError): void {
    for (const blocked of calls) {
      this.#blocked.delete(blocked);
      clearTimeout(blocked.timer);
      blocked.reject(error);
    }
    this.#admit();
  }

  #full(): SigError {
    return new SigError(
      "backpressure",
      `the memory store is full: subscriptions still need all of its ${this.#maxCount} signals. ` +
        "Publish more slowly, clear dead letters, remove subscriptions that no longer run, or use a durable store",
    );
  }
}
