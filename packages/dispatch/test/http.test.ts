import { gunzipSync } from "node:zlib";
import { httpTarget } from "@sig/dispatch";
import { createSerde } from "@sig/serde";
import { fromHttp } from "@sig/serde/http";
import { HTTP } from "cloudevents";
import { describe, expect, test } from "vitest";
import { parseRetryAfter } from "../src/http/status.js";
import { type Received, startReceiver, status } from "./receiver.js";
import { errorOf, order, startDispatcher } from "./sender.js";

async function sent(options: object, signal = order()) {
  const receiver = await startReceiver();
  await startDispatcher().dispatch(signal, httpTarget({ url: receiver.url, ...options }));
  return receiver.requests[0] as Received;
}

describe("the request", () => {
  test.each([
    [undefined, "application/cloudevents+json"],
    ["binary", "application/json"],
    ["batch", "application/cloudevents-batch+json"],
  ])("in mode %s it is %s, and the cloudevents package reads it", async (mode, contentType) => {
    const signal = order({ metadata: { tenantid: "t1" } });
    const { method, headers, body } = await sent({ mode }, signal);
    expect([method, headers["content-type"]?.split(";")[0]]).toEqual(["POST", contentType]);
    expect([HTTP.toEvent({ headers, body: body.toString() })].flat()).toMatchObject([signal]);
  });

  test("it has the method, path, query, headers and URL credentials", async () => {
    const receiver = await startReceiver();
    const url = new URL(`http://me:p%40ss@127.0.0.1:${receiver.port}/a b?c=d#fragment`);
    const headers = { "X-Team": "shop", "User-Agent": "shop/1", absent: undefined };
    await startDispatcher().dispatch(order(), httpTarget({ url, method: "PUT", headers }));
    expect(receiver.requests[0]).toMatchObject({
      method: "PUT",
      url: "/a%20b?c=d",
      headers: { "x-team": "shop", "user-agent": "shop/1", authorization: `Basic ${btoa("me:p@ss")}` },
    });
  });

  test("it is compressed always, or above a size", async () => {
    const large = order({ data: "x".repeat(50_000) });
    const { headers, body } = await sent({ compress: { above: 1000 } }, large);
    expect([headers["content-encoding"], body.length < 1000]).toEqual(["gzip", true]);
    expect(JSON.parse(gunzipSync(body).toString())).toEqual(large);
    expect((await sent({ compress: { above: 1000 } })).headers["content-encoding"]).toBeUndefined();
    expect((await sent({ compress: true })).headers["content-encoding"]).toBe("gzip");
  });

  test("a serde carries the application's classes; without it they are refused for good", async () => {
    class Money {
      cents = 5;
    }
    const serde = createSerde({ types: [Money] });
    const signal = order({ data: { total: new Money() } });
    expect(fromHttp(await sent({ serde }, signal), { serde })[0]?.data).toStrictEqual({ total: new Money() });
    expect(await errorOf(sent({}, signal))).toMatchObject({ retryable: false, details: { adapter: "http" } });
  });

  test("text that looks like a line break stays inside its header", async () => {
    const signal = order({ subject: "a%0D%0Ax-evil: 1\u2028\u010d\u010ax-evil: 2" });
    const request = await sent({ mode: "binary" }, signal);
    expect(request.headers["x-evil"]).toBeUndefined();
    expect(fromHttp(request)).toEqual([signal]);
  });

  test("a valid trace context travels in the W3C headers too", async () => {
    const trace = { traceparent: `00-${"a".repeat(32)}-${"b".repeat(16)}-01`, tracestate: "shop=1" };
    expect((await sent({}, order({ metadata: trace }))).headers).toMatchObject(trace);
    expect((await sent({}, order({ metadata: { ...trace, tracestate: "€" } }))).headers.tracestate).toBeUndefined();
    expect((await sent({}, order({ metadata: { traceparent: "€" } }))).headers.traceparent).toBeUndefined();
  });
});

describe("the answer", () => {
  test.each([200, 201, 202, 204, 299])("%i is a delivery", async (code) => {
    const receiver = await startReceiver((response) => {
      response.writeEarlyHints({ link: "</a.css>; rel=preload" });
      response.writeHead(code).end();
    });
    await startDispatcher().dispatch(order(), httpTarget({ url: receiver.url }));
    expect(receiver.requests).toHaveLength(1);
  });

  test.each([
    ...[408, 429, 500, 502, 503, 599].map((code) => [code, true, true] as const),
    ...[401, 403, 404].map((code) => [code, true, false] as const),
    ...[400, 405, 409, 410, 413, 422].map((code) => [code, false, false] as const),
  ])("%i: retryable is %s, and opening the circuit is %s", async (code, retryable, opens) => {
    const { url } = await startReceiver(status(code));
    const dispatcher = startDispatcher({ breaker: { volumeThreshold: 1 } });
    expect(await errorOf(dispatcher.dispatch(order(), httpTarget({ url })))).toMatchObject({
      code: "dispatch_failed",
      retryable,
      details: { adapter: "http", destination: url, reason: "http_status", status: code },
    });
    const second = await errorOf(dispatcher.dispatch(order(), httpTarget({ url })));
    const another = await errorOf(dispatcher.dispatch(order(), httpTarget({ url: `${url}/another` })));
    expect([second.code, another.code]).toEqual([opens ? "circuit_open" : "dispatch_failed", "dispatch_failed"]);
  });

  test.each([301, 302, 307, 308])("%i is final, and is not followed", async (code) => {
    const receiver = await startReceiver(status(code, { location: "/elsewhere" }));
    const error = await errorOf(startDispatcher().dispatch(order(), httpTarget({ url: receiver.url })));
    expect(error).toMatchObject({ retryable: false, details: { reason: "redirect", status: code } });
    expect(receiver.requests).toHaveLength(1);
  });

  test("Retry-After becomes retryAfter", async () => {
    const { url } = await startReceiver(status(429, { "retry-after": "2" }));
    expect((await errorOf(startDispatcher().dispatch(order(), httpTarget({ url })))).retryAfter).toBe(2000);
  });

  test.each([
    ["0", 0],
    [" 1.5 ", 1500],
    ["Sun, 01 Mar 2026 10:00:30 GMT", 30_000],
    ["Sunday, 01-Mar-26 10:00:30 GMT", 30_000],
    ["Sun Mar  1 10:00:30 2026", 30_000],
    ["Sun, 01 Mar 2020 10:00:00 GMT", 0],
    ["9".repeat(400), 86_400_000],
    ["-5", undefined],
    ["soon 1", undefined],
    ["", undefined],
  ])("Retry-After %j is %s ms", (header, expected) => {
    expect(parseRetryAfter(header, Date.parse("2026-03-01T10:00:00Z"))).toBe(expected);
  });

  test("when one host is down and another is up, only the first one's circuit opens", async () => {
    const [down, up] = [await startReceiver(), await startReceiver()];
    await down.stop();
    const dispatcher = startDispatcher({ breaker: { resetTimeout: 100_000 } });
    const changes: unknown[] = [];
    dispatcher.events.on("circuit", (event) => changes.push(event));
    const targets = Array.from({ length: 20 }, (_, n) => httpTarget({ url: n % 2 ? up.url : down.url }));
    const { delivered, failures } = await dispatcher.dispatchBatch(order(), targets);
    expect(delivered).toBe(10);
    expect(failures.map(({ error }) => error.details.networkCode ?? error.code)).toEqual([
      ...Array(5).fill("ECONNREFUSED"),
      ...Array(5).fill("circuit_open"),
    ]);
    expect(changes).toEqual([{ adapter: "http", destination: down.url, state: "open" }]);
  });
});

test.each([
  [{ url: undefined }, /url is required/],
  [{ url: "example.com/hooks" }, /url must be an http: or https: URL/],
  [{ url: "file:///tmp/x" }, /url must be/],
  [{ method: "GET" }, /method must be/],
  [{ mode: "json" }, /mode must be/],
  [{ compress: "gzip" }, /compress must be/],
  [{ receiveTimeout: "5s" }, /receiveTimeout must be/],
  [{ headers: new Headers({ a: "b" }) }, /plain object/],
  [{ headers: { "x-a": "1\r\nx-b: 2" } }, /no line break/],
  [{ headers: { "x a": "1" } }, /HTTP does not allow/],
  [{ headers: { "x-a": 1 } }, /a string/],
  [{ headers: { "Content-Length": "1" } }, /sets itself/],
  [{ headers: { "Content-Type": "application/json" } }, /use contentType/],
  [{ contentType: "json" }, /contentType must be a media type/],
  [{ contentType: "a/b; c\r\nx: y" }, /contentType must be a media type/],
  [{ body: () => 1, mode: "binary" }, /mode cannot be "binary"/],
  [{ headers: { "ce-type": "other" } }, /sets itself/],
  [{ url: "http://a:b@127.0.0.1", headers: { Authorization: "Bearer c" } }, /keep one/],
])("%j fails when the target is made", async (options, message) => {
  const error = await errorOf(() => httpTarget({ url: "http://127.0.0.1:1", ...options } as never));
  expect(error).toMatchObject({ code: "invalid_options", message: expect.stringMatching(message) });
});
