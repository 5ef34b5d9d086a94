import type { Bus } from "@sig/bus";
import { type Order, sumOfTotals } from "../order.js";
import { freshName } from "../queues/by-name.js";
import type { SigEngine } from "../queues/sig.js";
import { type Addresses, type Contender, check, type Workload } from "../workload.js";
import { orderSignal } from "./closed-loop.js";

const SIZES = { "100,000": 100_000, "1,000,000": 1_000_000 };
const CHUNK = 2000;

async function openBacklog(engine: SigEngine, addresses: Addresses, size: number): Promise<Bus> {
  const [{ createBus }, { openStore }] = await Promise.all([import("@sig/bus"), import("../queues/sig.js")]);
  return createBus({ store: await openStore(engine, addresses, `backlog_${size}`) });
}

function fill(engine: SigEngine): Contender {
  return async (addresses) => async () => {
    for (const size of Object.values(SIZES)) {
      const bus = await openBacklog(engine, addresses, size);
      for (let start = 0; start < size; start += CHUNK) {
        await bus.publish(Array.from({ length: CHUNK }, (_, index) => orderSignal(start + index)));
      }
      await bus.close();
    }
    return {};
  };
}

/** A new subscription drains the whole log, and then it is replayed. */
function drainAndReplay(engine: SigEngine, size: number): Contender {
  return async (addresses) => {
    const bus = await openBacklog(engine, addresses, size);
    await bus.stats();
    return async () => {
      const name = freshName();
      const began = performance.now();
      let sum = 0;
      const add = (data: unknown): void => {
        sum += (data as Order).total;
      };
      await bus.subscribe("order.*", async ({ data }) => add(data), { name });
      await bus.idle();
      for await (const { signal } of bus.replay("order.*")) add(signal.data);
      const time = (performance.now() - began) / 1000;
      check(sum === 2 * sumOfTotals(size), "a signal was lost or repeated");
      await bus.removeSubscription(name);
      await bus.close();
      return { time, memory: process.resourceUsage().maxRSS / 1024 };
    };
  };
}

export const backlogWorkloads: readonly Workload[] = (["sqlite", "postgres", "nats"] as const).map((engine) => ({
  name: `backlog-${engine}`,
  engines: [engine],
  cold: true,
  prepare: fill(engine),
  contenders: Object.fromEntries(Object.entries(SIZES).map(([name, size]) => [name, drainAndReplay(engine, size)])),
  comparisons: [
    { subject: "1,000,000", against: ["100,000"], figure: "time", atMost: 12 },
    { subject: "1,000,000", against: ["100,000"], figure: "memory" },
    { subject: "1,000,000", against: [], figure: "memory" },
  ],
}));
