import type { Subscription } from "@sig/bus";
import type { Parts } from "../parts.js";
import { logName } from "../storage/names.js";
import { parse } from "../storage/space.js";

/**
 * Subscribes, and tells `subscribe` since when the bus has had its present log. A bus that has lost the subscription,
 * as one in memory does at each restart, counts its positions from the start again.
 */
export async function withLogSince(
  { settings, space }: Parts,
  subscribe: (since: number) => Promise<Subscription>,
): Promise<Subscription> {
  const name = logName(settings.name);
  const record = await space.get(name);
  let since = record ? parse<number>(record) : 0;
  if (record && !(await settings.bus.stats()).subscriptions.some((one) => one.name === settings.name)) {
    since = Date.now();
    await space.write([{ name, value: String(since) }]);
  }
  const subscription = await subscribe(since);
  // Only now, so that a process which starts beside this one never finds the record without the subscription.
  try {
    if (!record) await space.write([{ name, value: "0", ifVersion: 0 }]);
    return subscription;
  } catch (error) {
    await subscription.close({ timeout: 0 });
    throw error;
  }
}
