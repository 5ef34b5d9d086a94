import { setTimeout as sleep } from "node:timers/promises";
import { giveUp } from "./delivery/outcome.js";
import { isMessageJob } from "./messages/job.js";
import type { Parts } from "./parts.js";

/** Removes what is past `keepFor`, until it is aborted. It keeps no process alive. */
export async function keepUp(parts: Parts, signal: AbortSignal): Promise<void> {
  const interval = Math.min(Math.max(parts.settings.keepFor / 10, 50), 10_000);
  do {
    try {
      await parts.space.expire(parts.settings.keepFor);
      await clearDeadLetters(parts);
    } catch (error) {
      if (!signal.aborted) parts.events.report(error);
    }
  } while (await sleep(interval, true, { signal, ref: false }).catch(() => false));
}

/**
 * A delivery ends no job as a dead letter, but the bus does when its process keeps dying. It would be kept for good, and
 * where `recover` does not look.
 */
async function clearDeadLetters(parts: Parts): Promise<void> {
  const { deadLetters } = parts.jobs;
  for (const { id, subscription, signal, error } of await deadLetters.list()) {
    const selection = { subscription, ids: [id] };
    if (signal && !isMessageJob(signal)) await deadLetters.redrive(selection);
    else {
      if (signal) await giveUp(parts, signal, error.message);
      await deadLetters.purge(selection);
    }
  }
}
