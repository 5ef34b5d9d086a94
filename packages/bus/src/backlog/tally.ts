import type { Signal } from "@sig/core";
import type { Answer } from "../ledger/ledger.js";
import { commonOf } from "../ledger/terms.js";
import { orderKey } from "../store/order-key.js";
import type { Sample } from "./sample.js";

/** What a signal may be counted under. */
export interface Keyed {
  readonly position: number;
  /** Its order key. */
  readonly key: string | null;
  readonly recipient: string | null;
  readonly topic: string | null;
}

/** For a store that has the signal itself. The list is empty if it has not. */
export function keyedAt(position: number, signal: Signal | undefined): Keyed[] {
  if (signal === undefined) return [];
  return [{ position, key: orderKey(signal), recipient: signal.recipient ?? null, topic: signal.topic ?? null }];
}

/** How many signals one key has. */
export interface KeyCount {
  readonly key: string;
  readonly count: number;
}

/** The keys that hold most of a subscription's unsettled signals. */
export interface BusiestKeys {
  readonly by: "order key" | "recipient" | "topic";
  /** The largest first. `share` is of the whole backlog, from 0 to 1. */
  readonly keys: readonly (KeyCount & { readonly share: number })[];
  /** Whether the figures are estimates. */
  readonly sampled: boolean;
}

/** What a store has found of a backlog. No signal is in it twice. */
export interface Findings {
  readonly ordered: boolean;
  /** As `packCommon` wrote them. */
  readonly common: string;
  readonly samples: readonly Sample[];
  /** Under the key of `perKey`. */
  readonly counted: readonly KeyCount[];
  /** Leaves out what the log no longer has. */
  keysAt(positions: readonly number[]): Answer<readonly Keyed[]>;
}

const MAX_KEYS = 10;

/**
 * Counts by the key that the subscription goes by. If it has none, or no signal has that, either the order key or the
 * recipient may be what piles up, so it takes the one that does so more.
 */
export async function tally(findings: Findings): Promise<BusiestKeys> {
  const { ordered, samples, counted } = findings;
  const { perKey, recipient } = commonOf(findings.common);
  const weights = new Map(samples.flatMap(({ picks }) => picks));
  const signals = weights.size === 0 ? [] : await findings.keysAt([...weights.keys()]);
  const sampled = samples.some(({ exact }) => !exact);
  const total = [...weights.values(), ...counted.map(({ count }) => count)].reduce((sum, count) => sum + count, 0);

  function rank(by: BusiestKeys["by"], known: readonly KeyCount[]): BusiestKeys {
    const counts = new Map(known.map(({ key, count }) => [key, count]));
    for (const signal of signals) {
      const key = signal[by === "order key" ? "key" : by];
      if (key !== null) counts.set(key, (counts.get(key) ?? 0) + (weights.get(signal.position) ?? 0));
    }
    const keys = [...counts]
      .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1))
      .slice(0, MAX_KEYS)
      .map(([key, count]) => ({
        key,
        count: Math.round(sampled ? Number(count.toPrecision(2)) : count),
        share: count / total,
      }));
    return { by, keys, sampled };
  }

  const own = rank(perKey?.by ?? "order key", counted);
  if (own.keys.length > 0 && (ordered || perKey !== undefined || recipient !== undefined)) return own;
  const other = rank("recipient", []);
  return (other.keys[0]?.share ?? 0) > (own.keys[0]?.share ?? 0) ? other : own;
}
