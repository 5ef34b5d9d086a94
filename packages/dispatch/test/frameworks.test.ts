import { once } from "node:events";
import { httpTarget, verifyWebhook, webhookTarget } from "@sig/dispatch";
import express from "express";
import Fastify from "fastify";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { startReceiver, status } from "./receiver.js";
import { errorOf, newSecret, order, startDispatcher } from "./sender.js";

const secret = newSecret();
const verify = (body, headers) => new Webhook(secret).verify(body, headers);

// Each has a route with the stock JSON parser, and one that verifies the raw body.
async function startExpress(seen: unknown[]) {
  const app = express()
    .post("/parsed", express.json(), ({ body }, response) => response.json(seen.push(body)))
    .post("/verified", express.raw({ type: "application/json" }), ({ body, headers }, response) =>
      response.json(seen.push(verify(body, headers))),
    );
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

async function startFastify(seen: unknown[]) {
  const app = Fastify({ forceCloseConnections: true }).post("/parsed", async ({ body }) => seen.push(body));
  app.register(async (raw) => {
    raw.addContentTypeParser("application/json", { parseAs: "buffer" }, async (_, body) => body);
    raw.post("/verified", async ({ body, headers }) => seen.push(verify(body, headers)));
  });
  onTestFinished(() => app.close());
  return app.listen({ port: 0, host: "127.0.0.1" });
}

describe.each([
  ["Express", startExpress],
  ["Fastify", startFastify],
])("%s", (_, start) => {
  test.each(["/parsed", "/verified"])("takes the CloudEvent as JSON, or a body of one's own, at %s", async (path) => {
    const seen: unknown[] = [];
    const options = { url: (await start(seen)) + path, secret, allowPrivateNetwork: true };
    const [dispatcher, signal] = [startDispatcher(), order({ data: { note: "né 🎉" } })];
    await dispatcher.dispatch(signal, webhookTarget({ ...options, contentType: "application/json" }));
    await dispatcher.dispatch(signal, webhookTarget({ ...options, body: ({ type, data }) => ({ event: type, data }) }));
    expect(seen).toEqual([{ ...signal }, { event: "order.placed", data: signal.data }]);
  });
});

test.each([
  ["throws", () => JSON.parse("{")],
  ["returns nothing", () => {}],
  ["is async", async () => ({})],
  ["returns a BigInt", () => 1n],
])("a body that %s is encode_failed, and opens no circuit", async (_, body) => {
  const { url } = await startReceiver();
  const dispatcher = startDispatcher({ breaker: { volumeThreshold: 1 } });
  const error = await errorOf(dispatcher.dispatch(order(), httpTarget({ url, body })));
  expect(error).toMatchObject({ code: "encode_failed", retryable: false });
  await dispatcher.dispatch(order(), httpTarget({ url }));
});

test("verifyWebhook takes the headers that Svix sends", () => {
  const [id, now, body] = ["msg_1", new Date(), "{}"];
  const signature = new Webhook(secret).sign(id, now, body);
  const headers = { "Svix-Id": id, "svix-timestamp": `${Math.floor(+now / 1000)}`, "svix-signature": signature };
  expect(verifyWebhook({ headers, body, secret }).id).toBe(id);
  expect(verifyWebhook({ headers: { ...headers, "webhook-id": "forged" }, body, secret }).id).toBe(id);
  expect(() => verifyWebhook({ headers, body: "[]", secret })).toThrow(/no signature matches/);
});

test.each([[[]], [[{ deliver: (_signal, _target, next) => next() }]]])(
  "the stop event has the status of any answer: %#",
  async (middleware) => {
    const receiver = await startReceiver();
    const dispatcher = startDispatcher({ middleware });
    const seen: unknown[] = [];
    dispatcher.events.on("stop", (event) => seen.push([event.ok, event.status]));
    for (const answer of [status(202), status(500), (response) => response.socket.resetAndDestroy()]) {
      receiver.answer = answer;
      await dispatcher.dispatchBatch(order(), [httpTarget({ url: receiver.url })]);
    }
    expect(seen).toEqual([
      [true, 202],
      [false, 500],
      [false, undefined],
    ]);
  },
);
