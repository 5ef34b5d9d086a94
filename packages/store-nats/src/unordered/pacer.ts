import type { Feed } from "./feed.js";
import type { Shelf } from "./shelf.js";

/** A pull that has waited so long has found nothing new. */
const UNANSWERED = 10;
/** How often a consumer with no room asks whether another has some. */
const FULL_POLL = 100;

/** Decides how many retries to call in from the shelf: half of each pull, and whatever new signals leave over. */
export class Pacer {
  readonly #shelf: Shelf;
  readonly #log: Feed;
  readonly #maxInFlight: number;
  #calledAt = 0;
  /** Whether the odd slot of the next pull is for a retry. */
  #odd = true;

  constructor(shelf: Shelf, log: Feed, maxInFlight: number) {
    this.#shelf = shelf;
    this.#log = log;
    this.#maxInFlight = maxInFlight;
  }

  /** A pull for this many is about to be sent. */
  beforePull(batch: number): void {
    if (!this.#shelf.anyDue) return;
    this.#odd = batch % 2 === 1 ? !this.#odd : this.#odd;
    this.#callIn(this.#odd ? Math.floor(batch / 2) : Math.ceil(batch / 2));
  }

  /** At the end of an exchange. Resolves to when the next should be, if the shelf needs one. */
  async afterExchange(): Promise<number | undefined> {
    const shelf = this.#shelf;
    if (shelf.empty) return undefined;
    const { wanted } = this.#log;
    const interval = wanted > 0 ? UNANSWERED : FULL_POLL;
    if (shelf.anyDue && performance.now() - this.#calledAt >= interval) {
      const othersWait = async (): Promise<boolean> => (await this.#log.info()).num_waiting > 0;
      this.#callIn(wanted > 0 ? wanted : (await othersWait()) ? this.#maxInFlight : 0);
    }
    const wait = shelf.anyDue ? interval : shelf.nextAt - performance.now();
    return Number.isFinite(wait) ? Math.max(wait, 1) : undefined;
  }

  #callIn(count: number): void {
    this.#calledAt = performance.now();
    this.#shelf.callIn(count);
  }
}
