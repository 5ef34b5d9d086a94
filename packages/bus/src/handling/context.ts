import type { HandlerContext, Signal } from "@sig/core";
import { Cancellation } from "@sig/core/internal";
import { causedBy, checkKey, type EffectOptions, type Effects } from "../publishing/effects.js";

/** What a handler is given. Its costly members are made when they are first read, since few handlers read them. */
export class Context<Name extends string | undefined = undefined> implements HandlerContext<unknown> {
  readonly subscription: Name;
  readonly attempt: number;
  readonly position: number;
  readonly #signal: Signal;
  readonly #effects: Effects;
  #publish: HandlerContext["publish"] | undefined;
  #cancellation: Cancellation | undefined;
  #watched = false;

  constructor(subscription: Name, attempt: number, position: number, signal: Signal, effects: Effects) {
    this.subscription = subscription;
    this.attempt = attempt;
    this.position = position;
    this.#signal = signal;
    this.#effects = effects;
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
    this.#publish ??= async (signal, options) =>
      this.#effects.publish(this.#caused(signal, checkKey("publish", options)), this.position);
    return this.#publish;
  }

  get publishIn(): HandlerContext<unknown>["publishIn"] {
    return async (transaction, signals, options) =>
      this.#effects.publishIn(transaction, this.#allCaused("publishIn", signals, options), this.position);
  }

  get publishInSync(): HandlerContext<unknown>["publishInSync"] {
    return (database, signals, options) =>
      this.#effects.publishInSync(database, this.#allCaused("publishInSync", signals, options), this.position);
  }

  get schedule(): HandlerContext["schedule"] {
    return async (signal, given) => {
      const { key, ...options } = { ...given };
      return this.#effects.schedule(this.#caused(signal, checkKey("schedule", { key })), options, this.position);
    };
  }

  get scheduleIn(): HandlerContext<unknown>["scheduleIn"] {
    return async (transaction, signal, given) => {
      const { key, ...options } = { ...given };
      const caused = this.#caused(signal, checkKey("scheduleIn", { key }));
      return this.#effects.scheduleIn(transaction, caused, options, this.position);
    };
  }

  #caused(signal: Signal, key: string | undefined, index?: number): Signal {
    return causedBy({ signal: this.#signal, subscription: this.subscription }, signal, key, index);
  }

  #allCaused(caller: string, given: Signal | readonly Signal[], options: EffectOptions | undefined): Signal[] {
    const key = checkKey(caller, options);
    if (!Array.isArray(given)) return [this.#caused(given as Signal, key)];
    return given.map((signal, index) => this.#caused(signal, key, index));
  }
}
