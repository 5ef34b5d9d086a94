import { setTimeout as sleep } from "node:timers/promises";
import { createSignal } from "@sig/core";
import { Child } from "../harness/child.js";
import { order, SOURCE, TYPE } from "../order.js";
import { freshName, loadQueue } from "../queues/by-name.js";
import { type Contender, check, type Engine, type Workload } from "../workload.js";
import { sharedClock, timeArrivals } from "./stopwatch.js";

interface Pace {
  readonly perSecond: number;
  /** The first signals on new connections are left out. */
  readonly settling: number;
  readonly measured: number;
}

const STEADY: Pace = { perSecond: 500, settling: 500, measured: 1500 };
/** So slow that no commit is noticed thanks to the next. */
const SPARSE: Pace = { perSecond: 30, settling: 30, measured: 300 };

/** Publishes at a steady rate, whether or not the last has been answered, and times each signal to its handler. */
function latency(kind: string, acrossTwo: boolean, { perSecond, settling, measured }: Pace = STEADY): Contender {
  return async (addresses) => {
    const open = await loadQueue(kind);
    const consumer = acrossTwo
      ? new Child(new URL("consumer-process.js", import.meta.url), { queue: kind, addresses })
      : undefined;
    return async () => {
      const name = freshName();
      const queue = await open(addresses, name);
      await consumer?.ask({ join: name });
      const collect = consumer
        ? (count: number) => consumer.ask<number[]>({ collect: count })
        : await timeArrivals(queue);
      const published: Promise<unknown>[] = [];
      for (const began = sharedClock(); published.length < settling + measured; ) {
        const early = began + (published.length * 1000) / perSecond - sharedClock();
        if (early > 0) await sleep(early);
        const data = { ...order(published.length), total: sharedClock() };
        published.push(queue.publish(createSignal({ type: TYPE, source: SOURCE, data })));
      }
      await Promise.all(published);
      const delays = await collect(published.length);
      await queue.close();
      check(delays.length === published.length, "a signal was repeated");
      return { p99: delays.slice(settling).sort((a, b) => a - b)[measured * 0.99 - 1] as number };
    };
  };
}

const FIELDS: readonly (readonly [name: string, engines: Engine[], subject: string, ...peers: string[]])[] = [
  ["sqlite", ["sqlite", "redis"], "Sig on SQLite", "BullMQ"],
  ["postgres", ["postgres"], "Sig on PostgreSQL", "pg-boss", "graphile-worker"],
  ["nats", ["nats"], "Sig on JetStream", "JetStream client"],
];

const againstPeers: readonly Workload[] = FIELDS.flatMap(([name, engines, subject, ...against]) =>
  [false, true].map((acrossTwo) => ({
    name: `latency-${name}-${acrossTwo ? "two-processes" : "one-process"}`,
    engines,
    contenders: Object.fromEntries([subject, ...against].map((kind) => [kind, latency(kind, acrossTwo)])),
    comparisons: [{ subject, against, figure: "p99", ...(name !== "nats" && { atMost: 1 }) }],
  })),
);

const [JOINED, PLAIN] = ["Sig on SQLite, in a transaction", "Sig on SQLite"];

export const latencyWorkloads: readonly Workload[] = [
  ...againstPeers,
  {
    name: "transaction-latency",
    engines: ["sqlite"],
    contenders: Object.fromEntries([JOINED, PLAIN].map((kind) => [kind, latency(kind, true, SPARSE)])),
    comparisons: [{ subject: JOINED, against: [PLAIN], figure: "p99" }],
  },
];
