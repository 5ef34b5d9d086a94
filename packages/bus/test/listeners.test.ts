import { setTimeout as sleep } from "node:timers/promises";
import { createBus, memoryStore } from "@sig/bus";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { altered, gate, numbered, openBus, range, signal } from "./fixtures.js";
import { matchingRoutes, routes, types } from "./reference-matcher.js";

test("listeners on a.b, a.* and **.b.** are each called once for a.b", async () => {
  const { bus } = openBus();
  const calls = [];
  for (const pattern of ["**.b.**", "a.*", "a.b", "b"]) bus.on(pattern, () => calls.push(pattern));
  await bus.publish(signal("a.b"));
  expect(calls).toEqual(["a.b", "a.*", "**.b.**"]);
});

test("a listener is not called inside publish, and publish does not wait for it", async () => {
  const { bus } = openBus();
  const { opened, open } = gate();
  const steps = [];
  bus.on("a", async (_, { position, attempt, subscription }) => {
    steps.push({ position, attempt, subscription });
    await opened;
    steps.push("finished");
  });
  const published = bus.publish(signal("a"));
  expect(steps).toEqual([]);
  await published;
  const idle = bus.idle().then(() => steps.push("idle"));
  open();
  await idle;
  expect(steps).toEqual([{ position: 1, attempt: 1, subscription: undefined }, "finished", "idle"]);
});

test("a listener hears only what is published after it is added, and no duplicate", async () => {
  const { bus } = openBus();
  const heard = [[], []];
  const [zero, one, two] = numbered(3);
  void bus.publish(zero);
  bus.on("job", ({ data }) => heard[0].push(data));
  void bus.publish(one);
  bus.on("job", ({ data }) => heard[1].push(data));
  await bus.publish([two, one, zero]);
  expect(heard).toEqual([[1, 2], [2]]);
});

test("what a listener publishes is heard after the signals before it", async () => {
  const { bus } = openBus();
  const heard = [];
  bus.on("job", ({ data }) => data === 0 && bus.publish(signal("job", 2)), { priority: 1 });
  bus.on("job", ({ data }) => heard.push(data));
  await bus.publish(numbered(2));
  await bus.idle();
  expect(heard).toEqual([0, 1, 2]);
});

test.each([
  [{}, [0, 1, 2, 3]],
  [{ recipient: "ann" }, [1, 3]],
  [{ topic: "news" }, [2, 3]],
  [{ recipient: "ann", topic: "news" }, [1, 2, 3]],
  [{ topic: "news", filter: ({ data }) => data !== 2 }, [3]],
])("%o selects %j, for a listener and for a subscription", async (options, expected) => {
  const { bus } = openBus();
  const seen = [[], []];
  bus.on("job", ({ data }) => seen[0].push(data), options);
  await bus.subscribe("job", ({ data }) => seen[1].push(data), { name: "s", ...options });
  const envelopes = [
    { recipient: "bob" },
    { recipient: "ann" },
    { topic: "news" },
    { recipient: "ann", topic: "news" },
  ];
  await bus.publish(envelopes.map((envelope, index) => signal("job", index, envelope)));
  await bus.idle();
  expect(seen).toEqual([expected, expected]);
});

test("a listener that throws or rejects, with anything, reaches no other and fires error", async () => {
  const { bus, errors } = openBus();
  const cause = new Error("boom");
  let called = 0;
  bus.on("a", () => Promise.reject(cause));
  bus.on("a", () => {
    throw undefined;
  });
  bus.on("a", () => called++, { filter: async () => true });
  bus.on("a", () => called++);
  await bus.publish(signal("a"));
  await bus.idle();
  expect(called).toBe(1);
  expect(errors.map(({ code }) => code)).toEqual(range(3).fill("handler_failed"));
  expect(errors[1].message).toContain("filter returned a promise");
  expect(errors[2]).toMatchObject({ cause, details: { position: 1, type: "a" } });
});

test("with no one listening for errors, a warning is printed, free of control characters", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await using bus = createBus();
  bus.on("a", () => Promise.reject(new Error("boom \u001b[2J")));
  await bus.publish(signal("a"));
  await bus.idle();
  expect(warn.mock.calls).toEqual([[expect.stringContaining("boom \\u001b[2J")]]);
});

test("an observer that throws disturbs nothing", async () => {
  const { bus, errors } = openBus();
  bus.events.on("published", () => {
    throw new Error("boom");
  });
  expect(await bus.publish(signal("a"))).toEqual({ position: 1, duplicate: false });
  expect(errors.map(({ message }) => message)).toEqual([`an observer of the "published" event failed: boom`]);
});

test("listeners go on after the store has failed, and miss nothing", async () => {
  const store = memoryStore();
  let failures = 2;
  const read = (connection) => ({
    read: (query) => (failures-- > 0 ? Promise.reject(new Error("down")) : connection.read(query)),
  });
  const { bus, errors } = openBus({ store: altered(store, read) });
  const heard = [];
  bus.on("job", ({ data }) => heard.push(data));
  await openBus({ store }).bus.publish(numbered(1200));
  await bus.idle();
  expect(heard).toEqual(range(1200));
  expect(errors.map(({ code }) => code)).toEqual(["store_failed"]);
});

test("a listener hears what another bus stores while its own is still connecting", async () => {
  const store = memoryStore();
  const { opened, open } = gate();
  const { bus } = openBus({
    store: altered(store, (inner) => ({ head: (before) => opened.then(() => inner.head(before)) })),
  });
  const heard = [];
  bus.on("job", ({ data }) => heard.push(data));
  await openBus({ store }).bus.publish(numbered(2));
  open();
  await bus.idle();
  expect(heard).toEqual([0, 1]);
});

test.each([
  { begins: 0.9, connects: 2.1 },
  { begins: 0.1, connects: 2.9 },
])(
  "it hears no more and no less if it begins at $begins ms and connects at $connects",
  async ({ begins, connects }) => {
    const [date, steady] = [Date.now(), Math.ceil(performance.now())];
    let time = -0.5;
    vi.spyOn(Date, "now").mockImplementation(() => Math.floor(date + time));
    vi.spyOn(performance, "now").mockImplementation(() => steady + 10_000 + time);
    onTestFinished(() => vi.restoreAllMocks());
    const store = memoryStore();
    const { opened, open } = gate();
    const { bus } = openBus({
      store: altered(store, (inner) => ({ now: undefined, head: (before) => opened.then(() => inner.head(before)) })),
    });
    const other = openBus({ store }).bus;
    const [before, since] = numbered(2);
    await other.publish(before);
    time = begins;
    const heard = [];
    bus.on("job", ({ data }) => heard.push(data));
    await other.publish(since);
    time = connects;
    open();
    await bus.idle();
    expect(heard).toEqual([1]);
  },
);

test("a store that is slow to tell its time does not make a listener hear what came before it", async () => {
  const store = memoryStore();
  const now = () => sleep(100, Date.now());
  const { bus } = openBus({ store: altered(store, (inner) => ({ now, head: async (before) => inner.head(before) })) });
  const other = openBus({ store }).bus;
  const [before, since] = numbered(2);
  await other.publish(before);
  await sleep(5);
  const heard = [];
  bus.on("job", ({ data }) => heard.push(data));
  await other.publish(since);
  await bus.idle();
  expect(heard).toEqual([1]);
});

test("each lane has its own bucket, counts what it drops, and costs a subscription nothing", async () => {
  const { bus } = openBus({ partitions: { count: 2, ratePerSecond: 0.001, burst: 2 } });
  const heard = { first: [], second: [], third: [], subscription: [] };
  const dropped = [];
  bus.events.on("rate_limited", (event) => dropped.push([event.partition, event.signal.data, event.dropped]));
  bus.on("job", ({ data }) => heard.first.push(data));
  bus.on("job", ({ data }) => heard.second.push(data), { filter: ({ data }) => data >= 2 });
  bus.on("job", ({ data }) => heard.third.push(data));
  await bus.subscribe("job", ({ data }) => heard.subscription.push(data), { name: "s" });
  await bus.publish(numbered(4));
  await bus.idle();
  expect(heard).toEqual({ first: [0, 1], second: [2, 3], third: [0, 1], subscription: [0, 1, 2, 3] });
  expect(dropped).toEqual([
    [0, 2, 1],
    [0, 3, 2],
  ]);
});

test.each(["its own", "another"])(
  "delivery of %s bus's signals agrees with the reference while listeners add and remove listeners",
  async (whose) => {
    const actor = fc.record({ route: routes, adds: fc.option(routes), removes: fc.option(fc.nat(12)) });
    const property = fc.asyncProperty(
      fc.array(actor, { maxLength: 8 }),
      fc.array(types, { maxLength: 12 }),
      async (actors, published) => {
        // Each listener, when first called, adds one and removes one. `run` plays that on the bus or on the reference.
        async function run(listen, publish) {
          const calls = [];
          const removers = [];
          const add = ({ route, adds, removes }) => {
            const id = removers.length;
            let acted = false;
            removers.push(
              listen(route, (type) => {
                calls.push([id, type]);
                if (acted) return;
                acted = true;
                if (adds) add({ route: adds });
                if (typeof removes === "number") removers[removes]?.();
              }),
            );
          };
          actors.forEach(add);
          for (const type of published) await publish(type);
          return calls;
        }
        const live = new Set();
        const expected = await run(
          (route, call) => {
            const entry = { ...route, call };
            live.add(entry);
            return () => live.delete(entry);
          },
          (type) => {
            for (const entry of matchingRoutes([...live], type)) if (live.has(entry)) entry.call(type);
          },
        );
        const store = memoryStore();
        await using bus = createBus({ store });
        await using other = createBus({ store });
        const actual = await run(
          ({ pattern, priority }, call) => bus.on(pattern, ({ type }) => call(type), { priority }),
          (type) => (whose === "another" ? other : bus).publish(signal(type)).then(() => bus.idle()),
        );
        expect(actual).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 200 });
  },
);

test("listeners that come and go during every read do not keep the others from hearing", async () => {
  const shared = memoryStore();
  let reads = 0;
  const store = altered(shared, (connection) => ({
    read(query) {
      if (++reads < 50) bus.on(`reply.${reads}`, () => {});
      return connection.read(query);
    },
  }));
  const { bus } = openBus({ store });
  const heard = new Promise((resolve) => bus.on("a", () => resolve(reads)));
  await openBus({ store: shared }).bus.publish(signal("a"));
  expect(await heard).toBeLessThanOrEqual(2);
});
