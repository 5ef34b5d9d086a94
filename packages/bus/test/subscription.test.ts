import { memoryStore } from "@sig/bus";
import { SigError } from "@sig/core";
import { describe, expect, test, vi } from "vitest";
import { gate, never, numbered, openBus, range, signal, spied, turns } from "./fixtures.js";

test("no more than maxInFlight run, and no more than maxPending wait behind them", async () => {
  let mostHeld = 0;
  const store = spied(async ({ held }, exchange) => {
    const result = await exchange();
    mostHeld = Math.max(mostHeld, held.length + result.deliveries.length);
    return result;
  });
  const { bus } = openBus({ store });
  let running = 0;
  let mostRunning = 0;
  const handler = async () => {
    mostRunning = Math.max(mostRunning, ++running);
    await null;
    running--;
  };
  await bus.publish(numbered(500));
  await bus.subscribe("job", handler, { name: "s", maxInFlight: 5, maxPending: 8 });
  await bus.idle();
  expect([mostRunning, mostHeld]).toEqual([5, 13]);
});

test("a stuck subscription holds up no other", async () => {
  const { bus } = openBus();
  let handled = 0;
  await bus.subscribe("job", never, { name: "stuck" });
  await bus.subscribe("job", () => handled++, { name: "quick" });
  await bus.publish(numbered(3000));
  await expect.poll(() => handled).toBe(3000);
});

test("handlers that never yield still let the event loop turn", async () => {
  const { bus } = openBus();
  const turnOf = [];
  let turn = 0;
  await bus.publish(numbered(6));
  await bus.subscribe(
    "job",
    () => {
      turnOf.push(turn);
      setTimeout(() => turn++);
      for (const end = performance.now() + 11; performance.now() < end; );
    },
    { name: "s" },
  );
  await bus.idle();
  expect(new Set(turnOf).size).toBeGreaterThanOrEqual(3);
});

test.each(
  [
    [undefined, "undefined"],
    [null, "null"],
    ["text", "text"],
    [Symbol("s"), "Symbol(s)"],
    [{ status: 500 }, `{"status":500}`],
    [new Proxy({}, { get: () => spring() }), "an object that cannot be shown"],
  ].map(([thrown, message]) => [message, () => thrown]),
)("a handler may throw %s", async (message, thrown) => {
  const { bus } = openBus();
  const handler = () => {
    throw thrown();
  };
  await bus.subscribe("a", handler, { name: "s", maxAttempts: 2, retryInterval: 0 });
  await bus.publish(signal("a"));
  await bus.idle();
  expect(await bus.deadLetters.list()).toMatchObject([{ attempts: 2, error: { name: "Error", message } }]);
});

function spring() {
  throw new Error("a trap");
}

test("events tell of each attempt, once the store has its outcome", async () => {
  const { bus } = openBus();
  const events = [];
  for (const name of ["delivered", "retry", "dead_letter"]) {
    bus.events.on(name, ({ subscription, signal, attempt, error }) =>
      events.push([name, subscription, signal.data, attempt, error]),
    );
  }
  const listed = new Promise((resolve) => bus.events.once("dead_letter", () => resolve(bus.deadLetters.list())));
  await bus.subscribe("job", ({ data }) => data === 1 && Promise.reject("no"), {
    name: "s",
    maxAttempts: 2,
    retryInterval: 1,
  });
  await bus.publish(numbered(2));
  await bus.idle();
  expect(events).toEqual([
    ["delivered", "s", 0, 1, undefined],
    ["retry", "s", 1, 1, "no"],
    ["dead_letter", "s", 1, 2, "no"],
  ]);
  expect(await listed).toHaveLength(1);
});

test("a rate limit delays, and drops nothing", async () => {
  const { bus } = openBus();
  const starts = [];
  await bus.publish(numbered(15));
  const began = performance.now();
  await bus.subscribe("job", () => starts.push(performance.now() - began), {
    name: "s",
    rateLimit: { ratePerSecond: 50, burst: 5 },
  });
  await bus.idle();
  expect(starts).toHaveLength(15);
  expect(starts.filter((start, index) => start < (index - 4) * 20 - 1)).toEqual([]);
});

test("slow handlers start at the rate limit, without waiting for one to finish", async () => {
  const { bus } = openBus();
  let started = 0;
  await bus.publish(numbered(5));
  await bus.subscribe("job", () => ++started && never(), {
    name: "s",
    rateLimit: { ratePerSecond: 20, burst: 1 },
    lease: 600_000,
    timeout: 600_000,
  });
  await expect.poll(() => started).toBe(5);
});

test("a handler that blocks the event loop past its lease goes on if no one has taken over", async () => {
  const { bus, errors } = openBus();
  let calls = 0;
  const handler = async () => {
    if (++calls > 2) return;
    await turns();
    for (const end = performance.now() + 1100; performance.now() < end; );
    await new Promise((resolve) => setTimeout(resolve, 20));
  };
  await bus.subscribe("job", handler, { name: "s", lease: 1000 });
  await bus.publish(signal("job"));
  await bus.idle();
  expect([calls, errors]).toEqual([1, []]);
});

test("a subscription that is removed and made again is not the one that was joined", async () => {
  const store = memoryStore();
  const [first, second] = [openBus({ store }), openBus({ store })];
  await first.bus.subscribe("job", () => {}, { name: "s" });
  await second.bus.removeSubscription("s");
  await second.bus.subscribe("job", () => {}, { name: "s" });
  await expect.poll(() => first.errors.map(({ code }) => code)).toEqual(["unknown_subscription"]);
});

test("an exchange that fails, even after the store has applied it, loses and repeats nothing", async () => {
  let calls = 0;
  const store = spied(async (_, exchange) => {
    if (++calls % 5 === 1) throw new Error("before");
    const result = await exchange();
    if (calls % 5 === 3) throw new Error("after");
    return result;
  });
  const { bus, errors } = openBus({ store });
  const seen = [];
  await bus.publish(numbered(100));
  await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s", maxInFlight: 5, maxPending: 5 });
  await bus.idle();
  expect(seen.sort((a, b) => a - b)).toEqual(range(100));
  expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(["store_failed"]));
});

test("a retry from before an update is dropped if the new pattern does not want it", async () => {
  const { bus } = openBus();
  const seen = [];
  const old = await bus.subscribe("*", () => Promise.reject(new Error("no")), { name: "s", maxAttempts: 1 });
  await bus.publish([signal("a", 0), signal("b", 1)]);
  await bus.idle();
  await old.close();
  await bus.deadLetters.redrive({ subscription: "s" });
  await bus.subscribe("b", ({ data }) => seen.push(data), { name: "s", update: true });
  await bus.idle();
  expect(seen).toEqual([1]);
});

test("a process whose subscription is updated elsewhere finishes what it is running, however long", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const store = memoryStore();
  const { bus, errors } = openBus({ store });
  const signals = [];
  const options = { name: "s", timeout: 3_600_000, lease: 3_600_000 };
  await bus.subscribe("a", (_, { abortSignal }) => signals.push(abortSignal) && never(), options);
  await bus.publish(signal("a"));
  await turns();
  await openBus({ store }).bus.subscribe("*", () => {}, { ...options, update: true });
  await turns();
  vi.advanceTimersByTime(60_000);
  await turns();
  vi.useRealTimers();
  expect([errors.map(({ code }) => code), signals[0].aborted]).toEqual([["subscription_conflict"], false]);
});

describe("a time-out", () => {
  test("fires the abort signal, and fails the attempt whatever the handler then answers", async () => {
    const { bus } = openBus();
    const reasons = [];
    const handler = (_, { abortSignal }) =>
      new Promise((resolve) =>
        abortSignal.addEventListener("abort", () => resolve(reasons.push(abortSignal.reason.code))),
      );
    await bus.subscribe("job", handler, { name: "s", timeout: 10, maxAttempts: 2, retryInterval: 1, maxInFlight: 2 });
    await bus.publish(numbered(3));
    await bus.idle();
    expect(reasons).toEqual(range(6).fill("timeout"));
    expect((await bus.deadLetters.list()).map(({ error }) => error.code)).toEqual(range(3).fill("timeout"));
  });

  test.each([{ ordered: true }, { maxInFlight: 1 }])(
    "holds the key and the slot until the handler stops: %o",
    async (options) => {
      const { bus } = openBus();
      const { opened, open } = gate();
      const contexts = [];
      const handler = (_, context) => (contexts.push(context) === 1 ? opened : undefined);
      await bus.subscribe("job", handler, { name: "s", timeout: 5, grace: 600_000, maxAttempts: 1, ...options });
      await bus.publish([0, 1].map((data) => signal("job", data, { subject: "A" })));
      await expect.poll(() => contexts[0]?.abortSignal.aborted).toBe(true);
      await turns();
      expect(contexts).toHaveLength(1);
      open();
      await bus.idle();
      expect(contexts).toHaveLength(2);
    },
  );

  test("gives up on a handler that never stops when the grace ends", async () => {
    const { bus } = openBus();
    await bus.subscribe("job", never, { name: "s", timeout: 5, grace: 5, maxAttempts: 1, maxInFlight: 1 });
    await bus.publish(numbered(2));
    await bus.idle();
    expect(await bus.deadLetters.list()).toHaveLength(2);
  });
});

describe("manual acknowledgement", () => {
  test("settles by ack or fail, not by returning, and only the first call counts", async () => {
    const { bus } = openBus();
    const contexts = [];
    await bus.subscribe("job", (_, context) => void contexts.push(context), {
      name: "s",
      ack: "manual",
      maxInFlight: 2,
    });
    await bus.publish(numbered(3));
    await expect.poll(() => contexts.length).toBe(2);
    await turns();
    expect((await bus.stats()).subscriptions).toMatchObject([{ lag: 3, inFlight: 2 }]);
    const [{ ack, fail }, second] = contexts;
    ack();
    fail(new SigError("late", "late", { retryable: false }));
    second.fail(new SigError("refused", "refused", { retryable: false }));
    second.ack();
    await expect.poll(() => contexts.length).toBe(3);
    contexts[2].ack();
    await bus.idle();
    expect((await bus.deadLetters.list()).map((letter) => [letter.signal.data, letter.error.code])).toEqual([
      [1, "refused"],
    ]);
  });

  test("fails by throwing or by silence, and a throw after ack is reported", async () => {
    const { bus, errors } = openBus();
    const handler = ({ data }, { ack }) => {
      if (data === 2) ack();
      if (data > 0) throw new SigError("thrown", "thrown");
    };
    await bus.subscribe("job", handler, { name: "s", ack: "manual", timeout: 10, maxAttempts: 1 });
    await bus.publish(numbered(3));
    await bus.idle();
    expect((await bus.deadLetters.list()).map((letter) => [letter.signal.data, letter.error.code]).sort()).toEqual([
      [0, "timeout"],
      [1, "thrown"],
    ]);
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("after it had acknowledged position 3"),
    ]);
  });
});

describe("after a crash", () => {
  /** A store whose first delivery of signal 0 has been through some crashes. */
  function crashed(crashes, outcomes) {
    return spied(async (request, exchange) => {
      outcomes.push(...request.outcomes.filter(({ kind }) => kind === "start"));
      const result = await exchange();
      return {
        ...result,
        deliveries: result.deliveries.map((one) => (one.record.signal.type === "suspect" ? { ...one, crashes } : one)),
      };
    });
  }

  test("a signal's first run alone does not stop other subscriptions, and so cannot use up an attempt", async () => {
    const starts = [];
    const { bus } = openBus({ store: crashed(2, starts) });
    let ran = 0;
    await bus.subscribe("job", never, { name: "other" });
    await bus.subscribe("suspect", () => ran++, { name: "s" });
    await bus.publish([signal("job"), signal("suspect")]);
    await expect.poll(() => ran).toBe(1);
    expect(starts).toEqual([]);
  });

  test("its second waits until nothing else runs, is counted first, and holds the others", async () => {
    const starts = [];
    const { bus } = openBus({ store: crashed(3, starts) });
    const [first, second] = [gate(), gate()];
    const steps = [];
    await bus.subscribe("job", ({ data }) => steps.push(`job ${data}`) && first.opened, { name: "other" });
    await bus.subscribe("suspect", () => steps.push(`suspect, counted ${starts.length}`) && second.opened, {
      name: "s",
    });
    await bus.publish(signal("job", 0));
    await expect.poll(() => steps.length).toBe(1);
    await bus.publish(signal("suspect"));
    await turns();
    await bus.publish(signal("job", 1));
    await turns();
    expect(steps).toEqual(["job 0"]);
    first.open();
    await turns();
    expect(steps).toEqual(["job 0", "suspect, counted 1"]);
    second.open();
    await bus.idle();
    expect(steps.at(-1)).toBe("job 1");
  });

  /** A suspect that waits for another subscription's handler, which never ends. */
  async function waitingSuspect() {
    const starts = [];
    const { bus } = openBus({ store: crashed(3, starts) });
    await bus.subscribe("job", never, { name: "other" });
    const subscription = await bus.subscribe("suspect", () => {}, { name: "s" });
    await bus.publish(signal("job"));
    await turns();
    await bus.publish(signal("suspect"));
    await turns();
    return { bus, subscription, starts };
  }

  test("one that waits its turn is handed back by close", async () => {
    const { bus, subscription } = await waitingSuspect();
    await subscription.close();
    expect((await bus.stats()).subscriptions[1]).toMatchObject({ name: "s", lag: 1, inFlight: 0 });
  });

  test("one that waits its turn still waits after a pause and a resume", async () => {
    const { subscription, starts } = await waitingSuspect();
    subscription.pause();
    subscription.resume();
    await turns();
    expect(starts).toEqual([]);
  });

  test("an attempt that was counted in advance is given back if close comes first", async () => {
    let closing: unknown;
    const store = crashed(2, {
      push(...starts) {
        if (starts.length > 0) closing = subscription.close();
      },
    });
    const { bus } = openBus({ store });
    const subscription = await bus.subscribe("suspect", () => {}, { name: "s" });
    await bus.publish(signal("suspect"));
    await expect.poll(() => closing !== undefined).toBe(true);
    await closing;
    expect((await bus.stats()).subscriptions).toMatchObject([{ lag: 1, inFlight: 0, retrying: 0 }]);
  });
});
