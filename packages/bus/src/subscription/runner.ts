import { type Handler, SigError, type Signal, type SubscriptionContext } from "@sig/core";
import { show } from "@sig/core/internal";
import type { Parse } from "../definitions/interests.js";
import { attemptHooksOf } from "../handling/attempt-hooks.js";
import { isAddressed, passesFilter, type Selection } from "../handling/selection.js";
import type { Effects } from "../publishing/effects.js";
import type { Matcher } from "../routing/matcher.js";
import { handlerFailed } from "../runtime/events.js";
import type { Runtime } from "../runtime/runtime.js";
import type { CommonOptions, Consumer, Delivery, ExchangeResult } from "../store/consumer.js";
import { after, elapsed, type Timer } from "../timing/clock.js";
import { nextTurn } from "../timing/next-turn.js";
import { TokenBucket } from "../timing/token-bucket.js";
import { Attempt, type Supervisor } from "./attempt.js";
import { capacity } from "./capacity.js";
import { Claims, type Worker } from "./claims.js";
import type { Follower } from "./followers.js";
import type { Isolation } from "./isolation.js";
import type { Settings } from "./options.js";
import { Outcomes } from "./outcomes.js";
import { hintsOf } from "./retry.js";
import { Running } from "./running.js";
import { Suspects } from "./suspects.js";

/** What a runner is made of. */
export interface Parts {
  readonly runtime: Runtime;
  readonly isolation: Isolation;
  readonly effects: Effects;
  readonly consumer: Consumer;
  readonly settings: Settings;
  readonly matches: Matcher;
  readonly parse: Parse;
  readonly selection: Selection;
  readonly handler: Handler<Signal, SubscriptionContext>;
  /** Told whenever it hands back what it has not started. */
  readonly halted: (() => void) | undefined;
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
  readonly #suspects: Suspects;
  readonly #bucket: TokenBucket | undefined;
  /** The next to start is at the end, so that one that has started can be let go. */
  #pending: Delivery[] = [];
  #filling = false;
  #pausedForAll = false;
  /** What holds for all processes, which another may have set. */
  #common: CommonOptions;
  /** How many seeks it has heard of. */
  #epoch = 0;
  #sliceEnd = 0;
  #tokenTimer: Timer | undefined;

  constructor(parts: Parts) {
    const { runtime, settings } = parts;
    this.#parts = parts;
    this.#bucket = settings.rateLimit && new TokenBucket(settings.rateLimit);
    this.running = new Running(settings.timeout);
    this.#common = settings;
    const worker: Worker = {
      // While it is paused for all it keeps asking, since only an answer tells of a resume.
      capacity: (settled) =>
        this.#state === "active" ? capacity(settings, this.#common, this.running.size, settled) : 0,
      received: (result) => this.#received(result),
      lapsed: () => this.#loseLease(() => true),
    };
    this.claims = new Claims(runtime, parts.consumer, worker, settings.lease);
    this.#outcomes = new Outcomes(this.claims, settings, runtime.events);
    this.#supervisor = this.#asSupervisor();
    this.#suspects = new Suspects({
      claims: this.claims,
      outcomes: this.#outcomes,
      isolation: parts.isolation,
      conditions: runtime.conditions,
      maxAttempts: settings.maxAttempts,
      excused: runtime.capabilities.wideRecovery ? 1 : 0,
      active: () => this.active,
      idle: () => this.running.size === 0,
      start: (delivery) => this.#start(delivery, elapsed()),
      crashed: (delivery, error) => this.#refused(delivery, delivery.attempts, error),
    });
  }

  get active(): boolean {
    return this.#state === "active" && !this.#pausedForAll;
  }

  get closing(): boolean {
    return this.#state === "closing";
  }

  /** Whether the store knows of everything that has been finished or let go. */
  get flushed(): boolean {
    return this.#suspects.count === 0 && this.claims.flushed;
  }

  /** Whether it has nothing left to do up to a position. While it is halted, that is only what is running. */
  settledThrough(position: number, follower: Follower): boolean {
    // A pause for all may have ended since it last heard.
    if (this.#state === "active" && follower.through < (this.#pausedForAll ? 0 : position)) return false;
    if (!this.active && !this.claims.told) return false;
    for (const { delivery } of this.running.attempts) if (delivery.record.position <= position) return false;
    return true;
  }

  /** Starts nothing more, and hands back what has not started. */
  halt(state: "paused" | "closing"): void {
    if (this.#state !== "closing") this.#state = state;
    this.#handBack();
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
      const now = elapsed();
      if (now >= this.claims.validUntil || !this.#withinSlice(now) || !this.#hasToken(now)) break;
      const delivery = this.#pending.pop() as Delivery;
      if (this.#suspects.includes(delivery)) void this.#suspects.run(delivery);
      else this.#start(delivery, now);
    }
    this.#filling = false;
    // Under a rate limit, each start makes room for another claim.
    if (this.#bucket !== undefined) this.claims.topUp();
  };

  #handBack(): void {
    for (const delivery of this.#pending.splice(0)) this.claims.handBack(delivery);
    clearTimeout(this.#tokenTimer);
    this.#tokenTimer = undefined;
    this.#parts.halted?.();
    this.#parts.runtime.conditions.changed();
  }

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
    this.#tokenTimer ??= after(wait, () => {
      this.#tokenTimer = undefined;
      this.fill();
    });
    return false;
  }

  #start(delivery: Delivery, now: number): void {
    let signal: Signal | undefined;
    try {
      signal = this.#select(delivery);
    } catch (error) {
      this.#refused(delivery, delivery.attempts + 1, error);
      this.#outcomes.failed(delivery, error);
      return;
    }
    if (signal === undefined) {
      this.#outcomes.skipped(delivery);
      return;
    }
    const attempt = new Attempt(this.#supervisor, delivery, signal, now, this.#epoch);
    this.#bucket?.take();
    this.#parts.isolation.started();
    this.running.add(attempt);
    attempt.run(this.#parts.handler);
  }

  /** Tells the hooks of an attempt that has failed with no handler running here. */
  #refused({ record: { position, signal } }: Delivery, attempt: number, error: unknown): void {
    const subscription = this.#parts.settings.name;
    this.#supervisor.hooks?.({ subscription, attempt, position, signal, context: undefined })({ ok: false, error });
  }

  /** The signal as the handler should get it, or nothing if the subscription does not want it. */
  #select({ record }: Delivery): Signal | undefined {
    const { selection, matches, parse } = this.#parts;
    if (record.signal === undefined) throw record.error;
    // The store has matched it, but may not know its addresses, and a retry may date from before a change.
    if (!matches(record.signal.type) || !isAddressed(this.#common, record.signal)) return undefined;
    const signal = parse(record.signal);
    return passesFilter(selection, signal) ? signal : undefined;
  }

  #received({ deliveries, lost, ended, paused = false, sought, common }: ExchangeResult): void {
    this.#pausedForAll = paused;
    this.#common = common ?? this.#parts.settings;
    if (sought) this.#sought();
    if (ended !== undefined) this.#parts.ended(ended);
    if (lost.length > 0) this.#dropLost();
    this.#pending = deliveries.toReversed().concat(this.#pending);
    if (lost.length > 0) this.#loseLease(({ delivery }) => !this.claims.holds(delivery));
    if (this.active) this.fill();
    else this.#handBack();
  }

  #dropLost(): void {
    this.#pending = this.#pending.filter((one) => this.claims.holds(one));
  }

  #sought(): void {
    const { name } = this.#parts.settings;
    this.#epoch++;
    this.#handBack();
    const error = leaseLost(name, "has been sought, so this attempt no longer counts");
    for (const attempt of [...this.running.attempts]) attempt.abort(error);
  }

  #loseLease(which: (attempt: Attempt) => boolean): void {
    const attempts = [...this.running.attempts].filter((attempt) => attempt.undecided && which(attempt));
    if (attempts.length === 0) return;
    const { settings, runtime } = this.#parts;
    const error = leaseLost(settings.name, `lost its lease, so ${attempts.length} running signals may repeat`);
    runtime.events.report(error);
    for (const attempt of attempts) attempt.abort(error);
  }

  #takesLateSuccess({ delivery, epoch }: Attempt): boolean {
    const { runtime, settings } = this.#parts;
    if (!runtime.capabilities.lateSuccess || epoch !== this.#epoch) return false;
    // To settle it under a later attempt's hands would start the key's next signal beside that one.
    return !settings.ordered || (this.claims.at(delivery.record.position) ?? delivery) === delivery;
  }

  #succeeded(attempt: Attempt): void {
    const { delivery, signal } = attempt;
    const late = !this.claims.holds(delivery) && this.#takesLateSuccess(attempt);
    this.#outcomes.handled(delivery, signal, late);
    // This process may have claimed it again meanwhile.
    if (late) this.#dropLost();
  }

  #asSupervisor(): Supervisor {
    const { settings, effects, isolation, runtime } = this.#parts;
    return {
      settings,
      effects,
      hooks: attemptHooksOf(runtime),
      succeeded: (attempt) => this.#succeeded(attempt),
      takesLateSuccess: (attempt) => this.#takesLateSuccess(attempt),
      failed: ({ delivery, began, inCompany }, error) => {
        if (this.closing && hintsOf(error).code === "closed") this.#outcomes.interrupted(delivery);
        else this.#outcomes.failed(delivery, error, { took: elapsed() - began, inCompany });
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

function leaseLost(subscription: string, what: string): SigError {
  return new SigError("lease_lost", `subscription ${show(subscription)} ${what}`, { details: { subscription } });
}
