import { setTimeout as sleep } from "node:timers/promises";
import type { Bus } from "@sig/bus";
import { createSignal, type Signal } from "@sig/core";
import { order, SOURCE, TYPE } from "../order.js";
import { freshName } from "../queues/by-name.js";
import { type Addresses, type Contender, check, type Workload } from "../workload.js";

type SqlEngine = "sqlite" | "postgres";

const SIZES = { "no backlog": 0, "100,000": 100_000, "1,000,000": 1_000_000 };
const CHUNK = 2000;
const DURATION = 2000;

const keyed = (partitionkey: string, number: number): Signal =>
  createSignal({ type: TYPE, source: SOURCE, partitionkey, data: order(number) });

async function open(engine: SqlEngine, addresses: Addresses, size: number): Promise<Bus> {
  const [{ createBus }, { openStore }] = await Promise.all([import("@sig/bus"), import("../queues/sig.js")]);
  return createBus({ store: await openStore(engine, addresses, `busy_${size}`) });
}

/** One key's backlog, and behind it one signal of another key. */
function fill(engine: SqlEngine): Contender {
  return async (addresses) => async () => {
    for (const size of Object.values(SIZES)) {
      const bus = await open(engine, addresses, size);
      for (let start = 0; start < size; start += CHUNK) {
        await bus.publish(Array.from({ length: CHUNK }, (_, index) => keyed("busy", start + index)));
      }
      await bus.publish(keyed("quiet", 0));
      await bus.close();
    }
    return {};
  };
}

/**
 * A new subscription finds the whole backlog unread, and the busy key's handlers take 10 ms. `time` is how long the quiet
 * key's signal waits. `rate` is then of one other key's signals, each published when the last has been handled.
 */
function behind(engine: SqlEngine, size: number): Contender {
  return async (addresses) => {
    const bus = await open(engine, addresses, size);
    await bus.ready();
    return async () => {
      const name = freshName();
      let awaited = { key: "quiet", resolve: (): void => {} };
      const handled = (key: string): Promise<void> =>
        new Promise((resolve) => {
          awaited = { key, resolve };
        });
      const first = handled("quiet");
      const began = performance.now();
      const handler = ({ partitionkey }: Signal): unknown =>
        partitionkey === "busy" ? sleep(10) : partitionkey === awaited.key && awaited.resolve();
      await bus.subscribe("order.*", handler, { name, perKey: { maxInFlight: 1 } });
      await first;
      const sorted = performance.now();
      let count = 0;
      while (performance.now() - sorted < DURATION)
        await Promise.all([handled(name), bus.publish(keyed(name, count++))]);
      const rate = (count * 1000) / (performance.now() - sorted);
      const memory = process.resourceUsage().maxRSS / 1024;
      const lag = (await bus.stats()).subscriptions.find((one) => one.name === name)?.lag ?? 0;
      check(lag >= size * 0.9, "the backlog did not last");
      await bus.removeSubscription(name);
      await bus.close();
      return { time: (sorted - began) / 1000, rate, memory };
    };
  };
}

export const busyKeyWorkloads: readonly Workload[] = (["sqlite", "postgres"] as const).map((engine) => ({
  name: `busy-key-${engine}`,
  engines: [engine],
  cold: true,
  prepare: fill(engine),
  contenders: Object.fromEntries(Object.entries(SIZES).map(([name, size]) => [name, behind(engine, size)])),
  comparisons: [
    { subject: "no backlog", against: [], figure: "time" },
    { subject: "100,000", against: [], figure: "time", atMost: 2 },
    { subject: "1,000,000", against: [], figure: "time" },
    { subject: "1,000,000", against: ["100,000"], atLeast: 0.8 },
    { subject: "1,000,000", against: ["100,000"], figure: "memory", atMost: 1.5 },
  ],
}));
