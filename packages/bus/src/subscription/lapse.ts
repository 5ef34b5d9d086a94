import { after, type Timer } from "../timing/clock.js";

/** Tells when a lease has run out with no word from the store. */
export class Lapse {
  readonly #lease: number;
  readonly #lapsed: () => void;
  #timer: Timer | undefined;

  constructor(lease: number, lapsed: () => void) {
    this.#lease = lease;
    this.#lapsed = lapsed;
  }

  /**
   * In two steps, so that after a blocked event loop the store has time to say whether the claims are still ours. To
   * abort unasked would repeat the handler that blocked it, for ever and with no attempt used.
   */
  expectIn(left: number): void {
    const last = left > 0 ? Math.min(left, this.#lease / 4) : this.#lease / 4;
    this.#timer = after(left - last, () => {
      this.#timer = after(last, this.#lapsed);
    });
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}
