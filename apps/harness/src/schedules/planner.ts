import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { takeBrief } from "../crash/child.js";
import { seeded } from "../crash/random.js";
import { loadStore } from "../crash/store-source.js";
import { note, TICK } from "./notes.js";

// A process that schedules, replaces and cancels from several loops, and fires what is due, until it is killed.

const LOOPS = 6;
/** Delays and pauses are alike, so that many a cancellation and replacement meets the firing. */
const LONGEST = 60;

const brief = takeBrief();
const random = seeded(`${brief.seed}/${brief.name}`);
const bus = createBus({ store: await loadStore(brief) });
let count = 0;

async function schedule(name: string): Promise<void> {
  const id = `${brief.name}/${count++}`;
  // The large ones make a firing long enough to be killed in.
  const data = "x".repeat(random() < 0.1 ? 50_000 : 100);
  note(brief.journal, { kind: "scheduling", name, id });
  const delay = random() * (random() < 0.1 ? 10 * LONGEST : LONGEST);
  const { at } = await bus.schedule(createSignal({ id, type: "once", source: "/crash", data }), { name, delay });
  note(brief.journal, { kind: "scheduled", id, at: at.getTime() });
}

async function planForEver(): Promise<never> {
  for (;;) {
    const name = `${brief.name}/name-${count++}`;
    do {
      await schedule(name);
      await sleep(random() * LONGEST);
    } while (random() < 0.3);
    if (random() < 0.5) continue;
    note(brief.journal, { kind: "cancelling", name });
    note(brief.journal, { kind: "cancelled", name, removed: await bus.schedules.cancel(name) });
  }
}

bus.on("**", ({ id }) => note(brief.journal, { kind: "heard", id, at: Date.now() }));
await bus.repeat(createSignal({ type: "tick", source: "/crash" }), TICK);
process.send?.("ready");
await Promise.all(Array.from({ length: LOOPS }, planForEver));
