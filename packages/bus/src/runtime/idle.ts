import type { Listeners } from "../listeners/listeners.js";
import type { Publisher } from "../publishing/publisher.js";
import type { Timekeeper } from "../schedules/timekeeper.js";
import type { Subscriptions } from "../subscription/subscriptions.js";
import { closed } from "./closing.js";
import type { Runtime } from "./runtime.js";

/** What one call of `idle` waits for: the log as it stood, and whatever handlers publish because of that. */
class Horizon {
  /** Infinity until the head is known. */
  head: number = Number.POSITIVE_INFINITY;
  lastEffect = 0;
  /** When the first of the schedules that those handlers have made is due. */
  firstDue: number = Number.POSITIVE_INFINITY;
  readonly #effects = new Set<number>();

  published(position: number, causePosition: number): void {
    if (!this.#includes(causePosition)) return;
    this.#effects.add(position);
    this.lastEffect = Math.max(this.lastEffect, position);
  }

  scheduled(due: number, causePosition: number): void {
    if (this.#includes(causePosition)) this.firstDue = Math.min(this.firstDue, due);
  }

  #includes(position: number): boolean {
    return position <= this.head || this.#effects.has(position);
  }
}

/** The calls of `idle` on a bus. */
export class Idling {
  readonly #runtime: Runtime;
  readonly #horizons = new Set<Horizon>();
  #closed = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** A handler of the signal at `causePosition` has published another. */
  published(position: number, causePosition: number): void {
    for (const horizon of this.#horizons) horizon.published(position, causePosition);
  }

  /** A handler of the signal at `causePosition` has scheduled another. */
  scheduled(due: number, causePosition: number): void {
    for (const horizon of this.#horizons) horizon.scheduled(due, causePosition);
  }

  close(): void {
    this.#closed = true;
    this.#runtime.conditions.changed();
  }

  async wait(
    publisher: Publisher,
    listeners: Listeners,
    subscriptions: Subscriptions,
    timekeeper: Timekeeper | undefined,
  ): Promise<void> {
    const { connection, conditions } = this.#runtime;
    const horizon = new Horizon();
    this.#horizons.add(horizon);
    try {
      await publisher.answered();
      await timekeeper?.flush();
      horizon.head = await connection.head();
      for (let target = horizon.head; ; target = horizon.lastEffect) {
        const followed = [...subscriptions.open.keys()].map((runner) => ({
          runner,
          follower: runner.claims.followProgress(target),
        }));
        listeners.hurry();
        const settled = (): boolean =>
          listeners.settledThrough(target) &&
          followed.every(({ runner, follower }) => runner.settledThrough(target, follower));
        await conditions.until(() => this.#closed || settled());
        for (const { follower } of followed) follower.stop();
        if (this.#closed) throw closed("bus");
        // A handler need not wait for what it publishes.
        await publisher.answered();
        if (horizon.lastEffect > target) continue;
        const { firstDue } = horizon;
        if (timekeeper === undefined || !Number.isFinite(firstDue) || (await timekeeper.flush()) < firstDue) return;
        // Any process may have fired it, so all that is known of its position is that the log has it now.
        horizon.firstDue = Number.POSITIVE_INFINITY;
        horizon.head = await connection.head();
        horizon.lastEffect = Math.max(horizon.lastEffect, horizon.head);
      }
    } finally {
      this.#horizons.delete(horizon);
    }
  }
}
