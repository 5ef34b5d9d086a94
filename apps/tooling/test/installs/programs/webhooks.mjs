import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { createBus, memoryStore } from "@sig/bus";
import { createSignal } from "@sig/core";
import { createWebhooks } from "@sig/webhooks";

const customer = createServer().listen(0, "127.0.0.1");
await once(customer, "listening");
const bus = createBus();
const encryptionKey = randomBytes(32).toString("base64");
const webhooks = createWebhooks({ bus, store: memoryStore(), pattern: "**", encryptionKey, allowPrivateNetwork: true });
await webhooks.start();
await webhooks.endpoints.create({ tenant: "acme", url: `http://127.0.0.1:${customer.address().port}` });

const arrived = once(customer, "request");
await bus.publish(createSignal({ type: "order.placed", source: "/shop", recipient: "acme", data: { total: 19.99 } }));
const [request, response] = await arrived;
const { type, data } = await json(request);
response.end();
console.log(type, data.total);

await webhooks.close();
await bus.close();
customer.close();
