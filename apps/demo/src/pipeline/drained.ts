import type { Bus } from "@sig/bus";
import { pause } from "../stopping.js";

const PATIENCE = 60_000;

/**
 * Waits until no subscription, in any process, has a signal left to handle: `bus.idle()` would wait only for this
 * process's own. It gives up if nothing moves for a minute, which leaves it to the tally to say what is missing.
 */
export async function drained(buses: readonly Bus[]): Promise<void> {
  let last = { head: -1, lag: -1, since: Date.now() };
  while (Date.now() - last.since < PATIENCE) {
    // On PostgreSQL it relays the outbox, whose payments no subscription counts yet.
    await Promise.all(buses.map((bus) => bus.ready()));
    const stats = await Promise.all(buses.map((bus) => bus.stats()));
    const head = stats.reduce((sum, one) => sum + one.head, 0);
    const lag = stats.flatMap((one) => one.subscriptions).reduce((sum, subscription) => sum + subscription.lag, 0);
    // No lag has to be seen twice, since a handler may publish between the count of one subscription and the next.
    if (head !== last.head || lag !== last.lag) last = { head, lag, since: Date.now() };
    else if (lag === 0) return;
    await pause(40);
  }
}
