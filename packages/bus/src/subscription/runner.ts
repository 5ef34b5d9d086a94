import { type Handler, SigError, type Signal, type SubscriptionContext } from "@sig/core";
import { MAX_DURATION, show } from "@sig/core/internal";
import type { Parse } from "../definitions/interests.js";
import { isAddressed, passesFilter } from "../handling/selection.js";
import type { PublishEffect } from "../publishing/effects.js";
import type { Matcher } from "../routing/matcher.js";
import { handlerFailed } from "../runtime/events.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Consumer, Delivery } from "../store/consumer.js";
import { nextTurn } from "../timing/next-turn.js";
import { TokenBucket } from "../timing/token-bucket.js";
import { Attempt, type Supervisor } from "./attempt.js";
import { Claims, type Follower, type Worker } from "./claims.js";
import type { Isolation } from "./isolation.js";
import type { Settings } from "./options.js";
import { Outcomes } from "./outcomes.js";
import { hintsOf } from "./retry.js";
import { Running } from "./running.js";

/** What a runner is made of. */
export interface Parts {
  readonly runtime: Runtime;
  readonly isolation: Isolation;
  readonly publishEffect: PublishEffect;
  readonly consumer: Consumer;
  readonly settings: Settings;
  readonly matches: Matcher;
  readonly parse: Parse;
  readonly handler: Handler<Signal, SubscriptionContext>;
  readonly ended: (reason: "updated" | "removed") => void;
}

/** Handlers that do not yield get this long before the event loop has a turn, and outcomes and leases are stored. */
const SLICE = 10;

/** Decides when each claimed signal of a subscription is handled. */
export class Runner {
  readonly claims: Claims;
  readonly running: Running;
  #state: "active" | "paused" | "closing" = "active";
  readonly #parts: Parts;
  readonly #outcomes: Outcomes;
  readonly #supervisor: Supervisor;
  readonly #bucket: TokenBucket | undefined;
  /** The next to start is at the end, so that one that has started can be let go. */
  #pending: Delivery[] = [];
  #filling = false;
  /** Signals that are waiting to run alone, or doing so. */
  #isolated = 0;
  #sliceEnd = 0;
  #tokenTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(parts: Parts) {
    const { runtime, settings } = parts;
    this.#parts = parts;
    this.#bucket = settings.rateLimit && new TokenBucket(settings.rateLimit);
    this.running = new Running(settings.timeout);
    this.claims = new Claims(runtime, parts.consumer, this.#asWorker(), settings.lease);
    this.#outcomes = new Outcomes(this.claims, settings, runtime.events);
    this.#supervisor = this.#asSupervisor();
  }

  get active(): boolean {
    return this.#state === "active";
  }

  get closing(): boolean {
    return this.#state === "closing";
  }

  /** Whether the store knows of everything that has been finished or let go. */
  get flushed(): boolean {
    return this.#isolated === 0 && this.claims.flushed;
  }

  /** Whether it has nothing left to do up to a position. While it is halted, that is only what is running. */
  settledThrough(position: number, follower: Follower): boolean {
    if (this.active ? follower.through < position : !this.claims.told) return false;
    for (const { delivery } of this.running.attempts) if (delivery.record.position <= position) return false;
    return true;
  }

  /** Starts nothing more, and hands back what has not started. */
  halt(state: "paused" | "closing"): void {
    if (this.#state !== "closing") this.#state = state;
    for (const delivery of this.#pending.splice(0)) this.claims.handBack(delivery);
    clearTimeout(this.#tokenTimer);
    this.#tokenTimer = undefined;
    this.#parts.runtime.conditions.changed();
  }

  resume(): void {
    this.#state = "active";
    this.claims.wake();
  }

  /** Starts as many pending signals as the slots, the rate limit and the lease allow. */
  readonly fill = (): void => {
    if (this.#filling) return;
    this.#filling = true;
    const { settings, isolation } = this.#parts;
    while (this.#pending.length > 0 && this.running.size < settings.maxInFlight && !isolation.wanted) {
      const now = performance.now();
      if (now >= this.claims.validUntil || !this.#withinSlice(now) || !this.#hasToken(now)) break;
      const delivery = this.#pending.pop() as Delivery;
      if (delivery.crashes === 0) this.#start(delivery, now);
      else void this.#startAfterCrash(delivery);
    }
    this.#filling = false;
    // Under a rate limit, each start makes room for another claim.
    if (this.#bucket !== undefined) this.claims.topUp();
  };

  #withinSlice(now: number): boolean {
    if (this.#sliceEnd !== 0) return now < this.#sliceEnd;
    this.#sliceEnd = now + SLICE;
    nextTurn(() => {
      this.#sliceEnd = 0;
      this.fill();
    });
    return true;
  }

  #hasToken(now: number): boolean {
    const wait = this.#bucket?.wait(now) ?? 0;
    if (wait === 0) return true;
    this.#tokenTimer ??= setTimeout(
      () => {
        this.#tokenTimer = undefined;
        this.fill();
      },
      Math.min(wait, MAX_DURATION),
    );
    return false;
  }

  #start(delivery: Delivery, now: number): void {
    let signal: Signal | undefined;
    try {
      signal = this.#select(delivery);
    } catch (error) {
      this.#outcomes.failed(delivery, error);
      return;
    }
    if (signal === undefined) {
      this.#outcomes.skipped(delivery);
      return;
    }
    const attempt = new Attempt(this.#supervisor, delivery, signal, now);
    this.#bucket?.take();
    this.#parts.isolation.started();
    this.running.add(attempt);
    attempt.run(this.#parts.handler);
  }

  /** The signal as the handler should get it, or nothing if the subscription does not want it. */
  #select({ record }: Delivery): Signal | undefined {
    const { settings, matches, parse } = this.#parts;
    if (record.signal === undefined) throw record.error;
    // The store has matched it, but a retry may date from before the pattern was updated.
    if (!matches(record.signal.type) || !isAddressed(settings, record.signal)) return undefined;
    const signal = parse(record.signal);
    return passesFilter(settings, signal) ? signal : undefined;
  }

  /**
   * The store has given this signal alone, so it is isolated within its subscription. To blame it for a crash, it has to
   * be alone in the process, which stops the other subscriptions. That is put off until it has been through a second one.
   */
  async #startAfterCrash(delivery: Delivery): Promise<void> {
    const { settings, isolation, runtime } = this.#parts;
    if (delivery.attempts >= settings.maxAttempts) {
      const message = "the process died, or stalled for longer than its lease, while it handled only this signal";
      this.#outcomes.dead(delivery, delivery.attempts, new SigError("crashed", message));
      return;
    }
    if (delivery.crashes === 1 && isolation.members.size > 1) {
      this.#start(delivery, performance.now());
      return;
    }
    const giveUp = (): boolean => !this.active || !this.claims.holds(delivery);
    this.#isolated++;
    await isolation.alone(giveUp, async () => {
      if (!(await this.#outcomes.starting(delivery))) return;
      if (this.active && performance.now() < this.claims.validUntil) this.#start(delivery, performance.now());
      else this.#outcomes.interrupted(delivery);
      // Until the store has the outcome, a crash would still be counted against this signal.
      await runtime.conditions.until(() => this.running.size === 0 && this.claims.told);
    });
    this.claims.handBack(delivery);
    this.#isolated--;
    runtime.conditions.changed();
  }

  #asWorker(): Worker {
    const { settings, runtime, ended } = this.#parts;
    const abort = (which: (attempt: Attempt) => boolean): void => {
      const attempts = [...this.running.attempts].filter((attempt) => attempt.undecided && which(attempt));
      if (attempts.length === 0) return;
      const message = `subscription ${show(settings.name)} lost its lease, so ${attempts.length} running signals will repeat`;
      const error = new SigError("lease_lost", message, { details: { subscription: settings.name } });
      runtime.events.report(error);
      for (const attempt of attempts) attempt.abort(error);
    };
    return {
      // It claims ahead only what it is likely to start soon. That leaves the rest to other processes.
      capacity: (settled) => {
        if (!this.active) return 0;
        const startable = this.running.size + (this.#bucket?.burst ?? settings.maxInFlight);
        return Math.min(settings.maxInFlight, startable) + Math.min(settings.maxPending, 2 * settled);
      },
      received: (deliveries, anyLost) => {
        const waiting = anyLost ? this.#pending.filter((one) => this.claims.holds(one)) : this.#pending;
        this.#pending = deliveries.toReversed().concat(waiting);
        if (anyLost) abort(({ delivery }) => !this.claims.holds(delivery));
        if (this.active) this.fill();
        else this.halt("paused");
      },
      lapsed: () => abort(() => true),
      ended,
    };
  }

  #asSupervisor(): Supervisor {
    const { settings, publishEffect, isolation, runtime } = this.#parts;
    return {
      settings,
      publishEffect,
      succeeded: ({ delivery, signal }) => this.#outcomes.handled(delivery, signal),
      failed: ({ delivery }, error) => {
        if (this.closing && hintsOf(error).code === "closed") this.#outcomes.interrupted(delivery);
        else this.#outcomes.failed(delivery, error);
      },
      interrupted: ({ delivery }) => this.#outcomes.interrupted(delivery),
      ended: (attempt) => {
        this.running.delete(attempt);
        isolation.ended();
        runtime.conditions.changed();
        this.fill();
      },
      failedLate: ({ delivery: { record } }, error) => {
        const who = `subscription ${show(settings.name)}, after it had acknowledged position ${record.position},`;
        runtime.events.report(handlerFailed(who, error, { subscription: settings.name, position: record.position }));
      },
    };
  }
}
