import { deepStrictEqual } from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createSignal, type EnvelopeInit, SigError, type Signal } from "@sig/core";
import type { Bus } from "../bus.js";
import type { ReplayOptions } from "../replay/replay.js";
import type { SubscriptionStats } from "../subscription/stats.js";

const PATIENCE = 60_000;

export function signal(type: string, data: unknown, envelope: EnvelopeInit & { source?: string } = {}): Signal {
  return createSignal({ type, source: "/conformance", data, ...envelope });
}

/** The numbers from `start`, `count` of them. */
export function range(count: number, start: number = 0): number[] {
  return Array.from({ length: count }, (_, index) => start + index);
}

/** Signals of one type whose data counts up. */
export function numbered(count: number, start: number = 0, envelope: EnvelopeInit = {}): Signal[] {
  return range(count, start).map((number) => signal("job", number, envelope));
}

export function sorted(numbers: Iterable<unknown>): number[] {
  return [...numbers].map(Number).sort((a, b) => a - b);
}

/** Waits until `read` gives what is expected, and fails with the difference if it never does. */
export async function eventually<Value>(read: () => Value | Promise<Value>, expected: Value): Promise<void> {
  for (const deadline = performance.now() + PATIENCE; ; await sleep(10)) {
    const actual = await read();
    try {
      return deepStrictEqual(actual, expected);
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}

/** The data of the stored signals. */
export async function replayed(bus: Bus, pattern: string | string[], options?: ReplayOptions): Promise<unknown[]> {
  const data: unknown[] = [];
  for await (const entry of bus.replay(pattern, options)) data.push(entry.signal.data);
  return data;
}

export async function statsOf(bus: Bus, name: string): Promise<SubscriptionStats | undefined> {
  return (await bus.stats()).subscriptions.find((one) => one.name === name);
}

export async function countsOf(
  bus: Bus,
  name: string,
): Promise<Pick<SubscriptionStats, "lag" | "inFlight" | "retrying" | "deadLetters"> | undefined> {
  const stats = await statsOf(bus, name);
  return (
    stats && { lag: stats.lag, inFlight: stats.inFlight, retrying: stats.retrying, deadLetters: stats.deadLetters }
  );
}

/** Something for a handler to wait at. */
export function gate(): { readonly opened: Promise<void>; readonly open: () => void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

/** Counts how many handlers are running at once, in all and for each key, and keeps the highest. */
export class Gauge {
  readonly peaks: Record<string, number> = {};
  readonly #running: Record<string, number> = {};

  async during<Result>(key: string, work: () => Result): Promise<Awaited<Result>> {
    for (const name of [key, "all"]) {
      this.#running[name] = (this.#running[name] ?? 0) + 1;
      this.peaks[name] = Math.max(this.peaks[name] ?? 0, this.#running[name]);
    }
    try {
      return await work();
    } finally {
      for (const name of [key, "all"]) this.#running[name] = (this.#running[name] ?? 0) - 1;
    }
  }
}

export function refuse(message: string = "refused"): never {
  throw new SigError("refused", message, { retryable: false });
}
