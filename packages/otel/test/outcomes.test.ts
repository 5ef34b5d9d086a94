import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { SpanStatusCode } from "@opentelemetry/api";
import type { Histogram } from "@opentelemetry/sdk-metrics";
import { type Middleware, SigError, type Signal, type SubscriptionContext, ValidationError } from "@sig/core";
import { createDispatcher, httpTarget, webhookTarget } from "@sig/dispatch";
import { failingTarget, recordingTarget } from "@sig/dispatch/testing";
import { otelMiddleware } from "@sig/otel";
import { describe, expect, onTestFinished, test } from "vitest";
import { order, startBus, startSdk } from "./sdk.js";

type Sdk = ReturnType<typeof startSdk>;
type Handle = (signal: Signal, context: SubscriptionContext) => unknown;

const never = () => new Promise(() => {});
const refusing = {
  validate() {},
  parse(): never {
    throw new ValidationError("invalid_data", "bad", [{ path: "#/email", message: 'is "alice"' }]);
  },
};

/** The `error.type` of the one span, of the count and of the duration. */
async function recorded(sdk: Sdk) {
  const { attributes, status } = sdk.span("process order.placed");
  expect(status.code === SpanStatusCode.ERROR).toBe("error.type" in attributes);
  const [count, ...moreCounts] = (await sdk.metric("messaging.client.consumed.messages"))?.dataPoints ?? [];
  const [time, ...moreTimes] = (await sdk.metric("messaging.process.duration"))?.dataPoints ?? [];
  expect([count?.value, (time?.value as Histogram | undefined)?.count, moreCounts, moreTimes]).toEqual([1, 1, [], []]);
  return [attributes, count?.attributes, time?.attributes].map((each) => each?.["error.type"]);
}

describe("the span and the metrics of an attempt follow its outcome", () => {
  const cases: [string, string | undefined, Handle, object?][] = [
    ["it returns after its time-out", "timeout", (_, { abortSignal }) => once(abortSignal, "abort"), { timeout: 20 }],
    ["it hangs", "timeout", never, { timeout: 20, grace: 10 }],
    ["it calls fail and returns", "RangeError", (_, { fail }) => fail(new RangeError("no"))],
    [
      "it calls fail later",
      "TypeError",
      (_, c) => void setTimeout(5).then(() => c.fail(new TypeError())),
      { ack: "manual" },
    ],
    ["it never acknowledges", "timeout", () => {}, { ack: "manual", timeout: 20 }],
    ["its filter throws", "URIError", () => {}, { filter: () => decodeURI("%") }],
    ["it acknowledges later", undefined, (_, { ack }) => void setTimeout(5).then(ack), { ack: "manual" }],
    ["it throws once it has acknowledged", undefined, (_, { ack }) => Promise.reject(ack()), { ack: "manual" }],
  ];
  test.each(cases.map(([name, type, handle, options]) => ({ name, type, handle, options })))(
    "$name",
    async ({ type, handle, options }) => {
      const sdk = startSdk();
      const bus = startBus();
      await bus.subscribe("**", handle, { name: "a", maxAttempts: 1, ...options });
      await bus.publish(order());
      await bus.idle();
      expect(await recorded(sdk)).toEqual([type, type, type]);
      expect(await bus.deadLetters.list()).toHaveLength(type === undefined ? 0 : 1);
    },
  );

  test.each(["subscription", "listener"])("the catalog refuses the signal of a %s", async (kind) => {
    const sdk = startSdk();
    const bus = startBus({ middleware: [otelMiddleware()], catalog: refusing });
    if (kind === "listener") bus.on("**", () => {});
    else await bus.subscribe("**", () => {}, { name: "a" });
    await bus.publish(order());
    await bus.idle();
    expect(await recorded(sdk)).toEqual(Array(3).fill("invalid_data"));
    const { parentSpanContext, status, events } = sdk.span("process order.placed");
    expect(parentSpanContext?.spanId).toBe(sdk.span("publish order.placed").spanContext().spanId);
    expect(JSON.stringify([status, events])).not.toContain("alice");
  });

  test("each member of a batch has its own", async () => {
    const sdk = startSdk();
    const bus = startBus();
    await bus.subscribeBatch("**", (_, { contexts }) => contexts[1]?.fail(new RangeError()), {
      name: "a",
      size: 3,
      maxAttempts: 1,
    });
    await bus.publish([order(), order(), order()]);
    await bus.idle();
    const outcomes = sdk
      .spans("process order.placed")
      .map(({ attributes: a }) => `${a["sig.position"]} ${a["error.type"]}`);
    expect(outcomes.sort()).toEqual(["1 undefined", "2 RangeError", "3 undefined"]);
  });

  test("closing interrupts it", async () => {
    const sdk = startSdk();
    const bus = startBus();
    await bus.subscribe("**", never, { name: "a" });
    await bus.publish(order());
    await expect.poll(async () => (await bus.stats()).subscriptions[0]?.inFlight).toBe(1);
    await bus.close({ timeout: 0 });
    expect(await recorded(sdk)).toEqual(Array(3).fill("closed"));
  });

  test("a program that passes on only handle still gets its span", async () => {
    const sdk = startSdk();
    const { onAttempt: _left, ...released } = otelMiddleware();
    const bus = startBus({ middleware: [released] });
    await bus.subscribe("**", () => Promise.reject(new RangeError()), { name: "a", maxAttempts: 1 });
    await bus.publish(order());
    await bus.idle();
    expect(await recorded(sdk)).toEqual(Array(3).fill("RangeError"));
  });
});

describe("deliveries", () => {
  const total = async (sdk: Sdk) =>
    ((await sdk.metric("messaging.client.sent.messages"))?.dataPoints ?? []).reduce(
      (sum, p) => sum + Number(p.value),
      0,
    );

  function dispatcherWith(more: Middleware[] = [], options = {}) {
    const dispatcher = createDispatcher({ middleware: [otelMiddleware(), ...more], ...options });
    onTestFinished(() => dispatcher.close());
    return dispatcher;
  }

  /** Answers with the status that the path names, and not at all to any other path. */
  async function receiver() {
    const paths: string[] = [];
    const server = createServer(({ url = "" }, response) => {
      paths.push(url);
      if (/^\/\d+$/.test(url)) response.writeHead(Number(url.slice(1))).end();
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return { paths, port: (server.address() as AddressInfo).port };
  }

  test("that an open circuit refuses are traced and timed, and not counted as sent", async () => {
    const sdk = startSdk();
    const [dispatcher, target] = [dispatcherWith(), failingTarget()];
    for (let count = 0; count < 50; count++) await dispatcher.dispatch(order(), target).catch(() => {});
    expect(target.attempts).toBeLessThan(50);
    expect(await total(sdk)).toBe(target.attempts);
    expect(sdk.spans("deliver order.placed")).toHaveLength(50);
    const times = (await sdk.metric("messaging.client.operation.duration"))?.dataPoints ?? [];
    const refused = times.find(({ attributes }) => attributes["error.type"] === "circuit_open");
    expect((refused?.value as Histogram | undefined)?.count).toBe(50 - target.attempts);
  });

  test("that a middleware, the address guard or a full pool refuses are not counted either", async () => {
    const sdk = startSdk();
    const { port, paths } = await receiver();
    const refuse = { deliver: () => Promise.reject(new SigError("no", "no")) };
    await expect(dispatcherWith([refuse]).dispatch(order(), recordingTarget())).rejects.toThrow("no");

    const guarded = webhookTarget({ url: `http://localhost:${port}/200`, secret: `whsec_${"A".repeat(32)}` });
    await expect(dispatcherWith().dispatch(order(), guarded)).rejects.toMatchObject({
      details: { reason: "private_address" },
    });

    const narrow = dispatcherWith([], { pools: { default: { connections: 1, poolTimeout: 10 } } });
    const silent = httpTarget({ url: `http://127.0.0.1:${port}/silent` });
    narrow.dispatch(order(), silent).catch(() => {});
    await expect.poll(() => paths).toEqual(["/silent"]);
    await expect(narrow.dispatch(order(), silent)).rejects.toMatchObject({ details: { reason: "pool_timeout" } });
    expect(await total(sdk)).toBe(0);
  });

  test("have the HTTP status, of a success too", async () => {
    const sdk = startSdk();
    const { port } = await receiver();
    const targets = [202, 503].map((status) => httpTarget({ url: `http://127.0.0.1:${port}/${status}` }));
    for (const target of [...targets, recordingTarget()]) await dispatcherWith().dispatchBatch(order(), [target]);
    const statuses = (list: readonly { attributes: Record<string, unknown> }[] = []) =>
      list.map(({ attributes }) => attributes["http.response.status_code"]);
    expect(statuses(sdk.spans("deliver order.placed"))).toEqual([202, 503, undefined]);
    for (const name of ["messaging.client.sent.messages", "messaging.client.operation.duration"]) {
      expect(statuses((await sdk.metric(name))?.dataPoints)).toEqual([202, 503, undefined]);
    }
  });
});
