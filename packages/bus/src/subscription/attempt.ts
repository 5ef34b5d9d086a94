import type { AttemptOutcome, Handler, SigError, Signal, SubscriptionContext } from "@sig/core";
import type { AttemptHooks } from "../handling/attempt-hooks.js";
import { Context } from "../handling/context.js";
import type { Effects } from "../publishing/effects.js";
import { isThenable } from "../runtime/runtime.js";
import type { Delivery } from "../store/consumer.js";
import type { Settings } from "./options.js";

/** What an attempt is part of. Each attempt calls one of the first three once, and then `ended`. */
export interface Supervisor {
  readonly settings: Settings;
  readonly effects: Effects;
  readonly hooks: AttemptHooks | undefined;
  succeeded(attempt: Attempt): void;
  failed(attempt: Attempt, error: unknown): void;
  /** It was stopped for a reason that is not the signal's fault. */
  interrupted(attempt: Attempt): void;
  /** The handler has stopped or been given up on, so its slot is free. */
  ended(attempt: Attempt): void;
  /** The handler threw after it had acknowledged. */
  failedLate(attempt: Attempt, error: unknown): void;
  /**
   * Whether the success of a handler whose lease has run out still counts. If it comes after the attempt has ended, it
   * is one more call of `succeeded`.
   */
  takesLateSuccess(attempt: Attempt): boolean;
}

/** One call of a subscription's handler. */
export class Attempt {
  readonly delivery: Delivery;
  readonly signal: Signal;
  /** When it began, by `elapsed()`. */
  readonly began: number;
  /** How many seeks its subscription had heard of by then. */
  readonly epoch: number;
  /** When it times out. Infinity once it has been aborted. */
  deadline: number;
  /** It has failed together with others, so the failure may not be its own, and cannot be its last. */
  inCompany = false;
  readonly #supervisor: Supervisor;
  readonly #context: AttemptContext;
  #verdict: "none" | "succeeded" | "other" = "none";
  #returned = false;
  #ended = false;
  /** It has called `fail` or thrown, whether or not that counted. */
  #disowned = false;
  #abortedBy: SigError | undefined;
  /** What it has failed with, if that counted. */
  #failure: AttemptOutcome | undefined;
  #tellHooks: ReturnType<AttemptHooks> | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(supervisor: Supervisor, delivery: Delivery, signal: Signal, now: number, epoch: number) {
    this.delivery = delivery;
    this.signal = signal;
    this.began = now;
    this.epoch = epoch;
    this.deadline = now + supervisor.settings.timeout;
    this.#supervisor = supervisor;
    this.#context = new AttemptContext(this, supervisor);
  }

  /** Whether the handler can still succeed or fail. */
  get undecided(): boolean {
    return this.#verdict === "none" && this.#abortedBy === undefined;
  }

  /** A handler that may have seen the abort may have returned because of it, with its work undone. */
  get #maySucceedLate(): boolean {
    if (this.#abortedBy?.code !== "lease_lost" || this.#disowned || this.#verdict === "succeeded") return false;
    return !Context.isWatched(this.#context) && this.#supervisor.takesLateSuccess(this);
  }

  run(handler: Handler<Signal, SubscriptionContext>): void {
    const context = this.#context;
    const { subscription, attempt, position } = context;
    this.#tellHooks = this.#supervisor.hooks?.({ subscription, attempt, position, signal: this.signal, context });
    try {
      const result = handler(this.signal, context);
      if (!isThenable(result)) this.#return();
      else {
        result.then(
          () => this.#return(),
          (error: unknown) => this.#throw(error),
        );
      }
    } catch (error) {
      this.#throw(error);
    }
  }

  ack(): void {
    if (!this.undecided && !this.#maySucceedLate) return;
    this.#verdict = "succeeded";
    this.#supervisor.succeeded(this);
    if (this.#returned) this.end();
  }

  fail(error: unknown): void {
    this.#disowned = true;
    if (!this.undecided) return;
    this.#verdict = "other";
    this.#failure = { ok: false, error };
    this.#supervisor.failed(this, error);
    if (this.#returned) this.end();
  }

  /** Tells the handler to stop. It is waited for until the grace ends, but only a late success can still count. */
  abort(reason: SigError): void {
    if (this.#abortedBy !== undefined || this.#ended) return;
    this.#abortedBy = reason;
    this.deadline = Number.POSITIVE_INFINITY;
    if (!this.#returned) this.#graceTimer = setTimeout(() => this.end(), this.#supervisor.settings.grace);
    Context.abort(this.#context, reason);
    if (this.#returned) this.end();
  }

  /** It then counts as having seen the abort. */
  whenAborted(listener: (reason: SigError) => void): void {
    this.#context.cancellation.addEventListener("abort", () => this.#abortedBy && listener(this.#abortedBy));
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    if (this.#graceTimer !== undefined) clearTimeout(this.#graceTimer);
    if (this.#verdict === "none") {
      this.#verdict = "other";
      if (this.#abortedBy?.code === "timeout") this.#supervisor.failed(this, this.#abortedBy);
      else this.#supervisor.interrupted(this);
    }
    this.#tellHooks?.(
      this.#verdict === "succeeded" ? { ok: true } : (this.#failure ?? { ok: false, error: this.#abortedBy }),
    );
    this.#supervisor.ended(this);
  }

  #return(): void {
    this.#returned = true;
    if (this.#supervisor.settings.ack === "auto") this.ack();
    if (!this.undecided) this.end();
  }

  #throw(error: unknown): void {
    this.#returned = true;
    if (this.#verdict === "succeeded") this.#supervisor.failedLate(this, error);
    this.fail(error);
    this.end();
  }
}

/** The attempt that a subscription's handler was given this context for. */
export function attemptOf(context: SubscriptionContext): Attempt {
  return AttemptContext.attemptOf(context as AttemptContext);
}

class AttemptContext extends Context<string> implements SubscriptionContext<unknown> {
  readonly #attempt: Attempt;
  readonly #effects: Effects;

  constructor(attempt: Attempt, { settings, effects }: Supervisor) {
    const { record, attempts } = attempt.delivery;
    super(settings.name, attempts + 1, record.position, attempt.signal, effects);
    this.#attempt = attempt;
    this.#effects = effects;
  }

  static attemptOf(context: AttemptContext): Attempt {
    return context.#attempt;
  }

  get once(): (transaction: unknown) => Promise<boolean> {
    return (transaction) => this.#effects.once(transaction, this.subscription, this.position);
  }

  get onceSync(): (database: unknown) => boolean {
    return (database) => this.#effects.onceSync(database, this.subscription, this.position);
  }

  get ack(): () => void {
    return () => this.#attempt.ack();
  }

  get fail(): (error: unknown) => void {
    return (error) => this.#attempt.fail(error);
  }
}
