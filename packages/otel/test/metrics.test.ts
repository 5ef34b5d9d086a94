import { setTimeout } from "node:timers/promises";
import type { Histogram } from "@opentelemetry/sdk-metrics";
import { SigError } from "@sig/core";
import { createDispatcher } from "@sig/dispatch";
import { failingTarget } from "@sig/dispatch/testing";
import { observeBus, otelMiddleware } from "@sig/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { order, startBus, startSdk } from "./sdk.js";

test("signals are counted by step, type and error, and durations are in seconds", async () => {
  const sdk = startSdk();
  const bus = startBus();
  await bus.subscribe("order.placed", () => setTimeout(30), { name: "slow" });
  await bus.publish([order(), order(), order({ type: "order.paid" })]);
  await bus.idle();
  await createDispatcher({ middleware: [otelMiddleware()] }).dispatchBatch(order(), [failingTarget()]);

  const sent = (await sdk.metric("messaging.client.sent.messages"))?.dataPoints ?? [];
  const send = { "messaging.system": "sig", "messaging.operation.type": "send" };
  const labels = (step: string, type: string) => ({
    ...send,
    "messaging.operation.name": step,
    "messaging.destination.name": type,
  });
  expect(sent.map(({ value, attributes }) => [value, attributes])).toEqual([
    [2, labels("publish", "order.placed")],
    [1, labels("publish", "order.paid")],
    [1, { ...labels("deliver", "order.placed"), "sig.target.adapter": "failing", "error.type": "dispatch_failed" }],
  ]);
  expect((await sdk.metric("messaging.client.operation.duration"))?.dataPoints).toMatchObject(
    Array(2).fill({ value: { count: 1 } }),
  );
  expect((await sdk.metric("messaging.client.consumed.messages"))?.dataPoints).toMatchObject([
    { value: 2, attributes: { "messaging.destination.subscription.name": "slow" } },
  ]);
  const duration = await sdk.metric("messaging.process.duration");
  const { count, min, buckets } = (duration?.dataPoints[0]?.value ?? {}) as Histogram;
  expect([duration?.descriptor.unit, count, buckets.boundaries[0]]).toEqual(["s", 2, 0.005]);
  expect(min).toSatisfy((seconds: number) => seconds > 0.02 && seconds < 20);
});

test("the gauges follow a subscription's backlog", async () => {
  const sdk = startSdk();
  const bus = startBus({});
  observeBus(bus, { attributes: { "sig.bus": "orders" } });
  const read = () =>
    Promise.all(
      ["lag", "in_flight", "retrying", "dead_letters"].map(
        async (name) => (await sdk.metric(`sig.subscription.${name}`))?.dataPoints[0]?.value,
      ),
    );
  let finish = () => {};
  const held = new Promise<void>((resolve) => (finish = resolve));
  const fates = ["dead", "later", "later", "held", "held", "held"];
  await bus.subscribe(
    "**",
    ({ data }) => {
      if (data === "held") return held;
      throw new SigError("no", "no", { retryable: data === "later" });
    },
    { name: "billing", retryInterval: 1_000_000 },
  );
  await bus.publish(fates.map((data) => order({ data })));
  await expect.poll(read).toEqual([5, 3, 2, 1]);
  finish();
  await expect.poll(read).toEqual([2, 0, 2, 1]);
  expect((await sdk.metric("sig.subscription.lag"))?.dataPoints[0]?.attributes).toEqual({
    "messaging.system": "sig",
    "messaging.destination.subscription.name": "billing",
    "sig.bus": "orders",
  });
});

test("it asks once for each collection, reports a store's failure, and stops when closed", async () => {
  const { reader } = startSdk();
  const failure = new SigError("store_failed", "down");
  const stats = vi.fn(async () => ({ subscriptions: [] })).mockRejectedValueOnce(failure);
  const observer = observeBus({ stats });
  expect((await reader.collect()).errors).toEqual([failure]);
  expect((await reader.collect()).errors).toEqual([]);
  await observer.close();
  await reader.collect();
  expect(stats).toHaveBeenCalledTimes(2);
});

test("it stops by itself, without an error, once the bus is closed", async () => {
  const { reader } = startSdk();
  const bus = startBus({});
  const stats = vi.fn(() => bus.stats());
  observeBus({ stats });
  await bus.close();
  expect([(await reader.collect()).errors, (await reader.collect()).errors]).toEqual([[], []]);
  expect(stats).toHaveBeenCalledTimes(1);
  expect(() => observeBus({} as never)).toThrow(/bus must be a bus/);
});

function freezeDate() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  return (milliseconds: number) => vi.setSystemTime(Date.now() + milliseconds);
}

test("the gauges tell how old a subscription's oldest signal is, and whether it is paused", async () => {
  const advance = freezeDate();
  const sdk = startSdk();
  const bus = startBus({});
  observeBus(bus);
  const read = () =>
    Promise.all(
      ["oldest_age", "paused"].map(
        async (name) => (await sdk.metric(`sig.subscription.${name}`))?.dataPoints[0]?.value,
      ),
    );
  await bus.subscribe("**", () => {}, { name: "billing" });
  await bus.pauseSubscription("billing");
  await bus.publish(order());
  advance(90_000);
  await bus.publish(order());
  expect(await read()).toEqual([90, 1]);
  await bus.resumeSubscription("billing");
  await bus.idle();
  expect(await read()).toEqual([0, 0]);
});

test("a late schedule shows while nobody fires it, and again when somebody does", async () => {
  const advance = freezeDate();
  const sdk = startSdk();
  const bus = startBus({});
  const observer = observeBus(bus);
  const overdue = async () => (await sdk.metric("sig.schedule.overdue"))?.dataPoints[0]?.value;
  await bus.schedule(order(), { delay: 10_000 });
  expect(await overdue()).toBe(0);
  advance(70_000);
  expect(await overdue()).toBe(60);
  bus.on("**", () => {});
  await bus.idle();
  expect(await overdue()).toBe(0);
  expect((await sdk.metric("sig.schedule.lateness"))?.dataPoints).toMatchObject([
    { value: { count: 1, sum: 60 }, attributes: { "messaging.destination.name": "order.placed" } },
  ]);
  await observer.close();
  expect(bus.events.listenerCount("fired")).toBe(0);
});

test("a store with no schedules is no error", async () => {
  const { reader } = startSdk();
  const list = () => Promise.reject(new SigError("unsupported", "none"));
  observeBus({ stats: async () => ({ subscriptions: [] }), schedules: { list } });
  expect((await reader.collect()).errors).toEqual([]);
});
