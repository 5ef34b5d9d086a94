import type { CommonOptions } from "../store/consumer.js";
import { burstOf } from "../timing/token-bucket.js";
import type { Settings } from "./options.js";

/**
 * How many claims a process should hold, with this many `running` and `settled` since its last exchange. It claims
 * ahead only what it is likely to start soon, which leaves the rest to other processes.
 */
export function capacity(settings: Settings, common: CommonOptions, running: number, settled: number): number {
  const { maxInFlight, maxPending, rateLimit } = settings;
  const startable = Math.min(maxInFlight, running + (rateLimit === undefined ? maxInFlight : burstOf(rateLimit)));
  // The store charges a shared slot or a token at the claim, so what is claimed under those has to start at once.
  if (common.shared !== undefined || common.perKey?.rateLimit !== undefined) return startable;
  return startable + Math.min(maxPending, 2 * settled);
}
