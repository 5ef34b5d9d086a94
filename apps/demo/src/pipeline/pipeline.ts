import { randomBytes } from "node:crypto";
import { type Bus, createBus } from "@sig/bus";
import type { Signal } from "@sig/core";
import { createWebhooks, type Webhooks } from "@sig/webhooks";
import { say, warn } from "../narration.js";
import { catalog } from "../shop/signals.js";
import { drained } from "./drained.js";
import { type Partner, partnerOf, startPartner } from "./partner.js";
import { clear, describe, newPlace, serde, storeIn, webhookStoreIn } from "./place.js";
import { publishReceipts, type Receipt } from "./receipts.js";
import { type Job, Worker } from "./worker.js";

/** A bus on a durable store, a worker process that handles its signals, and two partners that get them as webhooks. */
export interface Pipeline {
  readonly bus: Bus;
  readonly webhooks: Webhooks;
  readonly worker: Worker;
  readonly north: Partner;
  readonly south: Partner;
  /** Waits until every signal is handled, and every webhook has arrived or been given up on. */
  drained(): Promise<void>;
}

/** What differs from one kind of run to the next. */
export interface Plan {
  readonly work: Job["work"];
  /** A server to keep the signals on, in place of a SQLite file. */
  readonly storeUrl: string | undefined;
  /** Which signals the partners get. */
  readonly partnerPattern: string;
  readonly record: (receipt: Receipt) => void;
}

/** Sets the pipeline up, lends it to `run`, and takes it all down again in reverse order, however `run` ends. */
export async function withPipeline(plan: Plan, run: (pipeline: Pipeline) => Promise<void>): Promise<void> {
  const { work, storeUrl, partnerPattern, record } = plan;
  const place = newPlace(storeUrl);
  const store = await storeIn(place);
  let reached = place.engine === "SQLite";
  try {
    await using bus = createBus({
      store,
      catalog: work === "shop" ? catalog : undefined,
      middleware: [publishReceipts(record)],
    });

    await bus.ready();
    reached = true;

    const webhookStore = await webhookStoreIn(place);
    await using webhooks = createWebhooks({
      bus,
      store: webhookStore,
      pattern: partnerPattern,
      tenant: partnerOf,
      // The whole CloudEvent, since the tally knows a signal by its source and id.
      body: (signal) => JSON.parse(serde.serialize(signal)),
      encryptionKey: randomBytes(32).toString("base64"),
      // The default lasts three days.
      retrySchedule: [100],
      // Webhooks go only to public addresses unless told otherwise, and these partners are on loopback.
      allowPrivateNetwork: true,
    });
    await webhooks.start();
    await using deliveries = createBus({ store: webhookStore });
    const received = (signal: Signal): void => record({ ...signal, handledBy: "partner" });
    await using north = await startPartner("north", webhooks, received);
    await using south = await startPartner("south", webhooks, received);

    await using worker = new Worker({ work, place }, record);
    await worker.start();

    say(`Store    ${describe(place)} (removed at the end)`);
    say(`Worker   process ${worker.pid}`);
    say(`Partners ${north.url} (north), ${south.url} (south)`);
    await run({ bus, webhooks, worker, north, south, drained: () => drained([bus, deliveries]) });
  } finally {
    // On a server that never answered there is nothing to clear, and the error that says so is on its way.
    await clear(place).catch(() => reached && warn(`Could not remove the demo's data from ${describe(place)}.`));
  }
}
