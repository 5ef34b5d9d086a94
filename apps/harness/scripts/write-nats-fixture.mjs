// Writes store-nats's test/fixtures/format-N.json: the files of a server that holds a little of everything. Run it once
// for each new format, and never again for one that has been released.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal, SigError } from "@sig/core";
import { startNats } from "@sig/harness";
import { fileOf, importIn } from "./packages.mjs";

const { natsStore } = await importIn("store-nats", "@sig/store-nats");

const format = Number(process.argv[2]);
if (!(format >= 1)) throw new Error("give the number of the format");
// Errors are stored, and their stacks would name the folders of whoever runs this.
Error.stackTraceLimit = 0;
const server = await startNats();
const bus = createBus({ store: natsStore(server.url) });
const publish = (...ids) =>
  bus.publish(
    ids.map((id) => {
      const data = { at: new Date(0), total: 2n ** 60n };
      return createSignal({ type: "order.placed", source: "/shop", id, subject: id.split("-")[0], topic: "eu", data });
    }),
  );

await publish("a-handled", "b-dead", "c-redriven", "d-retrying", "d-behind");
for (const ordered of [false, true]) {
  const name = ordered ? "ordered" : "plain";
  const subscription = await bus.subscribe(
    "order.*",
    ({ id }) => {
      if (id === "d-retrying") throw new SigError("busy", "try later", { retryAfter: 5000 });
      if (id === "b-dead" || id === "c-redriven") throw new SigError("declined", "no funds", { retryable: false });
    },
    { name, ordered, topic: "eu", from: "now", ...(ordered && { perKey: { rateLimit: { ratePerSecond: 100 } } }) },
  );
  await bus.seekSubscription(name, "start");
  await sleep(1000);
  await subscription.close();
  const letters = await bus.deadLetters.list({ subscription: name });
  const ids = letters.filter(({ signal }) => signal.id === "c-redriven").map(({ id }) => id);
  await bus.deadLetters.redrive({ subscription: name, ids });
  await bus.pauseSubscription(name);
}
await publish("e-unread");
await bus.close();

// The server writes a consumer's state a moment after it changes.
await sleep(3000);
await server.kill();
const root = join(server.folder, "jetstream");
const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
const files = Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(root, path), "base64")]));
writeFileSync(fileOf("store-nats", `test/fixtures/format-${format}.json`), `${JSON.stringify(files, null, 2)}\n`);
await server.stop();
