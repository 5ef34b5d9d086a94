import { type Middleware, type PublishResult, parseSignal, SigError, type Signal, ValidationError } from "@sig/core";
import { runHooks, TransientMap } from "@sig/core/internal";
import type { Runtime } from "../runtime/runtime.js";
import { runHooksSync } from "../transactions/sync-hooks.js";

type Results = readonly PublishResult[];

/** Takes signals through middleware and validation to the store. */
export class Publisher {
  /** Publishes that have been accepted and not answered. */
  readonly #pending = new TransientMap<Promise<unknown>, true>();
  readonly #runtime: Runtime;
  readonly #hooks: readonly Middleware[];
  readonly #stored: (position: number, signal: Signal) => void;

  /** `stored` is told of each new signal before its publisher is. */
  constructor(runtime: Runtime, stored: (position: number, signal: Signal) => void) {
    this.#runtime = runtime;
    this.#hooks = runtime.middleware.filter((middleware) => middleware.publish);
    this.#stored = stored;
  }

  /** Resolves to `pick` of the results. With no middleware and a store that answers directly, it costs one promise. */
  publish<Answer>(given: readonly Signal[], pick: (results: Results) => Answer): Promise<Answer> {
    try {
      if (this.#hooks.length > 0)
        return this.#track(
          this.#throughHooks(given, (all) => this.#append(all)),
          pick,
        );
      const signals = this.#check(given);
      const answer = this.#runtime.connection.append(signals);
      if (!(answer instanceof Promise)) return Promise.resolve(pick(this.#announce(signals, answer)));
      return this.#track(answer, (results) => pick(this.#announce(signals, results)));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Takes signals the same way to somewhere other than the log. */
  publishTo<Answer>(given: readonly Signal[], write: (signals: readonly Signal[]) => Promise<Answer>): Promise<Answer> {
    return this.accept(this.#throughHooks(given, write));
  }

  /** Counts some other write among the publishes, which `idle` and `close` wait for. */
  accept<Answer>(work: Promise<Answer>): Promise<Answer> {
    return this.#track(work, (answer) => answer);
  }

  /** As `publishTo`, for a write that cannot wait. */
  publishToSync(given: readonly Signal[], write: (signals: readonly Signal[]) => void): void {
    const last = (signals: readonly Signal[]): void => write(this.#check(checkPassedOn(signals, given)));
    if (this.#hooks.length === 0) last(given);
    else void this.#track(runHooksSync(this.#hooks, [...given], last, this.#runtime.events), () => {});
  }

  /** Resolves when every publish that has been accepted so far is answered. */
  answered(): Promise<unknown> {
    return Promise.allSettled(this.#pending.keys());
  }

  async #append(signals: readonly Signal[]): Promise<Results> {
    return this.#announce(signals, await this.#runtime.connection.append(signals));
  }

  async #throughHooks<Answer>(
    given: readonly Signal[],
    write: (signals: readonly Signal[]) => Promise<Answer>,
  ): Promise<Answer> {
    let answer: Answer | undefined;
    await runHooks<readonly Signal[]>(
      "publish",
      this.#hooks,
      [...given],
      (middleware, signals, next) => middleware.publish?.(signals, next),
      async (signals) => {
        answer = await write(this.#check(checkPassedOn(signals, given)));
      },
    );
    return answer as Answer;
  }

  #check(given: readonly Signal[]): Signal[] {
    const signals: Signal[] = new Array(given.length);
    for (let index = 0; index < given.length; index++) {
      try {
        const signal = parseSignal(given[index]);
        this.#runtime.catalog?.validate(signal);
        signals[index] = signal;
      } catch (error) {
        throw given.length > 1 ? atIndex(error, index) : error;
      }
    }
    return signals;
  }

  #announce(signals: readonly Signal[], results: Results): Results {
    const { events } = this.#runtime;
    for (let index = 0; index < signals.length; index++) {
      const { position, duplicate } = results[index] as PublishResult;
      if (!duplicate) this.#stored(position, signals[index] as Signal);
    }
    if (events.wanted("published")) {
      for (const [index, result] of results.entries())
        events.emit("published", { ...result, signal: signals[index] as Signal });
    }
    return results;
  }

  #track<Value, Answer>(work: Promise<Value>, finish: (value: Value) => Answer): Promise<Answer> {
    this.#pending.set(work, true);
    return work.then(
      (value) => {
        this.#pending.delete(work);
        return finish(value);
      },
      (error: unknown) => {
        this.#pending.delete(work);
        throw error;
      },
    );
  }
}

function checkPassedOn(signals: readonly Signal[], given: readonly Signal[]): readonly Signal[] {
  if (Array.isArray(signals) && signals.length === given.length) return signals;
  throw new SigError("middleware_failed", `a publish middleware must pass on a list of ${given.length} signals`);
}

/** The same refusal, saying which signal of a list it is about. */
function atIndex(error: unknown, index: number): unknown {
  if (!(error instanceof SigError)) return error;
  const options = { details: { ...error.details, index }, retryable: error.retryable, cause: error.cause };
  const copy =
    error instanceof ValidationError
      ? new ValidationError(error.code, "", error.issues, options)
      : new SigError(error.code, "", options);
  copy.message = `at index ${index}, ${error.message}`;
  return copy;
}
