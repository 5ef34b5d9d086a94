import { setImmediate as nextTurn } from "node:timers/promises";
import { createBus, memoryStore } from "@sig/bus";
import { createSignal } from "@sig/core";
import { expect, onTestFinished, test } from "vitest";

const signal = (type: string, data: unknown = null) => createSignal({ type, source: "/shop", data });

function start(options = {}) {
  const bus = createBus({ store: memoryStore({ transactions: "ignore" }), ...options });
  onTestFinished(() => bus.close());
  async function log(pattern = "**") {
    const signals = [];
    for await (const entry of bus.replay(pattern)) signals.push(entry.signal);
    return signals;
  }
  return { bus, log };
}

test("the memory store refuses transactions, and names the option that ignores them", async () => {
  const { bus } = start({ store: memoryStore() });
  const refusal = { code: "unsupported", message: expect.stringContaining(`{ transactions: "ignore" }`) };
  const errors = [];
  await bus.subscribe("a", (_, { once }) => once({}).catch((error) => errors.push(error)), { name: "s" });
  await bus.publish(signal("a"));
  await bus.idle();
  expect(errors).toMatchObject([refusal]);
  await expect(bus.publishIn({}, signal("a"))).rejects.toMatchObject(refusal);
  expect(() => bus.publishInSync({}, signal("a"))).toThrow(expect.objectContaining(refusal));
});

test("ignoring them, it takes anything and acts at once, and once is for each subscription and signal", async () => {
  const { bus } = start();
  const answers = [];
  const handler = async ({ data }, { subscription, once, onceSync }) =>
    answers.push(`${subscription} ${data} ${await once(undefined)} ${onceSync("tx")}`);
  for (const name of ["x", "y"]) await bus.subscribe("a", handler, { name });
  await bus.publishIn(undefined, signal("a", 1));
  bus.publishInSync(null, [signal("a", 2)]);
  await bus.idle();
  expect(answers.sort()).toEqual(["x 1 true false", "x 2 true false", "y 1 true false", "y 2 true false"]);
});

test("a key gives the same id in every way to publish, and one to each signal of a list", async () => {
  const { bus, log } = start();
  const cause = signal("a");
  const handler = async (_, { publish, publishIn, publishInSync }) => {
    await publish(signal("b", "one"), { key: "k" });
    await publishIn({}, signal("b", "again"), { key: "k" });
    publishInSync({}, signal("b", "again"), { key: "k" });
    await publishIn({}, [signal("b", "first"), signal("b", "second")], { key: "k" });
    publishInSync({}, [signal("b", "again"), signal("b", "again")], { key: "k" });
  };
  await bus.subscribe("a", handler, { name: "s" });
  await bus.publish(cause);
  await bus.idle();
  expect(await log("b")).toMatchObject(["one", "first", "second"].map((data) => ({ data, causationid: cause.id })));
});

test("a listener may publish in a transaction, and has no once", async () => {
  const { bus, log } = start();
  bus.on("a", (_, context) => context.publishIn({}, signal("b", "once" in context)));
  await bus.publish(signal("a"));
  await bus.idle();
  expect(await log("b")).toMatchObject([{ data: false }]);
});

test("idle follows what handlers publish in transactions, and not the traffic that came after it", async () => {
  const { bus } = start();
  const handled = [];
  const handler = async ({ data }, { publish, publishIn }) => {
    await nextTurn();
    handled.push(data);
    if (data < 6) await (data === 2 ? publish(signal("a", data + 1)) : publishIn({}, signal("a", data + 1)));
  };
  await bus.subscribe("a", handler, { name: "chain" });
  await bus.subscribe("noise", (_, { publishIn }) => nextTurn().then(() => publishIn({}, signal("b"))), { name: "s" });
  await bus.publish(signal("a", 0));
  let isIdle = false;
  const noise = async () => {
    while (!isIdle) await bus.publish(signal("noise")).then(() => nextTurn());
  };
  await Promise.all([bus.idle().then(() => (isIdle = handled.length > 0)), noise()]);
  expect(handled).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test("publishInSync runs middleware and validation, and throws what they throw", async () => {
  const refusal = new Error("no zeros");
  const doubling = {
    publish(signals, next) {
      if (signals[0].data === 0) throw refusal;
      return next(signals.map((one) => ({ ...one, data: 2 * one.data })));
    },
  };
  const { bus, log } = start({ middleware: [{ publish: async (_, next) => await next() }, doubling] });
  const errors = [];
  bus.events.on("error", (error) => errors.push(error));
  bus.publishInSync({}, signal("a", 1));
  expect(() => bus.publishInSync({}, signal("a", 0))).toThrow(refusal);
  expect(() => bus.publishInSync({}, { data: 1 })).toThrow(expect.objectContaining({ code: "invalid_signal" }));
  await nextTurn();
  expect([await log(), errors]).toMatchObject([[{ data: 2 }], []]);
});

test("a middleware that calls next later makes publishInSync throw, and nothing is published", async () => {
  const { bus, log } = start({ middleware: [{ publish: (_, next) => nextTurn().then(() => next()) }] });
  expect(() => bus.publishInSync({}, signal("a"))).toThrow(/did not call next at once/);
  await bus.idle();
  expect(await log()).toEqual([]);
});

test("what a middleware throws after publishInSync has returned is an error event", async () => {
  const late = new Error("late");
  const { bus } = start({ middleware: [{ publish: (_, next) => next().then(() => Promise.reject(late)) }] });
  const reported = new Promise((resolve) => bus.events.on("error", resolve));
  bus.publishInSync({}, signal("a"));
  expect(await reported).toMatchObject({ code: "handler_failed", cause: late });
});

test("a store that wraps one of Sig's is asked through its own appendIn", async () => {
  const inner = memoryStore({ transactions: "ignore" });
  const given = [];
  const connect = () => ({ ...inner.connect(), appendIn: async (transaction) => void given.push(transaction) });
  const { bus, log } = start({ store: { ...inner, connect } });
  await bus.publishIn("mine", signal("a"));
  expect([given, await log()]).toEqual([["mine"], []]);
});
