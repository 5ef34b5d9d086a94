import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import type { Consumer } from "@sig/bus/store";
import { SigError } from "@sig/core";
import { takeBrief } from "./child.js";
import { record } from "./journal.js";
import { persist } from "./persist.js";
import { loadStore, observing } from "./store-source.js";
import { type Job, MAX_IN_FLIGHT, MAX_PENDING, PATTERN } from "./workload.js";

// A process that takes part in one subscription until it is killed.

const brief = takeBrief();
const { journal, lease, name, subscription = "" } = brief;
/** When the latest exchange that succeeded was sent. The lease lasts at least from then. */
let renewed = Date.now();
let holding: number[] = [];
let lastWasLate = false;
/** What the store may have sent during a stall, so that its lease had run out when it arrived. */
const stale = new Set<number>();

/** Records a stall at the first chance, since the process may be killed before its exchange tells it of the loss. */
function isLate(): boolean {
  const late = Date.now() - renewed >= lease;
  if (late && holding.length > 0) record(journal, { kind: "stalled", process: name, positions: holding });
  return late;
}

/** Listens in on the exchanges, which is the only way to know what was settled when a kill came. */
function observe(consumer: Consumer): Consumer {
  return {
    close: () => consumer.close(),
    exchange: async (request) => {
      const sent = Date.now();
      const result = await consumer.exchange(request);
      const late = isLate();
      const delivered = result.deliveries.map(({ record }) => record.position);
      if ((late || lastWasLate) && delivered.length > 0) {
        record(journal, { kind: "stalled", process: name, positions: delivered });
        for (const position of delivered) stale.add(position);
      }
      lastWasLate = late;
      renewed = sent;
      holding = [...request.held, ...delivered];
      const positions = request.outcomes
        .filter(({ kind, position }) => (kind === "done" || kind === "dead") && !result.lost.includes(position))
        .map(({ position }) => position);
      if (positions.length > 0) record(journal, { kind: "settled", subscription, positions });
      return result;
    },
  };
}

const bus = createBus({ store: observing(await loadStore(brief), observe) });
if (brief.outages) bus.events.on("error", () => {});
await persist(brief.outages, () =>
  bus.subscribe(
    PATTERN,
    async (signal, { position, attempt }) => {
      const { duration, fails } = signal.data as Job;
      const run = { process: name, subscription, position };
      record(journal, { kind: "started", ...run, id: signal.id, late: isLate() || stale.has(position) });
      if (duration > 0) await sleep(duration);
      const fail = fails === "for good" || (fails === "once" && attempt === 1);
      isLate();
      record(journal, { kind: fail ? "failed" : "succeeded", ...run });
      if (fail) throw new SigError("planned", "this job fails", { retryable: fails === "once" });
    },
    {
      name: subscription,
      ordered: subscription === "ordered",
      lease,
      maxInFlight: MAX_IN_FLIGHT,
      maxPending: MAX_PENDING,
      maxAttempts: 100,
      retryInterval: 10,
      backoff: 1,
    },
  ),
);
process.send?.("ready");
