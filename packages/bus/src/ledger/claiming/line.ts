import type { SharedLimits } from "../../store/limits.js";
import { nextToken, spend, tokensAt } from "../bucket.js";
import type { Unsettled } from "../ledger.js";
import type { Key } from "./keys.js";

/** A signal that has just been read from the log, or with a `past` has just come due. */
export interface Arrival {
  readonly key: string;
  readonly position: number;
  readonly size: number;
  readonly past: Unsettled | undefined;
}

/** One key's signals during an exchange: those that the store has queued, and behind them the arrivals. */
export class Line {
  readonly row: Key;
  /** How many of the queued it has given, of the fresh and of those with a past. */
  fromFresh = 0;
  fromAgain = 0;
  readonly #limits: SharedLimits;
  readonly #now: number;
  readonly #fresh: Arrival[] = [];
  readonly #again: Arrival[] = [];
  #nextFresh = 0;
  #nextAgain = 0;
  #slots: number;
  #tokens: number;
  #given = 0;

  /** `taken` is how many of its slots are. */
  constructor(row: Key, limits: SharedLimits, taken: number, now: number) {
    this.row = row;
    this.#limits = limits;
    this.#now = now;
    this.#slots = (limits.maxInFlight ?? Number.MAX_SAFE_INTEGER) - taken;
    this.#tokens = tokensAt(now, limits.rateLimit, row.fullAt);
  }

  add(arrival: Arrival): void {
    (arrival.past === undefined ? this.#fresh : this.#again).push(arrival);
  }

  /** Whether it has a signal, and a slot and a token for it. */
  get ready(): boolean {
    return this.#slots > 0 && this.#tokens > 0 && this.#freshLeft + this.#againLeft > 0;
  }

  get #freshLeft(): number {
    return this.row.fresh + this.#fresh.length - this.#nextFresh;
  }

  get #againLeft(): number {
    return this.row.again + this.#again.length - this.#nextAgain;
  }

  /** Gives its next signal: an arrival, or nothing for one of the queued. It must be `ready`. */
  give(): Arrival | undefined {
    this.#slots--;
    this.#tokens--;
    this.#given++;
    const [fresh, again] = [this.#freshLeft, this.#againLeft];
    // While there are both they alternate, so that a redrive does not starve the key's new signals, nor they it.
    if (again > 0 && (fresh === 0 || (fresh + again) % 2 === 0)) {
      if (this.row.again === 0) return this.#again[this.#nextAgain++];
      this.row.again--;
      this.fromAgain++;
    } else {
      if (this.row.fresh === 0) return this.#fresh[this.#nextFresh++];
      this.row.fresh--;
      this.fromFresh++;
    }
    return undefined;
  }

  /** Brings the row up to date, and adds the arrivals that have to be queued to `left`. */
  end(left: Arrival[]): void {
    const { row } = this;
    const { rateLimit } = this.#limits;
    row.fresh = this.#freshLeft;
    row.again = this.#againLeft;
    for (const arrival of this.#fresh.slice(this.#nextFresh).concat(this.#again.slice(this.#nextAgain))) {
      left.push(arrival);
      row.largest = Math.max(row.largest, arrival.size);
    }
    row.fullAt = spend(this.#now, rateLimit, row.fullAt, this.#given);
    if (this.#slots <= 0) row.due = null;
    else if (this.#given > 0 || this.#tokens <= 0) row.due = nextToken(this.#now, rateLimit, row.fullAt);
  }
}
