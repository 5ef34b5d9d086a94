import type { Bus, SubscriptionStats } from "@sig/bus";
import { busiestKeys, isRetrying } from "@sig/bus/internal";
import type { Backlog, LastFailure, SubscriptionState } from "../protocol.js";
import { brief } from "./content.js";
import { failuresOf, reasonOf } from "./failures.js";

/** What every page is sent of every subscription, so it holds no more of an error than a line. */
export function figuresOf(subscription: SubscriptionStats): Omit<SubscriptionState, "lags"> {
  const { pattern, oldest, lastFailure, paused = false, ...counts } = subscription;
  return {
    ...counts,
    patterns: [pattern].flat(),
    paused,
    age: oldest && Math.max(0, Date.now() - oldest.getTime()),
    failedAt: lastFailure?.at.toISOString(),
    reason: lastFailure && isRetrying(subscription) ? reasonOf(lastFailure.error) : undefined,
  };
}

export function lastFailureOf(subscription: SubscriptionStats | undefined): LastFailure | null {
  const failure = subscription?.lastFailure;
  return failure === undefined ? null : { at: failure.at.toISOString(), failures: failuresOf(failure.error) };
}

export async function backlogOf(bus: Bus, name: string): Promise<Backlog> {
  const { by, keys, sampled } = await busiestKeys(bus, name);
  return { by, sampled, keys: keys.map((one) => ({ ...one, key: brief(one.key) })) };
}
