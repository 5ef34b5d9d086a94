import { setTimeout as sleep } from "node:timers/promises";
import { orderSignal } from "../durable/closed-loop.js";
import { sumOfTotals } from "../order.js";
import { freshName, loadQueue } from "../queues/by-name.js";
import { type Comparison, type Contender, check, type Engine, type Workload } from "../workload.js";

const CROWD = 100_000;
const PRODUCERS = 64;
/** The instant is this long after the start. Each contender is still scheduling by then, so none waits for it. */
const LEAD = 1000;

/** Producers each await one at a time until the crowd is scheduled for one instant. Then a consumer starts and handles it. */
function crowd(kind: string): Contender {
  return async (addresses) => {
    const open = await loadQueue(kind);
    return async () => {
      const at = new Date(Date.now() + LEAD);
      const queue = await open(addresses, freshName(), at);
      const began = performance.now();
      let [scheduled, handled, sum] = [0, 0, 0];
      const produce = async (): Promise<void> => {
        while (scheduled < CROWD) await queue.publish(orderSignal(scheduled++));
      };
      await Promise.all(Array.from({ length: PRODUCERS }, produce));
      await queue.consume(({ data }) => {
        handled++;
        sum += data.total;
      });
      while (handled < CROWD) await sleep(1);
      const rate = (CROWD * 1000) / (performance.now() - began);
      await queue.close();
      check(handled === CROWD && sum === sumOfTotals(CROWD), "a signal was lost or repeated");
      return { rate };
    };
  };
}

function against(name: string, engines: Engine[], subject: string, rows: Omit<Comparison, "subject">[]): Workload {
  const names = [subject, ...rows.flatMap((row) => row.against)];
  const contenders = Object.fromEntries(names.map((one) => [one, crowd(one)]));
  return { name, engines, cold: true, contenders, comparisons: rows.map((row) => ({ subject, ...row })) };
}

export const crowdWorkloads: readonly Workload[] = [
  against("schedules-crowd-sqlite", ["sqlite", "redis"], "Sig on SQLite", [{ against: ["BullMQ"], atLeast: 3 }]),
  against("schedules-crowd-postgres", ["postgres"], "Sig on PostgreSQL", [
    { against: ["pg-boss, batched", "graphile-worker, batched"], atLeast: 1.5 },
  ]),
];
