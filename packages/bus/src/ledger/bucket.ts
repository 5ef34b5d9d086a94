import { burstOf, type RateLimit } from "../timing/token-bucket.js";

// A stored token bucket is one number: the time at which it is full again.

/** What adding fractions to a time of 13 digits can be off by, in milliseconds. */
const ROUNDING = 0.01;

const intervalOf = (limit: RateLimit): number => 1000 / limit.ratePerSecond;

/** How many tokens there are. With no limit, any number. */
export function tokensAt(now: number, limit: RateLimit | undefined, fullAt: number): number {
  if (limit === undefined) return Number.POSITIVE_INFINITY;
  const owed = Math.ceil(Math.max(0, fullAt - now - ROUNDING) / intervalOf(limit));
  return Math.max(0, burstOf(limit) - owed);
}

/** The bucket once `count` tokens are taken. */
export function spend(now: number, limit: RateLimit | undefined, fullAt: number, count: number): number {
  return limit === undefined || count === 0 ? fullAt : Math.max(now, fullAt) + count * intervalOf(limit);
}

/** When there is a token: `now` at the earliest. */
export function nextToken(now: number, limit: RateLimit | undefined, fullAt: number): number {
  if (limit === undefined || tokensAt(now, limit, fullAt) > 0) return now;
  return Math.max(now + 1, Math.ceil(fullAt - (burstOf(limit) - 1) * intervalOf(limit)));
}
