import { once } from "node:events";
import { connect } from "node:net";
import { gzipSync } from "node:zlib";
import { createBus } from "@sig/bus";
import { type Middleware, SigError, ValidationError } from "@sig/core";
import { createSerde, serialize } from "@sig/serde";
import { CloudEvent, emitterFor, HTTP, httpTransport, Mode } from "cloudevents";
import { expect, test } from "vitest";
import { INGEST_TOKEN, running, STRUCTURED, serving, signal, stored, TOKEN } from "./running.js";

const BATCH = { "content-type": "application/cloudevents-batch+json" };
const event = (id: string) =>
  new CloudEvent({ id, type: "order.placed", source: "/till", tenant: "a", data: { n: 1 } });
const post = (url: string, headers: object, body: unknown) =>
  fetch(`${url}signals`, { method: "POST", headers, body } as RequestInit);

/** A bus that stores nothing until it is let go. */
function gated() {
  const gate = { reached: false, open: () => {} };
  const opened = new Promise<void>((resolve) => Object.assign(gate, { open: resolve }));
  const publish: Middleware["publish"] = async (signals, next) => {
    gate.reached = true;
    await opened;
    return next(signals);
  };
  return { gate, bus: createBus({ middleware: [{ publish }] }) };
}

test.each([Mode.BINARY, Mode.STRUCTURED])("the cloudevents package sends in %s mode", async (mode) => {
  const { bus, url } = await running();
  const answer = (await emitterFor(httpTransport(`${url}signals`), { mode })(event("1"))) as { body: string };
  expect(JSON.parse(answer.body)).toEqual({ results: [{ position: 1, duplicate: false }] });
  expect(await stored(bus)).toMatchObject([{ id: "1", type: "order.placed", tenant: "a", data: { n: 1 } }]);
});

test("a batch is stored in order, and again it is all duplicates", async () => {
  const { bus, url } = await running();
  for (const duplicate of [false, true]) {
    const response = await post(url, BATCH, JSON.stringify([event("1"), event("2")]));
    expect(response.status).toBe(202);
    expect(await response.json()).toEqual({ results: [1, 2].map((position) => ({ position, duplicate })) });
  }
  expect((await stored(bus)).map(({ id }) => id)).toEqual(["1", "2"]);
});

test("a whole event, or an array of them, may come as plain JSON, and other JSON may not", async () => {
  const { bus, url } = await running();
  const status = async (body: unknown, more = {}) =>
    (await post(url, { "content-type": "application/json; charset=utf-8", ...more }, JSON.stringify(body))).status;
  expect([await status(event("1")), await status([event("2"), event("3")])]).toEqual([202, 202]);
  for (const other of [{ n: 1 }, [], { inner: event("4") }, "specversion"]) expect(await status(other)).toBe(415);
  expect([await status({ specversion: "1.0" }), await status([event("5"), {}])]).toEqual([400, 400]);
  // In binary mode, an event in the body is only data.
  const headers = { "ce-specversion": "1.0", "ce-id": "outer", "ce-type": "a", "ce-source": "/b" };
  expect(await status(event("6"), { ...headers, "ce-time": "2026-03-01 10:00:00+0100" })).toBe(202);
  expect(await stored(bus)).toMatchObject([
    ...["1", "2", "3"].map((id) => ({ id, data: { n: 1 } })),
    { id: "outer", time: "2026-03-01T10:00:00+01:00", data: { id: "6" } },
  ]);
});

test("the handshake consents to a sender with either token, unless nothing could be stored", async () => {
  const tokens = { token: TOKEN, ingestToken: INGEST_TOKEN };
  async function shake(options: object, query: string, token?: string) {
    const { url } = await running(options);
    const headers = { "webhook-request-origin": "sender.example", ...(token && { authorization: `Bearer ${token}` }) };
    const answer = await fetch(`${url}signals${query}`, { method: "OPTIONS", headers });
    return [answer.status, ...["origin", "rate"].map((name) => answer.headers.get(`webhook-allowed-${name}`))];
  }
  const consent = [200, "sender.example", "*"];
  expect(await shake(tokens, "", TOKEN)).toEqual(consent);
  expect(await shake(tokens, "", INGEST_TOKEN)).toEqual(consent);
  expect(await shake(tokens, `?access_token=${INGEST_TOKEN}`)).toEqual(consent);
  expect(await shake(tokens, "")).toEqual([401, null, null]);
  expect(await shake({ ...tokens, readOnly: true }, "", TOKEN)).toEqual([403, null, null]);
});

test("bytes arrive as they were sent", async () => {
  const { bus, url } = await running();
  const data = Uint8Array.of(0, 255, 128);
  const { headers, body } = HTTP.binary(event("1").cloneWith({ datacontenttype: "image/png", data }));
  expect((await post(url, headers, body)).status).toBe(202);
  expect((await stored(bus))[0]?.data).toEqual(data);
});

test("a class that the inspector does not know passes through", async () => {
  class Money {
    cents = 5n;
  }
  const serde = createSerde({ types: [Money] });
  const { bus, url } = await running();
  await post(url, STRUCTURED, serde.serialize(signal("paid", { data: new Money() })));
  const [kept] = await stored(bus);
  expect(serde.deserialize(serialize(kept as never)).data).toStrictEqual(new Money());
});

test("202 waits for the store, and closing waits for the 202", async () => {
  const { gate, bus } = gated();
  const { url, inspector, read } = await running({}, bus);
  let answered = false;
  const response = post(url, STRUCTURED, JSON.stringify(event("1"))).finally(() => {
    answered = true;
  });
  await expect.poll(() => gate.reached).toBe(true);
  await read("state");
  const closed = inspector.close();
  expect((await post(url, STRUCTURED, JSON.stringify(event("2")))).status).toBe(503);
  expect(answered).toBe(false);
  gate.open();
  expect((await response).status).toBe(202);
  await closed;
  expect(await stored(bus)).toHaveLength(1);
});

test.each([
  [new SigError("store_failed", "the disk is full"), 503, "1"],
  [new SigError("backpressure", "there is no room"), 503, "1"],
  [new SigError("wrong_tenant", "not yours", { retryable: false }), 400, null],
  [new TypeError("a bug"), 500, null],
])("a publish that fails with %s is answered with %i", async (error, status, retryAfter) => {
  const { url } = await running({}, createBus({ middleware: [{ publish: () => Promise.reject(error) }] }));
  const response = await post(url, STRUCTURED, JSON.stringify(event("1")));
  expect([response.status, response.headers.get("retry-after")]).toEqual([status, retryAfter]);
  expect((await response.json()).error.message).toContain(error.message);
});

test("400 lists the issues, and none of the batch is stored", async () => {
  const { bus, url } = await running();
  const bad = { specversion: "1.0", type: "a", source: "/b", time: "yesterday" };
  const response = await post(url, BATCH, JSON.stringify([event("1"), bad]));
  const { error } = await response.json();
  expect([response.status, error.code]).toEqual([400, "invalid_signal"]);
  expect(error.issues.map(({ path }: { path: string }) => path).sort()).toEqual(["#/id", "#/time"]);
  expect(error.message).toContain("index 1 of the batch");
  expect((await post(url, STRUCTURED, "{")).status).toBe(400);
  expect(await stored(bus)).toEqual([]);
});

test("400 lists the issues of the bus's catalog", async () => {
  const issues = [{ path: "#/n", message: "must be text" }];
  const refuse = () => {
    throw new ValidationError("invalid_data", "the data is invalid", issues);
  };
  const { url } = await running({}, createBus({ catalog: { validate: refuse, parse: refuse } }));
  const response = await post(url, STRUCTURED, JSON.stringify(event("1")));
  expect([response.status, (await response.json()).error.issues]).toEqual([400, issues]);
});

test.each([
  { "content-type": "text/plain" },
  { "content-type": "application/cloudevents+avro" },
  { ...STRUCTURED, "content-encoding": "br" },
])("415 for %o", async (headers) => {
  const { url } = await running();
  expect((await post(url, headers, JSON.stringify(event("1")))).status).toBe(415);
});

test("the limit holds to the byte, and after decompression", async () => {
  const { url } = await running({ serde: createSerde({ limits: { maxBytes: 1000 } }) });
  const body = (size: number) => JSON.stringify(event("1")).padEnd(size);
  expect((await post(url, STRUCTURED, body(1000))).status).toBe(202);
  expect((await post(url, STRUCTURED, body(1001))).status).toBe(413);
  expect((await post(url, STRUCTURED, body(20_000_000))).status).toBe(413);
  expect((await post(url, { ...STRUCTURED, "content-encoding": "gzip" }, gzipSync(body(50_000)))).status).toBe(413);
});

test.each(["content-length: 64000000", "transfer-encoding: chunked"])(
  "413 leaves the rest unread, with %s",
  async (framing) => {
    const { inspector } = await running({ serde: createSerde({ limits: { maxBytes: 1000 } }) });
    let bytesRead = Promise.resolve(0);
    const origin = await serving((request, response) => {
      bytesRead = new Promise((resolve) => request.socket.on("close", () => resolve(request.socket.bytesRead)));
      inspector.handle(request, response);
    });
    const client = connect(Number(new URL(origin).port), "127.0.0.1").on("error", () => {});
    const chunkSize = framing.includes("chunked") ? `${(64_000_000).toString(16)}\r\n` : "";
    client.write(`POST /signals HTTP/1.1\r\nhost: localhost\r\n${framing}\r\n\r\n${chunkSize}`);
    client.write(Buffer.alloc(64_000_000));
    expect(String(await once(client, "data"))).toMatch(/^HTTP\/1.1 413 /);
    expect(await bytesRead).toBeLessThan(1_000_000);
    client.destroy();
  },
);

test("an upload that is cut short stores nothing", async () => {
  const { bus, inspector } = await running();
  let closed: Promise<unknown> | undefined;
  const origin = await serving((request, response) => {
    closed = once(response, "close");
    inspector.handle(request, response);
  });
  const client = connect(Number(new URL(origin).port), "127.0.0.1");
  const headers = "ce-specversion: 1.0\r\nce-id: 1\r\nce-type: a\r\nce-source: /b\r\ncontent-type: text/plain";
  client.write(`POST /signals HTTP/1.1\r\nhost: localhost\r\n${headers}\r\ncontent-length: 100\r\n\r\nhalf`);
  await expect.poll(() => closed !== undefined).toBe(true);
  client.destroy();
  await closed;
  await inspector.close();
  expect(await stored(bus)).toEqual([]);
});
