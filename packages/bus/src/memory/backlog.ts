import type { Signal } from "@sig/core";
import { busiestInLedger } from "../backlog/in-ledger.js";
import type { BacklogReader } from "../backlog/reader.js";
import type { Probe } from "../backlog/sample.js";
import { keyedAt } from "../backlog/tally.js";
import type { Log } from "./log.js";
import type { StoredSubscriptions } from "./subscriptions.js";

/** The most signals that one probe looks at. */
const MAX_STEPS = 100_000;

export function backlogReader(subscriptions: StoredSubscriptions, log: Log): BacklogReader {
  // The tables are heaps, which cannot be read by range. But the log has all that they hold.
  const walk =
    (test: (position: number) => boolean): Probe =>
    (after, through, limit) => {
      const positions: number[] = [];
      let steps = 0;
      for (let position = log.next(after); position <= through; position = log.next(position)) {
        if (test(position)) positions.push(position);
        if (positions.length === limit || ++steps === MAX_STEPS) return { positions, through: position };
      }
      return { positions, through };
    };

  return async (name) => {
    const stored = subscriptions.byName.get(name);
    const answer = await stored?.transact(async (ledger) => {
      const { head, terms, common, progress } = ledger;
      const busiest = await busiestInLedger({
        head,
        terms,
        common,
        progress,
        selected: walk((position) => ledger.selects(log.at(position) as Signal)),
        waiting: walk((position) => ledger.isWaiting(position)),
        queued: walk((position) => ledger.isQueued(position)),
        keyCounts: (limit) => ledger.keyCounts(limit),
        keysAt: (positions) => positions.flatMap((position) => keyedAt(position, log.at(position))),
      });
      return { progress, busiest };
    });
    return answer?.busiest;
  };
}
