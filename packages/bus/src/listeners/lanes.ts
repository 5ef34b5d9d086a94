import type { Signal } from "@sig/core";
import { type Rule, rule } from "@sig/core/internal";
import type { Events } from "../runtime/events.js";
import { elapsed } from "../timing/clock.js";
import { type RateLimit, rateLimitRules, TokenBucket } from "../timing/token-bucket.js";

/** Spreads listeners over lanes, each with its own token bucket. A lane with no token drops the signal. */
export interface Partitions extends RateLimit {
  /** How many lanes. A new listener joins the one that has fewest. */
  readonly count: number;
}

export const partitionsRule: Rule = rule.options({ count: rule.required(rule.integer(1, 1024)), ...rateLimitRules });

/** One partition of the listeners. A signal costs it one token, however many of its listeners want that signal. */
export class Lane {
  listeners = 0;
  readonly #index: number;
  readonly #bucket: TokenBucket;
  readonly #events: Events;
  #dropped = 0;
  #decidedPosition = 0;
  #admitted = false;

  constructor(index: number, limit: RateLimit, events: Events) {
    this.#index = index;
    this.#bucket = new TokenBucket(limit);
    this.#events = events;
  }

  admits(position: number, signal: Signal): boolean {
    if (position === this.#decidedPosition) return this.#admitted;
    this.#decidedPosition = position;
    this.#admitted = this.#bucket.wait(elapsed()) === 0;
    if (this.#admitted) this.#bucket.take();
    else this.#events.emit("rate_limited", { partition: this.#index, position, signal, dropped: ++this.#dropped });
    return this.#admitted;
  }
}

/** The lane for a new listener, if there are lanes. */
export function emptiest(lanes: readonly Lane[]): Lane | undefined {
  return lanes.reduce<Lane | undefined>(
    (best, lane) => (best && best.listeners <= lane.listeners ? best : lane),
    undefined,
  );
}
