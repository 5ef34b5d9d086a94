import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import type { Consumer } from "@sig/bus/store";
import { takeBrief } from "../crash/child.js";
import { loadStore, observing } from "../crash/store-source.js";
import { NAME, type Note, ORDERED, PER_KEY, SHARED } from "./workload.js";

// A process that takes part in a subscription with limits until it is killed.

const brief = takeBrief();
const { journal, lease, name } = brief;
const note = (entry: Note): void => appendFileSync(journal, `\n${JSON.stringify(entry)}`);

/** When the latest exchange that succeeded was sent, and how often a lease has passed without one. */
let renewed = Date.now();
let lapses = 0;
const countLapses = (): number => (Date.now() - renewed >= lease ? ++lapses : lapses);

function observe(consumer: Consumer): Consumer {
  return {
    close: () => consumer.close(),
    async exchange(request) {
      const sent = Date.now();
      const result = await consumer.exchange(request);
      countLapses();
      renewed = sent;
      if (result.deliveries.length > 0) note({ kind: "claimed", sent, answered: Date.now() });
      return result;
    },
  };
}

const bus = createBus({ store: observing(await loadStore(brief), observe) });
const ordered = brief.subscription === ORDERED;
let runs = 0;
await bus.subscribe(
  "job",
  async ({ data, partitionkey: key = "" }, { position, abortSignal }) => {
    const [run, began, before] = [`${name}/${runs++}`, Date.now(), lapses];
    note({ kind: "started", run });
    if (data !== 0) await sleep(Number(data));
    note({ kind: "ended", run, position, key, began, held: countLapses() === before, counts: !abortSignal.aborted });
  },
  {
    name: NAME,
    lease,
    ordered,
    maxInFlight: SHARED,
    maxAttempts: 1000,
    perKey: ordered ? undefined : { maxInFlight: PER_KEY },
    shared: { maxInFlight: SHARED },
  },
);
process.send?.("ready");
