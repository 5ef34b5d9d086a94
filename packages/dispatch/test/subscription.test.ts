import { createBus } from "@sig/bus";
import { busTarget, type Dispatcher, httpTarget, webhookTarget } from "@sig/dispatch";
import { recordingTarget } from "@sig/dispatch/testing";
import { expect, test } from "vitest";
import { deadLettersOf, startBus } from "./bus.js";
import { type Answer, hang, startReceiver, status } from "./receiver.js";
import { errorOf, newSecret, order, startDispatcher } from "./sender.js";

function countOpenings(dispatcher: Dispatcher) {
  const count = { openings: 0 };
  dispatcher.events.on("circuit", ({ state }) => state === "open" && count.openings++);
  return count;
}

test.each<[string, Answer, number]>([
  ["answers 503", status(503), 0],
  ["resets every connection", (response) => response.socket?.resetAndDestroy(), 1],
])(
  "5,000 signals outlast a receiver that %s midway, and it sees only probes",
  { tags: ["slow"] },
  async (_, outage, again) => {
    const arrived = new Set<unknown>();
    let refused = 0;
    let over = false;
    const receiver = await startReceiver((response, request) => {
      if (arrived.size < 1000 || over) {
        arrived.add(request.headers["webhook-id"]);
        return response.writeHead(204).end();
      }
      refused++;
      return outage(response, request);
    });
    const dispatcher = startDispatcher({ breaker: { resetTimeout: 300 } });
    const count = countOpenings(dispatcher);
    const bus = startBus();
    const target = webhookTarget({ url: receiver.url, secret: newSecret(), allowPrivateNetwork: true });
    // All the retries together would last about 30 ms, and the outage lasts five times 300.
    await bus.subscribe("order.*", dispatcher.to(target), { name: "partner", maxAttempts: 3, retryInterval: 10 });
    await bus.publish(Array.from({ length: 5000 }, () => order()));

    await expect.poll(() => count.openings).toBeGreaterThanOrEqual(6);
    over = true;
    await bus.idle();

    expect([arrived.size, await deadLettersOf(bus)]).toEqual([5000, 0]);
    // The four failures before the circuit opened, the 100 requests then under way, and one probe for each reopening.
    // Resets add one request, which finds out that the connections were not merely stale.
    expect(refused).toBeLessThanOrEqual(4 + 100 + count.openings - 1 + again);
  },
);

test("a lone signal outlasts an outage too", async () => {
  const receiver = await startReceiver();
  await receiver.stop();
  const dispatcher = startDispatcher({ breaker: { resetTimeout: 10 } });
  const count = countOpenings(dispatcher);
  const bus = startBus();
  await bus.subscribe("**", dispatcher.to(httpTarget({ url: receiver.url })), { name: "a", retryInterval: 1 });
  await bus.publish(order());
  await expect.poll(() => count.openings).toBeGreaterThan(15);
  await receiver.restart();
  await bus.idle();
  expect([receiver.requests.length, await deadLettersOf(bus)]).toEqual([1, 0]);
});

test("a subscription's own time-out frees the socket, and opens the circuit of a receiver that hangs", async () => {
  const receiver = await startReceiver(hang);
  const dispatcher = startDispatcher({ breaker: { resetTimeout: 1_000_000 } });
  const count = countOpenings(dispatcher);
  const bus = startBus();
  const options = { name: "a", timeout: 100, retryInterval: 1 };
  await bus.subscribe("**", dispatcher.to(httpTarget({ url: receiver.url })), options);
  await bus.publish(order());
  await expect.poll(() => [count.openings, receiver.sockets.size]).toEqual([1, 0]);
});

test("a final answer is a dead letter at once, and a signal that always gets 500 becomes one among others", async () => {
  const receiver = await startReceiver((response, { body }) => response.writeHead(JSON.parse(`${body}`).data).end());
  const dispatcher = startDispatcher({ breaker: { resetTimeout: 10 } });
  const bus = startBus();
  await bus.subscribe("**", dispatcher.to(httpTarget({ url: receiver.url })), { name: "a", retryInterval: 1 });
  await bus.publish([order({ data: 400 }), order({ data: 500 })]);
  await expect.poll(() => bus.publish(order({ data: 204 })).then(() => deadLettersOf(bus))).toBe(2);
  expect(await bus.deadLetters.list({ subscription: "a" })).toMatchObject([
    { attempts: 1, error: { details: { status: 400 } } },
    { attempts: 10, error: { details: { status: 500 } } },
  ]);
});

test.each([
  ["2", () => "2"],
  ["a date", (at: number) => new Date(at).toUTCString()],
])("after 429 with Retry-After %s, the next attempt comes no earlier", async (_, header) => {
  let earliest = 0;
  let secondAt = 0;
  const receiver = await startReceiver((response) => {
    if (earliest > 0) {
      secondAt = Date.now();
      return response.end();
    }
    earliest = Math.floor(Date.now() / 1000) * 1000 + 2000;
    return response.writeHead(429, { "retry-after": header(earliest) }).end();
  });
  const bus = startBus();
  await bus.subscribe("**", startDispatcher().to(httpTarget({ url: receiver.url })), { name: "a", retryInterval: 1 });
  await bus.publish(order());
  await bus.idle();
  expect(secondAt).toBeGreaterThanOrEqual(earliest);
});

test("a listener forwards to another bus, which stores a repeat once; a closed bus is retryable", async () => {
  const [first, second] = [createBus(), createBus()];
  const dispatcher = startDispatcher();
  const recorded = recordingTarget();
  const bridge = busTarget({ bus: second });
  first.on("**", dispatcher.to(bridge));
  second.on("**", dispatcher.to(recorded));
  const signal = order();
  await first.publish(signal);
  await recorded.waitFor(1, { timeout: 60_000 });
  await dispatcher.dispatch(signal, bridge);
  await second.idle();
  expect(recorded.signals).toEqual([signal]);
  await Promise.all([first.close(), second.close()]);
  expect(await errorOf(dispatcher.dispatch(signal, bridge))).toMatchObject({ code: "closed", retryable: true });
});
