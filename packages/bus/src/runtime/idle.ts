import type { Signal } from "@sig/core";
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
  /** In how many more rounds the head may have passed an effect whose position is not known. */
  unplacedFor = 0;
  readonly #effects = new Set<number>();
  /** The ids of the effects that were published in a transaction. */
  readonly #unplaced = new Set<string | undefined>();

  published(position: number, causePosition: number, causeId: string | undefined): void {
    if (!this.#includes(causePosition) && !this.#unplaced.has(causeId)) return;
    this.#effects.add(position);
    this.lastEffect = Math.max(this.lastEffect, position);
  }

  publishedIn({ id, causationid }: Signal, causePosition: number): void {
    if (!this.#includes(causePosition) && !this.#unplaced.has(causationid)) return;
    this.#unplaced.add(id);
    // Its handler is in this round, or is an effect itself and in the next.
    this.unplacedFor = 2;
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
  #joinsTransactions = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** A handler of the signal at `causePosition` has published another. */
  published(position: number, causePosition: number, causeId: string | undefined): void {
    for (const horizon of this.#horizons) horizon.published(position, causePosition, causeId);
  }

  /** The same in a transaction. The signals get their positions when that commits. */
  publishedIn(signals: readonly Signal[], causePosition: number): void {
    this.#joinsTransactions = true;
    for (const horizon of this.#horizons) for (const signal of signals) horizon.publishedIn(signal, causePosition);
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
    const { connection } = this.#runtime;
    const horizon = new Horizon();
    this.#horizons.add(horizon);
    try {
      await publisher.answered();
      await timekeeper?.flush();
      // Running handlers may have published before this call, in transactions that have yet to commit.
      if (this.#joinsTransactions) await this.#settle(await connection.head(), listeners, subscriptions);
      horizon.head = await connection.head();
      for (let target = horizon.head; ; target = horizon.lastEffect) {
        await this.#settle(target, listeners, subscriptions);
        // A handler need not wait for what it publishes.
        await publisher.answered();
        if (horizon.unplacedFor-- > 0) horizon.lastEffect = Math.max(horizon.lastEffect, await connection.head());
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

  async #settle(target: number, listeners: Listeners, subscriptions: Subscriptions): Promise<void> {
    const { conditions } = this.#runtime;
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
  }
}
