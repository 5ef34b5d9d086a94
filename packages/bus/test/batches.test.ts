import { AsyncLocalStorage } from "node:async_hooks";
import { SigError } from "@sig/core";
import { expect, test } from "vitest";
import { gate, never, numbered, openBus, range, turns } from "./fixtures.js";

const dataOf = (signals) => signals.map(({ data }) => data);
const QUICK = { name: "s", maxWait: 5, retryInterval: 1, backoff: 1 };
const NEVER = 600_000;

test("a batch is in log order, and starts when it is full or its first signal has waited", async () => {
  const { bus } = openBus();
  const batches = [];
  await bus.publish(numbered(25));
  const handler = (signals, { contexts }) => {
    expect(contexts.map(({ position }) => position - 1)).toEqual(dataOf(signals));
    batches.push({ data: dataOf(signals), at: performance.now() });
  };
  const began = performance.now();
  await bus.subscribeBatch("job", handler, { name: "s", size: 10, maxWait: 400 });
  await bus.idle();
  expect(batches.map(({ data }) => data)).toEqual([range(10), range(10, 10), range(5, 20)]);
  expect(batches[2].at - began).toBeGreaterThanOrEqual(399);
});

test("maxInFlight counts batches, two by default", async () => {
  const { bus } = openBus();
  const { opened, open } = gate();
  let started = 0;
  await bus.publish(numbered(50));
  await bus.subscribeBatch("job", () => ++started && opened, { name: "s", size: 5, maxWait: NEVER });
  await expect.poll(() => started).toBe(2);
  await turns();
  expect(started).toBe(2);
  open();
  await bus.idle();
  expect(started).toBe(10);
});

test("returning acknowledges all but those that were failed, which may be dead letters at once", async () => {
  const { bus } = openBus();
  const seen = [];
  await bus.publish(numbered(4));
  const handler = (signals, { contexts }) => {
    seen.push(dataOf(signals));
    if (seen.length > 1) return;
    contexts[1].fail(new SigError("bad_row", "no", { retryable: false }));
    contexts[2].fail(new Error("later"));
  };
  await bus.subscribeBatch("job", handler, { ...QUICK, size: 4 });
  await bus.idle();
  expect(seen).toEqual([range(4), [2]]);
  expect(await bus.deadLetters.list()).toMatchObject([{ signal: { data: 1 }, error: { code: "bad_row" } }]);
});

test.each([
  ["throws", () => Promise.reject(new SigError("bad_row", "no", { retryable: false })), {}],
  ["hangs", never, { timeout: 50, grace: 0 }],
])("one member of 500 on which the handler %s is the one dead letter", async (_, misbehave, options) => {
  const { bus } = openBus();
  const handled = [];
  const sizes = [];
  await bus.publish(numbered(500));
  const handler = (signals) =>
    dataOf(signals).includes(321) ? sizes.push(signals.length) && misbehave() : handled.push(...dataOf(signals));
  await bus.subscribeBatch("job", handler, { ...QUICK, size: 500, maxWait: 50, maxAttempts: 1, ...options });
  await bus.idle();

  expect(handled.toSorted((a, b) => a - b)).toEqual(range(500).filter((number) => number !== 321));
  expect(await bus.deadLetters.list()).toMatchObject([{ signal: { data: 321 } }]);
  expect(sizes.filter((size, at) => size > (sizes[at - 1] ?? 1000) / 2)).toEqual([]);
  expect(sizes.at(-1)).toBe(1);
});

test("while every batch throws there is no dead letter of several, and each round waits for its backoff", async () => {
  const { bus } = openBus();
  const calls = [];
  await bus.publish(numbered(16));
  const handler = (signals, { contexts }) => {
    calls.push({ size: signals.length, attempt: contexts[0].attempt, at: performance.now() });
    if (contexts[0].attempt < 3) throw new Error("the warehouse is down");
  };
  await bus.subscribeBatch("job", handler, { name: "s", size: 100, maxWait: 100, retryInterval: 150, maxAttempts: 1 });
  await bus.idle();

  const round = (attempt) => calls.filter((call) => call.attempt === attempt);
  expect(round(1).map(({ size }) => size)).toEqual([16]);
  expect(Math.max(...round(2).map(({ size }) => size))).toBeLessThanOrEqual(8);
  expect(round(2)[0].at - round(1)[0].at).toBeGreaterThanOrEqual(150);
  expect(round(3)[0].at - round(2)[0].at).toBeGreaterThanOrEqual(300);
  expect(await bus.deadLetters.list()).toEqual([]);
});

test("the time-out is for the batch: it aborts it and its members, and does not count the wait for it", async () => {
  const { bus } = openBus();
  const reasons = [];
  await bus.publish(numbered(1));
  const handler = (_, { abortSignal, contexts: [context] }) => {
    reasons.push(context.abortSignal.aborted);
    return new Promise((resolve) => {
      abortSignal.onabort = () => resolve(reasons.push(abortSignal.reason.code, context.abortSignal.reason.code));
    });
  };
  await bus.subscribeBatch("job", handler, { name: "s", maxWait: 100, timeout: 20, maxAttempts: 1 });
  await bus.idle();
  expect(reasons).toEqual([false, "timeout", "timeout"]);
  expect(await bus.deadLetters.list()).toMatchObject([{ error: { code: "timeout" } }]);
});

test("with manual acknowledgement, a member that gets none times out", async () => {
  const { bus } = openBus();
  await bus.publish(numbered(2));
  const handler = (signals, { contexts }) => contexts[dataOf(signals).indexOf(0)]?.ack();
  await bus.subscribeBatch("job", handler, { ...QUICK, size: 2, ack: "manual", timeout: 20, maxAttempts: 1 });
  await bus.idle();
  expect(await bus.deadLetters.list()).toMatchObject([{ signal: { data: 1 }, error: { code: "timeout" } }]);
});

test("middleware wraps each member's outcome, and one that it holds back holds up no batch", async () => {
  const { opened, open } = gate();
  const outcomes = {};
  const handle = async ({ data }, _, next) => {
    if (data === 1) await opened;
    outcomes[data] = await next().then(() => "handled");
  };
  const { bus } = openBus({ middleware: [{ handle }] });
  const seen = [];
  await bus.publish(numbered(3));
  await bus.subscribeBatch("job", (signals) => seen.push(dataOf(signals)), { ...QUICK, size: 3 });
  await expect.poll(() => outcomes).toEqual({ 0: "handled", 2: "handled" });
  open();
  await bus.idle();
  expect(seen).toEqual([[0, 2], [1]]);
});

test.each([
  ["close", (subscription) => subscription.close()],
  ["a pause for all", (_, bus) => bus.pauseSubscription("s")],
])("%s hands back a batch that has not started, with no attempt used", async (_, stop) => {
  const { bus } = openBus();
  await bus.publish(numbered(3));
  const subscription = await bus.subscribeBatch("job", () => expect.unreachable(), { name: "s", maxWait: NEVER });
  await expect.poll(async () => (await bus.stats()).subscriptions[0].inFlight).toBe(3);
  await stop(subscription, bus);
  await expect
    .poll(async () => (await bus.stats()).subscriptions)
    .toMatchObject([{ lag: 3, inFlight: 0, retrying: 0 }]);
});

test("a batch runs in the context of its subscribeBatch", async () => {
  const tenant = new AsyncLocalStorage();
  const { bus } = openBus();
  const seen = [];
  await tenant.run("start", () => bus.subscribeBatch("job", () => seen.push(tenant.getStore()), QUICK));
  await tenant.run("request", () => bus.publish(numbered(1)));
  await bus.idle();
  expect(seen).toEqual(["start"]);
});

test.each([
  [{ size: 0 }, "subscribeBatch: size must be a whole number from 1"],
  [{ size: 60_000 }, "size times maxInFlight must be at most 100000, not 120000"],
  [{ maxwait: 1 }, 'did you mean "maxWait"'],
  [{ retrySchedule: [], maxAttempts: 1 }, "subscribeBatch: retrySchedule takes the place"],
])("%j is refused", async (options, message) => {
  await expect(openBus().bus.subscribeBatch("job", () => {}, { name: "s", ...options })).rejects.toThrow(message);
});
