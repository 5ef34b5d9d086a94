import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal, type Signal } from "@sig/core";
import { takeBrief } from "./child.js";
import { record } from "./journal.js";
import { persist } from "./persist.js";
import { seeded } from "./random.js";
import { loadStore } from "./store-source.js";
import { type Job, UNWANTED, WANTED } from "./workload.js";

// A process that publishes arrays from several loops until it is killed.

const LOOPS = 3;
const KEYS = 20;

const brief = takeBrief();
const random = seeded(`${brief.seed}/${brief.name}`);
const below = (limit: number): number => Math.floor(random() * limit);
const bus = createBus({ store: await loadStore(brief) });
let arrays = 0;

function createJob(array: string, length: number, index: number): Signal {
  const fate = random();
  const fails = fate < 0.005 ? "for good" : fate < 0.03 ? "once" : "never";
  // The large ones make a commit long enough to be killed in.
  const data: Job = { array, length, duration: below(4), fails, padding: "x".repeat(random() < 0.05 ? 20_000 : 100) };
  const type = random() < 0.1 ? UNWANTED : WANTED;
  return createSignal({ id: `${array}/${index}`, type, source: "/crash", partitionkey: `key-${below(KEYS)}`, data });
}

async function publishForEver(): Promise<never> {
  for (;;) {
    const array = `${brief.name}/${arrays++}`;
    const length = random() < 0.5 ? 1 : 2 + below(8);
    const signals = Array.from({ length }, (_, index) => createJob(array, length, index));
    const positions = (await persist(brief.outages, () => bus.publish(signals))).map(({ position }) => position);
    record(brief.journal, { kind: "published", ids: signals.map(({ id }) => id), positions });
    await sleep(below(80));
  }
}

await persist(brief.outages, () => bus.stats());
process.send?.("ready");
await Promise.all(Array.from({ length: LOOPS }, publishForEver));
