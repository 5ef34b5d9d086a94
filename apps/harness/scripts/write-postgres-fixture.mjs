import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal, SigError } from "@sig/core";
import { binaryPath, postgresBinary, startPostgres } from "@sig/harness";
import { fileOf, importIn } from "./packages.mjs";

const { createSerde } = await importIn("store-postgres", "@sig/serde");
const { msgpack } = await importIn("store-postgres", "@sig/serde/msgpack");
const { postgresStore } = await importIn("store-postgres", "@sig/store-postgres");
const { default: pg } = await importIn("store-postgres", "pg");

// Writes store-postgres's test/fixtures/format-N.sql for the current format.
// Run it once for each new format, and keep the old files.

const server = await startPostgres();
const client = new pg.Client(server.url);
await client.connect();
const store = postgresStore(server.url);
const bus = createBus({ store });
const packed = createBus({ store: postgresStore(server.url, { codec: createSerde({ format: msgpack }) }) });
const order = (id, partitionkey, more) =>
  createSignal({
    type: "order.placed",
    source: "/shop",
    time: "2024-01-01T00:00:00Z",
    id,
    partitionkey,
    data: id,
    ...more,
  });

const first = order("first", "a", { data: { at: new Date(0), total: 10n } });
await bus.publish([first, order("retried", "b"), order("parked", "b"), order("dead", "c", { cause: first })]);
await packed.publish(order("packed", "d"));
await bus.publish(order("long".repeat(100), "e", { type: "user.joined", recipient: "acme" }));
await bus.schedule(order("reminded", "g"), { at: new Date("2999-01-01Z"), name: "reminder" });

function bill({ id }) {
  if (id === "retried") throw new Error("try again");
  if (id === "dead") throw new SigError("card_declined", "the card was declined", { retryable: false });
}
await packed.subscribe("order.*", bill, { name: "billing", ordered: true, retryInterval: 3_600_000 });
const waitsOnlyForTheRetry = ({ lag, retrying }) => lag === 2 && retrying === 1;
while (!(await bus.stats()).subscriptions.some(waitsOnlyForTheRetry)) await sleep(20);
await packed.close();

// A consumer that dies with two signals in hand.
const doomed = store.connect();
const terms = { name: "audit", patterns: ["**"], ordered: false, after: 1, update: false };
const consumer = await doomed.consume({ ...terms, lease: 30_000, maxInFlight: 2, wake() {} });
await consumer.exchange({ outcomes: [], held: [], limit: 2, wantProgress: false });
await doomed.close();

await client.query("begin");
await bus.publishIn(client, order("relayed", "f"));
await bus.close();
await client.query("commit");

// The times move to the past, so that the retry is due and the lease over on any machine that opens the fixture.
await client.query(`
  update sig.signals set stored_at = '2024-01-01Z'::timestamptz + position * interval '1 second';
  update sig.dead_letters set failed_at = '2024-01-01T00:01Z', error = (error::jsonb - 'stack')::json;
  update sig.subscriptions set last_failure = last_failure::jsonb #- '{error,stack}';
  update sig.waiting set due = 1704067260000 where due is not null;
  update sig.subscriptions set held = regexp_replace(held, '"expires":\\d+', '"expires":1704067260000')`);
const { version } = (await client.query("select version from sig.sig_format")).rows[0];
const dump = execFileSync(binaryPath(postgresBinary("pg_dump")), ["--schema", "sig", "--no-owner", server.url]);
const text = String(dump)
  .replace(/^(\\(un)?restrict |--).*\n/gm, "")
  .replace(/\n{3,}/g, "\n\n");
writeFileSync(fileOf("store-postgres", `test/fixtures/format-${version}.sql`), `${text.trim()}\n`);
await client.end();
await server.stop();
