import type { Bus, SubscriptionStats } from "@sig/bus";
import { count } from "../terminal/style.js";

const MAX_NAMED = 10;

/** Throws for a name that the store does not have, so that a typing slip does not pass for "nothing to do". */
export async function findSubscription(bus: Bus, name: string): Promise<SubscriptionStats> {
  const { subscriptions } = await bus.stats();
  const found = subscriptions.find((subscription) => subscription.name === name);
  if (found) return found;
  const known =
    subscriptions.length > MAX_NAMED
      ? `${count(subscriptions.length)}, which sig status lists`
      : subscriptions.map((subscription) => `"${subscription.name}"`).join(", ");
  throw new Error(`there is no subscription "${name}": this store has ${known || "none"}`);
}
