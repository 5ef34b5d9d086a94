import type { Signal } from "@sig/core";
import { isAddressed } from "../handling/selection.js";
import { statsCounter } from "../ledger/stats.js";
import type { Range, TypeCount } from "../ledger/unread.js";
import type { StoreStats } from "../store/stats.js";
import type { Log } from "./log.js";
import type { StoredSubscriptions } from "./subscriptions.js";

/** The store's `stats`. */
export function statsReader(subscriptions: StoredSubscriptions, log: Log): () => Promise<StoreStats> {
  const count = statsCounter({
    countTypes: async (ranges) => ranges.map((range) => countTypes(log, range)),
    storedAt: async (positions) => positions.map((one) => (log.at(one) === undefined ? null : log.storedAt(one))),
  });
  return () =>
    count({
      clock: subscriptions.clock(),
      head: log.head,
      subscriptions: [...subscriptions.byName].map(([name, { ledger }]) => {
        const { terms, common, progress, dead, lastFailure } = ledger;
        return {
          name,
          ...terms,
          common,
          ...progress,
          deadLetters: dead.size,
          firstWaiting: ledger.firstWaiting(),
          lastFailure,
        };
      }),
    });
}

function countTypes(log: Log, range: Range): TypeCount[] {
  const counts = new Map<string, [type: string, count: number, first: number]>();
  for (let position = log.next(range.after); position <= range.through; position = log.next(position)) {
    const signal = log.at(position) as Signal;
    if (!isAddressed(range, signal)) continue;
    const count = counts.get(signal.type) ?? [signal.type, 0, position];
    counts.set(signal.type, count);
    count[1]++;
  }
  return [...counts.values()];
}
