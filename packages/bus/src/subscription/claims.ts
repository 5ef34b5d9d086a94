import { TransientMap } from "@sig/core/internal";
import { Outage } from "../runtime/outage.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Consumer, Delivery, ExchangeResult, Outcome } from "../store/consumer.js";
import { after, elapsed, type Timer } from "../timing/clock.js";
import { nextTurn } from "../timing/next-turn.js";
import { errorData } from "./error-data.js";
import { type Follower, Followers } from "./followers.js";
import { Lapse } from "./lapse.js";

/** The side that does the work. */
export interface Worker {
  /** How many claims it would like to hold, given how many it has `settled` since the last exchange. */
  capacity(settled: number): number;
  /** An exchange has succeeded: its deliveries are new, and if any are `lost`, those that it no longer `holds` are gone. */
  received(result: ExchangeResult): void;
  /** The lease has not been renewed in time, so another process may have the claims. */
  lapsed(): void;
}

/** Learns whether the store has taken an outcome. */
type Stored = (accepted: boolean) => void;

interface Report {
  readonly outcome: Outcome;
  readonly stored: Stored | undefined;
}

const FIRST_RETRY = 25;
const LONGEST_RETRY = 1000;
/** This many failures in a row are an outage, which `close` does not wait out. */
const OUTAGE = 4;
/** How often to ask again while `idle` waits for work that this process does not have. */
const PROGRESS_POLL = 25;

/** What one subscription holds in this process, and the exchanges with the store that keep that true. */
export class Claims {
  /** Until when no other process can have these claims, by `elapsed()`. */
  validUntil = 0;
  /** What the latest attempt that failed has thrown, until the store is told. */
  lastFailure: { readonly error: unknown } | undefined;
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
  #anyLate = false;
  readonly #outage: Outage;
  readonly #followers = new Followers();
  readonly #lapse: Lapse;
  #timer: Timer | undefined;

  constructor(runtime: Runtime, consumer: Consumer, worker: Worker, lease: number) {
    this.#runtime = runtime;
    this.#consumer = consumer;
    this.#worker = worker;
    this.#lease = lease;
    this.#outage = new Outage(runtime.events);
    this.#lapse = new Lapse(lease, () => worker.lapsed());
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
    return this.#outage.failures >= OUTAGE;
  }

  holds(delivery: Delivery): boolean {
    return this.#held.get(delivery.record.position) === delivery;
  }

  /** The delivery by which it holds a signal now. */
  at(position: number): Delivery | undefined {
    return this.#held.get(position);
  }

  /** With `changed`, it exchanges even if it has no room. */
  wake(changed?: boolean): void {
    this.#woken = true;
    if ((changed === true && this.#held.size > 0) || this.#followers.any) this.#due = true;
    this.#schedule();
  }

  /** The worker's capacity may have grown, though it has nothing to report. */
  topUp(): void {
    this.#schedule();
  }

  /** Sends an outcome with the next exchange. `stored` learns whether the claim was still ours. */
  report(delivery: Delivery, outcome: Outcome, stored?: Stored): void {
    if (this.holds(delivery)) this.#send(outcome, stored);
    else stored?.(false);
  }

  /** Reports the success of a claim that it has lost. */
  reportLate(position: number, stored?: Stored): void {
    this.#anyLate = true;
    if (this.#stopped) stored?.(false);
    else this.#send({ kind: "done", position }, stored);
  }

  handBack(delivery: Delivery): void {
    if (!this.holds(delivery)) return;
    this.#held.delete(delivery.record.position);
    this.#demand();
  }

  followProgress(target: number): Follower {
    const follower = this.#followers.add(target);
    this.#demand();
    return follower;
  }

  /** Resolves once it has heard how the subscription stands now, or cannot. */
  async refresh(): Promise<void> {
    const follower = this.followProgress(0);
    await this.#runtime.conditions.until(() => follower.through >= 0 || this.#stopped || this.failing);
    follower.stop();
  }

  async close(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    this.#lapse.cancel();
    this.#held.clear();
    this.#drop(() => true);
    this.#runtime.conditions.changed();
    await this.#consumer.close();
  }

  #send(outcome: Outcome, stored: Stored | undefined): void {
    if (outcome.kind !== "start") this.#held.delete(outcome.position);
    this.#reports.push({ outcome, stored });
    this.#demand();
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
    const { lastFailure } = this;
    const wantProgress = this.#followers.any;
    const progressed = wantProgress ? this.#followers.asking() : undefined;
    const limit = Math.max(0, this.#worker.capacity(reports.length) - this.#held.size);
    const began = elapsed();
    this.#reports = [];
    this.lastFailure = undefined;
    this.#sending = reports.length;
    this.#due = false;
    if (limit > 0) this.#woken = false;
    let result: ExchangeResult;
    try {
      const request = {
        outcomes: reports.map(({ outcome }) => outcome),
        held: [...this.#held.keys()],
        limit,
        wantProgress,
      };
      result = await this.#consumer.exchange(
        lastFailure === undefined ? request : { ...request, lastFailure: errorData(lastFailure.error) },
      );
    } catch (error) {
      this.#reports = [...reports, ...this.#reports];
      this.lastFailure ??= lastFailure;
      this.#retryAfter(error);
      return;
    }
    this.#sending = 0;
    this.#outage.over();
    this.validUntil = began + this.#lease;
    progressed?.(result.settledThrough ?? 0);
    this.#apply(reports, result);
    this.#busy = false;
    this.#setTimers(result.wakeIn);
    this.#schedule();
    this.#runtime.conditions.changed();
  }

  #apply(reports: readonly Report[], result: ExchangeResult): void {
    const gone = new Set(result.lost);
    let { deliveries } = result;
    for (const position of gone) this.#held.delete(position);
    // What was reported during the exchange must not be taken for the outcome of a new claim.
    if (result.sought) this.#drop(() => true);
    else if (gone.size > 0) {
      const { lateSuccess = false } = this.#runtime.capabilities;
      this.#drop(({ position, kind }) => gone.has(position) && !(lateSuccess && kind === "done"));
    }
    // A success that is about to be reported late settles a new claim on that signal too.
    if (this.#anyLate || gone.size > 0) {
      const done = new Set(this.#reports.map(({ outcome }) => outcome.position));
      deliveries = deliveries.filter(({ record }) => !done.has(record.position));
      this.#anyLate = false;
    }
    for (const { outcome, stored } of reports) stored?.(!gone.has(outcome.position));
    if (this.#stopped) return;
    for (const delivery of deliveries) this.#held.set(delivery.record.position, delivery);
    this.#worker.received(deliveries === result.deliveries ? result : { ...result, deliveries });
  }

  #drop(which: (outcome: Outcome) => boolean): void {
    const dropped = this.#reports.filter(({ outcome }) => which(outcome));
    this.#reports = this.#reports.filter(({ outcome }) => !which(outcome));
    for (const { stored } of dropped) stored?.(false);
  }

  #retryAfter(error: unknown): void {
    if (this.#stopped) {
      this.#drop(() => true);
      return;
    }
    const wait = Math.min(FIRST_RETRY * 2 ** this.#outage.failures, LONGEST_RETRY, this.#lease / 3);
    this.#outage.failed(error);
    this.#woken = true;
    clearTimeout(this.#timer);
    this.#timer = after(wait, () => void this.#exchange());
    this.#runtime.conditions.changed();
  }

  #setTimers(wakeIn: number | undefined): void {
    clearTimeout(this.#timer);
    this.#lapse.cancel();
    if (this.#stopped) return;
    if (wakeIn !== undefined && wakeIn <= 0) this.#woken = true;
    const waits = wakeIn !== undefined && wakeIn > 0 ? [wakeIn] : [];
    if (this.#followers.any) waits.push(PROGRESS_POLL);
    if (this.#held.size > 0) {
      const left = this.validUntil - elapsed();
      waits.push(left - (this.#lease * 3) / 4);
      this.#lapse.expectIn(left);
    }
    if (waits.length === 0) return;
    this.#timer = after(Math.min(...waits, this.#lease), () => {
      this.#woken = true;
      this.#demand();
    });
  }
}
