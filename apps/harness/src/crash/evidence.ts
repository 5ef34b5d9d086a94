import { setTimeout as sleep } from "node:timers/promises";
import type { Bus } from "@sig/bus";
import type { DeadLetter } from "@sig/bus/store";
import type { Entry } from "./journal.js";
import type { Job } from "./workload.js";

/** A signal in the log. */
export interface Stored extends Pick<Job, "array" | "length" | "fails"> {
  readonly position: number;
  readonly id: string;
  readonly type: string;
  readonly key: string;
}

/** What the processes saw, and what the store holds at the end. */
export interface Evidence {
  readonly journal: readonly Entry[];
  readonly log: readonly Stored[];
  readonly deadLetters: readonly Pick<DeadLetter, "subscription" | "position">[];
  /** Whether the store promises to keep an array whole. */
  readonly atomic: boolean;
  /** The subscriptions whose last moments a killed server may forget. */
  readonly forgetful?: readonly string[] | undefined;
}

/** How long the lag may stand still before the subscriptions count as stuck. */
const PATIENCE = 60_000;

/** Resolves to whether `count` subscriptions came to have nothing left to do. It gives up when `stop` says so. */
export async function drained(bus: Bus, count: number, stop: () => boolean = () => false): Promise<boolean> {
  let lowest = Number.POSITIVE_INFINITY;
  for (let moved = Date.now(); Date.now() - moved < PATIENCE && !stop(); await sleep(50)) {
    const { subscriptions } = await bus.stats();
    if (subscriptions.length < count) continue;
    const lag = subscriptions.reduce((sum, one) => sum + one.lag, 0);
    if (lag === 0) return true;
    if (lag < lowest) [lowest, moved] = [lag, Date.now()];
  }
  return false;
}

export async function readLog(bus: Bus): Promise<Stored[]> {
  const log: Stored[] = [];
  for await (const { position, signal } of bus.replay("**")) {
    const { array, length, fails } = signal.data as Job;
    log.push({ position, id: signal.id, type: signal.type, key: signal.partitionkey ?? "", array, length, fails });
  }
  return log;
}

export async function readDeadLetters(bus: Bus): Promise<DeadLetter[]> {
  const letters: DeadLetter[] = [];
  for (;;) {
    const page = await bus.deadLetters.list({ after: letters.at(-1)?.id });
    if (page.length === 0) return letters;
    letters.push(...page);
  }
}
