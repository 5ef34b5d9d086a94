import type { SubscriptionStats } from "@sig/bus";
import { isRetrying } from "@sig/bus/internal";

/** The worst first. */
const TROUBLES = ["retrying", "behind", "paused", "dead letters", undefined] as const;
/** A signal that has waited this long is not merely on its way. */
const LONG_WAIT = 60_000;

/** The worst that one look at a subscription shows. */
export function troubleOf(subscription: SubscriptionStats): (typeof TROUBLES)[number] {
  const { deadLetters, paused, oldest } = subscription;
  if (isRetrying(subscription)) return "retrying";
  if (paused) return "paused";
  if (oldest !== undefined && Date.now() - oldest.getTime() > LONG_WAIT) return "behind";
  return deadLetters > 0 ? "dead letters" : undefined;
}

/** Those in trouble first, and then by their lag. */
export function byTrouble(subscriptions: readonly SubscriptionStats[]): SubscriptionStats[] {
  const rank = (subscription: SubscriptionStats): number => TROUBLES.indexOf(troubleOf(subscription));
  return subscriptions.toSorted((a, b) => rank(a) - rank(b) || b.lag - a.lag || b.deadLetters - a.deadLetters);
}
