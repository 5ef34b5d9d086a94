import { SigError } from "@sig/core";
import { TransientMap } from "@sig/core/internal";
import { after, elapsed, type Timer } from "../timing/clock.js";
import type { Attempt } from "./attempt.js";

/** The attempts of one subscription that hold a slot. They share one timer, which saves setting one for each. */
export class Running {
  readonly #attempts = new TransientMap<Attempt, true>();
  readonly #timeout: number;
  #timer: Timer | undefined;

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  get size(): number {
    return this.#attempts.size;
  }

  /** In the order in which they began, which is the order of their deadlines. */
  get attempts(): Iterable<Attempt> {
    return this.#attempts.keys();
  }

  add(attempt: Attempt): void {
    this.#attempts.set(attempt, true);
    if (this.#timer === undefined) this.#setTimer(this.#timeout);
  }

  delete(attempt: Attempt): void {
    this.#attempts.delete(attempt);
  }

  /** Aborts them all and frees their slots at once. */
  abandon(reason: SigError): void {
    clearTimeout(this.#timer);
    for (const attempt of [...this.attempts]) {
      attempt.abort(reason);
      attempt.end();
    }
  }

  #setTimer(wait: number): void {
    this.#timer = after(wait, () => this.#expire());
    // It outlasts the attempts that it was set for. While there are any, the lease's timer keeps the process alive.
    this.#timer.unref?.();
  }

  #expire(): void {
    const now = elapsed();
    const live = [...this.attempts].filter(({ deadline }) => deadline !== Number.POSITIVE_INFINITY);
    const next = live.find(({ deadline }) => deadline > now);
    if (next === undefined) this.#timer = undefined;
    else this.#setTimer(next.deadline - now);
    for (const attempt of live) {
      if (attempt === next) break;
      attempt.abort(new SigError("timeout", `the handler did not finish within ${this.#timeout} ms`));
    }
  }
}
