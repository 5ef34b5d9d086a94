import type { Bus, BusStats, SubscriptionStats } from "@sig/bus";
import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import type { State, SubscriptionState } from "../protocol.js";
import { figuresOf } from "./subscription.js";

const INTERVAL = 1000;
/** A quarter of an hour. */
const CAPACITY = 900;
/** A store that takes longer than this to answer is reported. */
const PATIENCE = 5000;

const now = (): number => Math.round(performance.timeOrigin + performance.now());

function append(series: number[], value: number): number[] {
  if (series.push(value) > CAPACITY) series.shift();
  return series;
}

/**
 * Samples a bus's figures once a second, however many pages are open, and with none, so that whoever opens one sees
 * what led up to that moment. It keeps no process alive.
 */
export class Monitor {
  readonly #bus: Bus;
  readonly #startedAt = now();
  readonly #times: number[] = [];
  readonly #heads: number[] = [];
  #subscriptions = new Map<string, SubscriptionState & { readonly lags: number[] }>();
  #latest: readonly SubscriptionStats[] = [];
  #problem: string | undefined;
  #askedAt: number | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(bus: Bus) {
    this.#bus = bus;
    void this.#sample();
  }

  /** The present figures, with the samples taken after `since`. */
  state(since: number): Omit<State, "readOnly"> {
    const count = this.#times.length - 1 - this.#times.findLastIndex((time) => time <= since);
    const fresh = (series: readonly number[]): number[] => series.slice(Math.max(0, series.length - count));
    const silent = this.#askedAt !== undefined && now() - this.#askedAt > PATIENCE;
    return {
      startedAt: this.#startedAt,
      now: now(),
      capacity: CAPACITY,
      times: fresh(this.#times),
      heads: fresh(this.#heads),
      subscriptions: [...this.#subscriptions.values()].map((one) => ({ ...one, lags: fresh(one.lags) })),
      problem: this.#problem ?? (silent ? "the store does not answer" : undefined),
    };
  }

  /** One subscription, as the last sample has it. */
  latest(name: string): SubscriptionStats | undefined {
    return this.#latest.find((one) => one.name === name);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async #sample(): Promise<void> {
    this.#askedAt = now();
    try {
      this.#record(await this.#bus.stats());
      this.#problem = undefined;
    } catch (error) {
      this.#problem = messageOf(error);
      if (error instanceof SigError && error.code === "closed") this.stop();
    }
    this.#askedAt = undefined;
    if (!this.#stopped) this.#timer = setTimeout(() => this.#sample(), INTERVAL).unref();
  }

  #record({ head, subscriptions }: BusStats): void {
    append(this.#times, now());
    append(this.#heads, head);
    this.#subscriptions = new Map(
      subscriptions.map((one) => {
        const lags = append(this.#subscriptions.get(one.name)?.lags ?? [], one.lag);
        return [one.name, { ...figuresOf(one), lags }];
      }),
    );
    this.#latest = subscriptions;
  }
}
