import { type Rules, rule } from "@sig/core/internal";

/** A token bucket. */
export interface RateLimit {
  /** The lasting rate. It may be below 1. */
  readonly ratePerSecond: number;
  /** How many may go at once after a quiet spell. By default, one second's worth. */
  readonly burst?: number | undefined;
}

export const rateLimitRules: Rules<RateLimit> = {
  ratePerSecond: rule.required(rule.number(0.000_001)),
  burst: rule.integer(1),
};

export function burstOf(limit: RateLimit): number {
  return limit.burst ?? Math.ceil(limit.ratePerSecond);
}

/** It starts full. Times are readings of `elapsed()`. */
export class TokenBucket {
  readonly burst: number;
  readonly #perMillisecond: number;
  #tokens: number;
  #filledAt = 0;

  constructor(limit: RateLimit) {
    this.burst = burstOf(limit);
    this.#perMillisecond = limit.ratePerSecond / 1000;
    this.#tokens = this.burst;
  }

  /** How long until there is a token: 0 if there is one now. */
  wait(now: number): number {
    this.#tokens = Math.min(this.burst, this.#tokens + (now - this.#filledAt) * this.#perMillisecond);
    this.#filledAt = now;
    return this.#tokens >= 1 ? 0 : (1 - this.#tokens) / this.#perMillisecond;
  }

  /** Takes the token that `wait` has found. */
  take(): void {
    this.#tokens--;
  }
}
