// Writes a sample of the current format to a new FILE. Run it once for each new format, and never replace an old sample.
import { createBus } from "@sig/bus";
import { createSignal, SigError } from "@sig/core";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { sqliteStore } from "@sig/store-sqlite";

// A stack would put this machine's paths into the sample.
Error.stackTraceLimit = 0;

const [file] = process.argv.slice(2);
const order = (id, subject, more) =>
  createSignal({ id, type: "order.placed", source: "/shop", time: "2026-03-01T10:00:00Z", subject, data: id, ...more });

const first = order("handled", "A", { data: { at: new Date(0), cents: 1999n } });
const bus = createBus({ store: sqliteStore(file) });
await bus.publish([first, order("dead", "B", { cause: first }), order("retrying", "C"), order("parked", "C")]);

const billing = await bus.subscribe(
  "order.*",
  ({ id }) => {
    if (id === "dead") throw new SigError("card_declined", "the card was declined", { retryable: false });
    if (id === "retrying") throw new SigError("busy", "try later", { retryAfter: 2000 });
  },
  { name: "billing", ordered: true },
);
await Promise.all(["retry", "dead_letter"].map((name) => new Promise((resolve) => bus.events.once(name, resolve))));
await billing.close();
await bus.close();

// A consumer that claims one signal and is never heard of again.
const connection = sqliteStore(file, { codec: createSerde({ format: msgpack }) }).connect();
await connection.append([order("unread", "D"), order("other", "E", { type: "refund.made" })]);
const terms = { name: "audit", patterns: ["order.**", "refund.*"], ordered: false, after: 4, update: false };
const consumer = await connection.consume({ ...terms, lease: 1, maxInFlight: 1, wake: () => {} });
await consumer.exchange({ outcomes: [], held: [], limit: 1, wantProgress: false });
await connection.close();
