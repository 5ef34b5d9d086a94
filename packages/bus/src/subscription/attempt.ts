import type { Handler, SigError, Signal, SubscriptionContext } from "@sig/core";
import { Context } from "../handling/context.js";
import type { PublishEffect } from "../publishing/effects.js";
import { isThenable } from "../runtime/runtime.js";
import type { Delivery } from "../store/consumer.js";
import type { Settings } from "./options.js";

/** What an attempt is part of. Each attempt calls one of the first three once, and then `ended`. */
export interface Supervisor {
  readonly settings: Settings;
  readonly publishEffect: PublishEffect;
  succeeded(attempt: Attempt): void;
  failed(attempt: Attempt, error: unknown): void;
  /** It was stopped for a reason that is not the signal's fault. */
  interrupted(attempt: Attempt): void;
  /** The handler has stopped or been given up on, so its slot is free. */
  ended(attempt: Attempt): void;
  /** The handler threw after it had acknowledged. */
  failedLate(attempt: Attempt, error: unknown): void;
}

/** One call of a subscription's handler. */
export class Attempt {
  readonly delivery: Delivery;
  readonly signal: Signal;
  /** When it times out, by `performance.now()`. Infinity once it has been aborted. */
  deadline: number;
  readonly #supervisor: Supervisor;
  readonly #context: AttemptContext;
  #verdict: "none" | "succeeded" | "other" = "none";
  #returned = false;
  #ended = false;
  #abortedBy: SigError | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(supervisor: Supervisor, delivery: Delivery, signal: Signal, now: number) {
    this.delivery = delivery;
    this.signal = signal;
    this.deadline = now + supervisor.settings.timeout;
    this.#supervisor = supervisor;
    this.#context = new AttemptContext(this, supervisor);
  }

  /** Whether the handler can still succeed or fail. */
  get undecided(): boolean {
    return this.#verdict === "none" && this.#abortedBy === undefined;
  }

  run(handler: Handler<Signal, SubscriptionContext>): void {
    try {
      const result = handler(this.signal, this.#context);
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
    if (!this.undecided) return;
    this.#verdict = "succeeded";
    this.#supervisor.succeeded(this);
    if (this.#returned) this.end();
  }

  fail(error: unknown): void {
    if (!this.undecided) return;
    this.#verdict = "other";
    this.#supervisor.failed(this, error);
    if (this.#returned) this.end();
  }

  /** Tells the handler to stop. What it answers from now on is ignored, but it is waited for until the grace ends. */
  abort(reason: SigError): void {
    if (this.#abortedBy !== undefined || this.#ended) return;
    this.#abortedBy = reason;
    this.deadline = Number.POSITIVE_INFINITY;
    if (!this.#returned) this.#graceTimer = setTimeout(() => this.end(), this.#supervisor.settings.grace);
    this.#context.cancellation.abort(reason);
    if (this.#returned) this.end();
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
    this.#supervisor.ended(this);
  }

  #return(): void {
    this.#returned = true;
    if (!this.undecided) this.end();
    else if (this.#supervisor.settings.ack === "auto") this.ack();
  }

  #throw(error: unknown): void {
    this.#returned = true;
    if (this.#verdict === "succeeded") this.#supervisor.failedLate(this, error);
    this.fail(error);
    this.end();
  }
}

class AttemptContext extends Context<string> implements SubscriptionContext {
  readonly #attempt: Attempt;

  constructor(attempt: Attempt, { settings, publishEffect }: Supervisor) {
    const { record, attempts } = attempt.delivery;
    super(settings.name, attempts + 1, record.position, attempt.signal, publishEffect);
    this.#attempt = attempt;
  }

  get ack(): () => void {
    return () => this.#attempt.ack();
  }

  get fail(): (error: unknown) => void {
    return (error) => this.#attempt.fail(error);
  }
}
