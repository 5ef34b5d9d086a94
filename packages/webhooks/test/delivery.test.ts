import type { ServerResponse } from "node:http";
import { expect, test } from "vitest";
import { HOUR, onEveryStore, range, startProduct } from "./product.js";
import { verifies } from "./receiver.js";

onEveryStore((newStore) => {
  test("a signal goes, signed, to the endpoints of its tenant that want it, and to no other", async () => {
    const { receiver, add, publish, settled, webhooks } = await startProduct(newStore());
    const all = await add("/all", { headers: { "X-Api-Key": "k" } });
    await add("/paid", { patterns: ["*.paid"] });
    await add("/other", { tenant: "acme2" });
    await publish([1], { time: "2026-03-01T10:00:00Z" });
    await publish([2], { type: "order.paid" });
    await publish([3], { recipient: undefined });
    await publish([4], { type: "invoice.paid" });
    await settled();
    expect(["/all", "/paid", "/other"].map(receiver.dataAt)).toEqual([[1, 2], [2], []]);
    const first = receiver.at("/all").find(({ data }) => data === 1);
    expect(first.body).toBe(`{"type":"order.placed","timestamp":"2026-03-01T10:00:00Z","data":1}`);
    expect(first.headers).toMatchObject({ "content-type": "application/json", "x-api-key": "k" });
    expect(receiver.requests.filter((request) => verifies(request, all.secret))).toEqual(receiver.at("/all"));
    expect(await webhooks.attempts.list({ ...all.at, messageId: first.id })).toEqual([
      {
        id: expect.any(String),
        messageId: first.id,
        type: "order.placed",
        at: expect.any(Date),
        ok: true,
        status: 204,
        latency: expect.any(Number),
      },
    ]);
  });

  test("when two endpoints fail at one signal, each is retried on its own, whatever it answers", async () => {
    const { receiver, add, publish, settled, events, webhooks } = await startProduct(newStore());
    const [flaky, broken] = [await add("/flaky"), await add("/broken")];
    receiver.answers["/flaky"] = () => (receiver.at("/flaky").length === 1 ? 302 : 200);
    receiver.answers["/broken"] = (_, response) => void response.writeHead(400).end("no \x1b[2J thanks\n");
    await publish([1]);
    await settled();
    expect([receiver.at("/flaky").length, receiver.at("/broken").length]).toEqual([2, 3]);
    const [messageId, ...others] = new Set(receiver.requests.map(({ id }) => id));
    expect(others).toEqual([]);
    const error = "the receiver answered 400 Bad Request";
    expect(events.message_failed).toEqual([{ ...broken.at, messageId, type: "order.placed", error }]);
    expect(await webhooks.attempts.list(flaky.at)).toMatchObject([{ ok: true }, { ok: false, status: 302 }]);
    expect(await webhooks.attempts.list(broken.at)).toMatchObject(
      Array(3).fill({ error, response: "no \\u001b[2J thanks\n" }),
    );
    expect((await webhooks.endpoints.get(flaky.ref)).failingSince).toBeUndefined();
    expect((await webhooks.endpoints.get(broken.ref)).failingSince).toBeInstanceOf(Date);
  });

  test("a retry uses the URL and the secret that another process has set since", async () => {
    const { receiver, add, publish, settled, open } = await startProduct(newStore());
    const { ref } = await add("/old");
    const other = open();
    let secret = "";
    receiver.answers["/old"] = async (_, response) => {
      await other.endpoints.update({ ...ref, url: `${receiver.url}/new` });
      ({ secret } = await other.endpoints.rotateSecret({ ...ref, overlap: 0 }));
      response.writeHead(410).end();
    };
    await publish([1]);
    await settled();
    expect(receiver.requests.map((request) => [request.path, verifies(request, secret)])).toEqual([
      ["/old", false],
      ["/new", true],
    ]);
  });

  test("the deliveries that wait for an endpoint which is removed end quietly", async () => {
    const product = await startProduct(newStore(), { perEndpoint: { maxInFlight: 1 } });
    const { ref } = await product.add("/a");
    product.receiver.answers["/a"] = (_, response) =>
      product.webhooks.endpoints.remove(ref).then(() => response.writeHead(500).end());
    await product.publish(range(20));
    await product.settled();
    expect(product.receiver.requests).toHaveLength(1);
    expect(product.events).toEqual({ message_failed: [], endpoint_disabled: [], error: [] });
  });

  test("a 410 disables an endpoint at once, and another tenant's with the same URL goes on", async () => {
    const { receiver, add, publish, settled, events, webhooks } = await startProduct(newStore());
    const gone = await add("/shared");
    await add("/shared", { tenant: "other" });
    receiver.answers["/shared"] = (request) => (verifies(request, gone.secret) ? 410 : 204);
    for (const n of [1, 2]) {
      await publish([`acme ${n}`]);
      await publish([`other ${n}`], { recipient: "other" });
      await settled();
    }
    expect(receiver.dataAt("/shared")).toEqual(["acme 1", "other 1", "other 2"]);
    expect(events.endpoint_disabled).toEqual([{ ...gone.at, reason: "gone" }]);
    expect(await webhooks.endpoints.get(gone.ref)).toMatchObject({ status: "disabled", disabledReason: "gone" });
  });

  test("over two processes, a healthy endpoint gets perEndpoint requests at a time, and a failing one gets one", async () => {
    const { receiver, add, publish, settled, open } = await startProduct(newStore(), {
      perEndpoint: { maxInFlight: 3 },
      retrySchedule: [],
      maxInFlight: 2,
    });
    await open({ name: "second", pattern: "nothing" }).start();
    await add("/a");
    const held = new Set<ServerResponse>();
    let [status, most] = [204, 0];
    receiver.answers["/a"] = (_, response) => {
      most = Math.max(most, held.add(response).size);
      setTimeout(() => held.delete(response) && response.writeHead(status).end(), 10);
    };
    await publish(range(30));
    await settled();
    expect(most).toBeOneOf([2, 3]);
    status = 500;
    await publish([30]);
    await settled();
    most = 0;
    await publish(range(12));
    await settled();
    expect([most, receiver.requests.length]).toEqual([1, 43]);
  });
});

test("failing endpoints that hang take half of the slots, and the healthy one is served", async () => {
  const { receiver, add, publish, settled } = await startProduct(undefined, { maxInFlight: 6, retrySchedule: [] });
  for (const _ of range(10)) await add("/bad");
  await add("/good", { tenant: "good" });
  receiver.answers["/bad"] = 500;
  await publish([0]);
  await settled();
  receiver.answers["/bad"] = () => {};
  await publish(range(20));
  await publish(range(50), { recipient: "good" });
  await expect.poll(() => [receiver.at("/good").length, receiver.at("/bad").length - 10]).toEqual([50, 3]);
});

test("an endpoint that does nothing but fail for disableAfter is disabled", async () => {
  const { receiver, add, publish, settled, events } = await startProduct(undefined, {
    disableAfter: 50,
    retrySchedule: Array(1000).fill(20),
  });
  const { at } = await add("/a");
  receiver.answers["/a"] = 503;
  await publish([1]);
  await settled();
  expect(events.endpoint_disabled).toEqual([{ ...at, reason: "failing" }]);
  expect(receiver.requests.length).toBeOneOf([2, 3, 4]);
});

test("a Retry-After holds back all of an endpoint's messages", async () => {
  const { receiver, add, publish, settled } = await startProduct();
  await add("/a");
  receiver.answers["/a"] = (_, response) => void response.writeHead(429, { "retry-after": HOUR / 1000 }).end();
  await publish([0]);
  await settled(1);
  await publish(range(5));
  await settled(6);
  expect(receiver.requests).toHaveLength(1);
});

test("an answer that does not come is a failure, and one without end is cut short", async () => {
  const { receiver, add, webhooks, open } = await startProduct();
  const { ref } = await add("/a");
  receiver.answers["/a"] = (_, response) => void response.writeHead(200).write("x".repeat(1_000_000));
  expect(await webhooks.endpoints.test(ref)).toMatchObject({ ok: true, response: "x".repeat(1024) });
  receiver.answers["/a"] = () => {};
  expect(await open({ timeout: 20 }).endpoints.test(ref)).toMatchObject({ ok: false, error: "no result within 20 ms" });
});

test("tenant and body are the user's, and a signal that they fail at is a dead letter on the bus", async () => {
  const { receiver, add, publish, settled, bus, events } = await startProduct(undefined, {
    tenant: ({ data }) => data.account,
    body: ({ data }) => ({ data: data.order.id }),
  });
  await add("/a");
  await publish([{ account: "acme", order: { id: 7 } }, { account: "acme" }, { account: 5 }, {}], {
    recipient: "nobody",
  });
  await settled();
  expect(receiver.requests.map(({ body }) => body)).toEqual([`{"data":7}`]);
  const letters = await bus.deadLetters.list();
  expect(letters.map(({ error }) => error.code).sort()).toEqual(["encode_failed", "handler_failed"]);
  expect(events.error).toHaveLength(2);
});

test("data that JSON cannot hold is sent as in the CloudEvent, with the signal's trace", async () => {
  const { receiver, add, publish, settled } = await startProduct();
  await add("/a");
  const traceparent = `00-${"1".repeat(32)}-${"2".repeat(16)}-01`;
  await publish([{ total: 12n, at: new Date(0) }], { metadata: { traceparent } });
  await settled();
  expect(receiver.requests).toMatchObject([
    { data: { total: 12, at: "1970-01-01T00:00:00.000Z" }, headers: { traceparent } },
  ]);
});
