import { setTimeout as sleep } from "node:timers/promises";
import type { Bus } from "@sig/bus";
import { orderSignal } from "../durable/closed-loop.js";
import type { SigEngine } from "../queues/sig.js";
import { type Addresses, type Contender, check, type Workload } from "../workload.js";

const WAITING = 1_000_000;
const CHUNK = 2000;
const DAY = 86_400_000;
const MEASURED = 1000;
const PER_SECOND = 200;
const IDLE = 4000;

async function open(engine: SigEngine, addresses: Addresses, name: "crowded" | "empty"): Promise<Bus> {
  const [{ createBus }, { openStore }] = await Promise.all([import("@sig/bus"), import("../queues/sig.js")]);
  const bus = createBus({ store: await openStore(engine, addresses, name) });
  await bus.ready();
  return bus;
}

/** Schedules a million, spread over a month that begins tomorrow. */
function fill(engine: SigEngine): Contender {
  return async (addresses) => async () => {
    await using bus = await open(engine, addresses, "crowded");
    const schedule = (number: number): Promise<unknown> =>
      bus.schedule(orderSignal(number), { delay: DAY + (number / WAITING) * 30 * DAY });
    for (let start = 0; start < WAITING; start += CHUNK) {
      await Promise.all(Array.from({ length: CHUNK }, (_, index) => schedule(start + index)));
    }
    return {};
  };
}

/** One bus schedules signals for up to a second ahead, and another fires them. Each is timed from its instant to its handler. */
function lateness(engine: SigEngine): Contender {
  return async (addresses) => async () => {
    await using scheduling = await open(engine, addresses, "crowded");
    await using firing = await open(engine, addresses, "crowded");
    const handledAt = new Map<string, number>();
    await firing.subscribe("order.*", ({ id }) => handledAt.set(id, Date.now()), { name: "timed" });
    await firing.idle();
    const calls: Promise<[id: string, at: number]>[] = [];
    for (let number = 0; number < MEASURED; number++) {
      const signal = orderSignal(number);
      const call = scheduling.schedule(signal, { delay: (number * 379) % 1000 });
      calls.push(call.then(({ at }) => [signal.id, at.getTime()]));
      await sleep(1000 / PER_SECOND);
    }
    const due = await Promise.all(calls);
    while (handledAt.size < MEASURED) await sleep(5);
    const delays = due.map(([id, at]) => Number(handledAt.get(id)) - at).sort((a, b) => a - b);
    check(
      delays.every((delay) => delay >= 0),
      "a signal came early, or never",
    );
    return { p99: delays[MEASURED * 0.99 - 1] as number };
  };
}

/** The processor time and the memory of a process whose bus has a subscription and nothing to do. */
function idling(engine: SigEngine, name: "crowded" | "empty"): Contender {
  return async (addresses) => async () => {
    await using bus = await open(engine, addresses, name);
    await bus.subscribe("nothing", () => {}, { name: "idle", from: "now" });
    await bus.idle();
    // What starting has left to do, such as compiling, is not idling.
    await sleep(IDLE / 2);
    const before = process.cpuUsage();
    await sleep(IDLE);
    const { user, system } = process.cpuUsage(before);
    return { cpu: (user + system) / 10 / IDLE, memory: process.memoryUsage.rss() / 2 ** 20 };
  };
}

const MOST_LATE = { sqlite: 50, postgres: 250, nats: undefined };

export const waitingWorkloads: readonly Workload[] = (["sqlite", "postgres", "nats"] as const).map((engine) => ({
  name: `schedules-waiting-${engine}`,
  engines: [engine],
  cold: true,
  prepare: fill(engine),
  contenders: {
    "late, among a million": lateness(engine),
    "idle, with a million": idling(engine, "crowded"),
    "idle, with none": idling(engine, "empty"),
  },
  comparisons: [
    {
      subject: "late, among a million",
      against: [],
      figure: "p99",
      ...(MOST_LATE[engine] && { atMost: MOST_LATE[engine] }),
    },
    { subject: "idle, with a million", against: [], figure: "cpu", atMost: 1 },
    { subject: "idle, with a million", against: ["idle, with none"], figure: "memory", atMost: 1.05 },
  ],
}));
