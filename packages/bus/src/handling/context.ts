import type { HandlerContext, Signal } from "@sig/core";
import { Cancellation } from "@sig/core/internal";
import { effectsOf, type PublishEffect } from "../publishing/effects.js";

/** What a handler is given. Its costly members are made when they are first read, since few handlers read them. */
export class Context<Name extends string | undefined = undefined> implements HandlerContext {
  readonly subscription: Name;
  readonly attempt: number;
  readonly position: number;
  readonly #signal: Signal;
  readonly #publishEffect: PublishEffect;
  #publish: HandlerContext["publish"] | undefined;
  #cancellation: Cancellation | undefined;
  #watched = false;

  constructor(subscription: Name, attempt: number, position: number, signal: Signal, publishEffect: PublishEffect) {
    this.subscription = subscription;
    this.attempt = attempt;
    this.position = position;
    this.#signal = signal;
    this.#publishEffect = publishEffect;
  }

  /** Whether a handler has asked for the means to hear of an abort. */
  static isWatched(context: Context<string | undefined>): boolean {
    return context.#watched;
  }

  static abort(context: Context<string | undefined>, reason: unknown): void {
    context.#cancellation ??= new Cancellation();
    context.#cancellation.abort(reason);
  }

  /** For a dispatcher. */
  get cancellation(): Cancellation {
    this.#watched = true;
    this.#cancellation ??= new Cancellation();
    return this.#cancellation;
  }

  get abortSignal(): AbortSignal {
    return this.cancellation.signal;
  }

  get publish(): HandlerContext["publish"] {
    this.#publish ??= effectsOf(this.#signal, this.position, this.subscription, this.#publishEffect);
    return this.#publish;
  }
}
