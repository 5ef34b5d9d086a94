// What most programs do with Sig, through all the parts that lean on the runtime. It prints one line if all went well.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { createBus } from "@sig/bus";
import { SigError } from "@sig/core";
import { createDispatcher, webhookTarget } from "@sig/dispatch";
import { createInspector } from "@sig/inspector";
import { createCatalog, defineSignal } from "@sig/schema";
import { zodSchema } from "@sig/schema/zod";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { sqliteStore } from "@sig/store-sqlite";
import { z } from "zod";
import { openPartner } from "./open-partner.mjs";

const schema = zodSchema(z.object({ total: z.number() }));
const OrderPlaced = defineSignal({ type: "order.placed", source: "/shop", schema });
const serde = createSerde({ format: msgpack });
const file = `${process.pid}.db`;
const open = () => createBus({ store: sqliteStore(file, { codec: serde }), catalog: createCatalog([OrderPlaced]) });

/** A good signal, a bad one and the page, through a socket and through `fetch`. */
async function ingest(bus) {
  const token = "a-token-for-this-test";
  const inspector = createInspector(bus, { token, serde });
  const { url } = await inspector.listen({ port: 0 });
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/cloudevents+json" };
  for (const send of [fetch, inspector.fetch]) {
    const post = (signal) =>
      send(new Request(`${url}signals`, { method: "POST", headers, body: JSON.stringify(signal) }));
    assert.equal((await post(OrderPlaced.create({ data: { total: 1 } }))).status, 202);
    const refused = await post({ ...OrderPlaced.create({ data: { total: 1 } }), data: {} });
    assert.deepEqual([refused.status, (await refused.json()).error.issues[0].path], [400, "#/total"]);
    assert.match(await (await send(new Request(url))).text(), /<title>/);
  }
  await inspector.close();
}

/** The guard has to refuse this program's own server, by its address and by its name. */
async function checkGuard(dispatcher, secret) {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const at = (host) => webhookTarget({ url: `http://${host}:${server.address().port}`, secret });
  assert.throws(() => at("127.0.0.1"), /is not public/);
  const sent = dispatcher.dispatch(OrderPlaced.create({ data: { total: 1 } }), at("localhost"));
  await assert.rejects(sent, ({ details }) => details.reason === "private_address");
  assert.equal(connections, 0);
  server.close();
}

async function main() {
  // They set the file up together, and then contend for its lock.
  const publishers = [open(), open(), open()];
  const publishSome = async (bus) => {
    for (let count = 0; count < 10; count++) await bus.publish(OrderPlaced.create({ data: { total: 1 } }));
  };
  await Promise.all(publishers.map(publishSome));
  await ingest(publishers[0]);
  await Promise.all(publishers.map((bus) => bus.close()));

  const bus = open();
  const dispatcher = createDispatcher();
  const received = [];
  const { target, secret } = await openPartner(({ data }) => received.push(data.total));
  await bus.subscribe("order.*", dispatcher.to(target), { name: "partner" });
  const decline = () => assert.fail("declined");
  await bus.subscribe("order.*", decline, { name: "billing", maxAttempts: 2, retryInterval: 1 });
  await bus.idle();
  const letters = await bus.deadLetters.list({ limit: 100 });
  await checkGuard(dispatcher, secret);
  await Promise.all([bus.close(), dispatcher.close()]);

  const nowhere = createBus({ store: sqliteStore("package.json") });
  await assert.rejects(nowhere.stats(), (error) => error instanceof SigError && error.details.reason === "not_sqlite");
  await nowhere.close();
  console.log(`${received.length} delivered, ${letters.filter(({ attempts }) => attempts === 2).length} given up`);
}

// CommonJS has no top-level await.
main();
