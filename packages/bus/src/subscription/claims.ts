import { TransientMap } from "@sig/core/internal";
import type { Runtime } from "../runtime/runtime.js";
import type { Consumer, Delivery, ExchangeResult, Outcome } from "../store/consumer.js";
import { nextTurn } from "../timing/next-turn.js";

/** The side that does the work. */
export interface Worker {
  /** How many claims it would like to hold, given how many it has `settled` since the last exchange. */
  capacity(settled: number): number;
  /** An exchange has succeeded: these claims are new, and those that it no longer `holds` are gone. */
  received(deliveries: readonly Delivery[], anyLost: boolean): void;
  /** The lease has not been renewed in time, so another process may have the claims. */
  lapsed(): void;
  ended(reason: "updated" | "removed"): void;
}

/** How far a subscription has come, for one who waits for it. */
export interface Follower {
  /** Everything up to here is settled, as of an exchange that began after the following did. */
  through: number;
  stop(): void;
}

interface Report {
  readonly outcome: Outcome;
  readonly stored: ((accepted: boolean) => void) | undefined;
}

const FIRST_RETRY = 25;
const LONGEST_RETRY = 1000;
/** This many failures in a row are an outage, which `close` does not wait out. */
const OUTAGE = 4;
/** How often to ask again while `idle` waits for work that this process does not have. */
const PROGRESS_POLL = 25;

/** What one subscription holds in this process, and the exchanges with the store that keep that true. */
export class Claims {
  /** Until when no other process can have these claims, by `performance.now()`. */
  validUntil = 0;
  readonly #runtime: Runtime;
  readonly #consumer: Consumer;
  readonly #worker: Worker;
  readonly #lease: number;
  readonly #held = new TransientMap<number, Delivery>();
  #reports: Report[] = [];
  /** The store has to be told something, or the lease renewed. */
  #due = false;
  /** The store may have something to claim. */
  #woken = true;
  #busy = false;
  #stopped = false;
  #sending = 0;
  #failures = 0;
  readonly #followers = new Set<Follower>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lapseTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(runtime: Runtime, consumer: Consumer, worker: Worker, lease: number) {
    this.#runtime = runtime;
    this.#consumer = consumer;
    this.#worker = worker;
    this.#lease = lease;
  }

  /** Whether no exchange is under way or needed. */
  get flushed(): boolean {
    return !this.#busy && !this.#due;
  }

  /** Whether the store has every outcome so far, or will never be told. */
  get told(): boolean {
    return this.#stopped || (this.#reports.length === 0 && this.#sending === 0);
  }

  get failing(): boolean {
    return this.#failures >= OUTAGE;
  }

  holds(delivery: Delivery): boolean {
    return this.#held.get(delivery.record.position) === delivery;
  }

  wake(): void {
    this.#woken = true;
    this.#schedule();
  }

  /** The worker's capacity may have grown, though it has nothing to report. */
  topUp(): void {
    this.#schedule();
  }

  /** Sends an outcome with the next exchange. `stored` learns whether the claim was still ours. */
  report(delivery: Delivery, outcome: Outcome, stored?: (accepted: boolean) => void): void {
    if (!this.holds(delivery)) {
      stored?.(false);
      return;
    }
    if (outcome.kind !== "start") this.#held.delete(outcome.position);
    this.#reports.push({ outcome, stored });
    this.#demand();
  }

  handBack(delivery: Delivery): void {
    if (!this.holds(delivery)) return;
    this.#held.delete(delivery.record.position);
    this.#demand();
  }

  followProgress(): Follower {
    const follower: Follower = { through: -1, stop: () => this.#followers.delete(follower) };
    this.#followers.add(follower);
    this.#demand();
    return follower;
  }

  async close(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    clearTimeout(this.#lapseTimer);
    this.#held.clear();
    for (const { stored } of this.#reports.splice(0)) stored?.(false);
    this.#runtime.conditions.changed();
    await this.#consumer.close();
  }

  #demand(): void {
    this.#due = true;
    this.#schedule();
  }

  #schedule(): void {
    if (this.#busy || this.#stopped) return;
    if (!this.#due && !(this.#woken && this.#worker.capacity(0) > this.#held.size)) return;
    this.#busy = true;
    // A turn later, so that the outcomes of this turn go together.
    nextTurn(() => void this.#exchange());
  }

  async #exchange(): Promise<void> {
    if (this.#stopped) return;
    const reports = this.#reports;
    const followers = [...this.#followers];
    const limit = Math.max(0, this.#worker.capacity(reports.length) - this.#held.size);
    const began = performance.now();
    this.#reports = [];
    this.#sending = reports.length;
    this.#due = false;
    if (limit > 0) this.#woken = false;
    let result: ExchangeResult;
    try {
      const outcomes = reports.map(({ outcome }) => outcome);
      result = await this.#consumer.exchange({
        outcomes,
        held: [...this.#held.keys()],
        limit,
        wantProgress: followers.length > 0,
      });
    } catch (error) {
      this.#reports = [...reports, ...this.#reports];
      this.#retryAfter(error);
      return;
    }
    this.#sending = 0;
    this.#failures = 0;
    this.validUntil = began + this.#lease;
    for (const follower of followers) follower.through = result.settledThrough ?? -1;
    this.#apply(reports, result);
    this.#busy = false;
    this.#setTimers(result.wakeIn);
    this.#schedule();
    this.#runtime.conditions.changed();
  }

  #apply(reports: readonly Report[], { lost, deliveries, ended }: ExchangeResult): void {
    const gone = new Set(lost);
    if (gone.size > 0) {
      for (const position of gone) this.#held.delete(position);
      // These were reported during the exchange. They must not be taken for the outcomes of a new claim.
      const stale = this.#reports.filter(({ outcome }) => gone.has(outcome.position));
      this.#reports = this.#reports.filter(({ outcome }) => !gone.has(outcome.position));
      for (const { stored } of stale) stored?.(false);
    }
    for (const { outcome, stored } of reports) stored?.(!gone.has(outcome.position));
    if (this.#stopped) return;
    for (const delivery of deliveries) this.#held.set(delivery.record.position, delivery);
    if (ended !== undefined) this.#worker.ended(ended);
    this.#worker.received(deliveries, gone.size > 0);
  }

  #retryAfter(error: unknown): void {
    if (this.#stopped) {
      for (const { stored } of this.#reports.splice(0)) stored?.(false);
      return;
    }
    if (this.#failures === 0) this.#runtime.events.reportStore(error);
    const wait = Math.min(FIRST_RETRY * 2 ** this.#failures++, LONGEST_RETRY, this.#lease / 3);
    this.#woken = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#exchange(), wait);
    this.#runtime.conditions.changed();
  }

  #setTimers(wakeIn: number | undefined): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#lapseTimer);
    if (this.#stopped) return;
    if (wakeIn !== undefined && wakeIn <= 0) this.#woken = true;
    const waits = wakeIn !== undefined && wakeIn > 0 ? [Math.min(wakeIn, this.#lease)] : [];
    if (this.#followers.size > 0) waits.push(PROGRESS_POLL);
    if (this.#held.size > 0) {
      const left = this.validUntil - performance.now();
      waits.push(left - (this.#lease * 3) / 4);
      this.#lapseIn(left);
    }
    if (waits.length === 0) return;
    this.#timer = setTimeout(
      () => {
        this.#woken = true;
        this.#demand();
      },
      Math.max(0, Math.min(...waits)),
    );
  }

  /**
   * In two steps, so that after a blocked event loop the store has time to say whether the claims are still ours. To
   * abort unasked would repeat the handler that blocked it, for ever and with no attempt used.
   */
  #lapseIn(left: number): void {
    const last = left > 0 ? Math.min(left, this.#lease / 4) : this.#lease / 4;
    this.#lapseTimer = setTimeout(
      () => {
        this.#lapseTimer = setTimeout(() => this.#worker.lapsed(), last);
      },
      Math.max(0, left - last),
    );
  }
}
