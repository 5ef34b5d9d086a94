import type { ServerResponse } from "node:http";
import { type Dispatcher, httpTarget, noopTarget, webhookTarget } from "@sig/dispatch";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { type Answer, hang, startReceiver, status } from "./receiver.js";
import { errorOf, newSecret, order, startDispatcher } from "./sender.js";

const send = (dispatcher: Dispatcher, url: string, timeout?: number) =>
  dispatcher.dispatch(order(), httpTarget({ url }), { timeout });
const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => "ok",
    (error) => error.code,
  );
const breaker = { volumeThreshold: 2, resetTimeout: 1_000_000 };

describe("what a failure counts against", () => {
  test.each<[string, Answer]>([
    ["answers 500", status(500)],
    ["resets", (response) => response.socket?.resetAndDestroy()],
    ["hangs", hang],
  ])("a URL that %s opens its own circuit, and not its neighbour's", async (_, answer) => {
    const { url } = await startReceiver((response, request) =>
      (request.url === "/hook?bad" ? answer : status(204))(response, request),
    );
    const dispatcher = startDispatcher({ breaker });
    const bad = httpTarget({ url: `${url}/hook?bad`, receiveTimeout: answer === hang ? 20 : undefined });
    const codes = [];
    for (let n = 0; n < 3; n++) codes.push(await codeOf(dispatcher.dispatch(order(), bad)));
    expect(codes.indexOf("circuit_open")).toBe(2);
    await send(dispatcher, `${url}/hook?good`);
  });

  test("failures to connect open one circuit for all the URLs of an origin", async () => {
    const receiver = await startReceiver();
    await receiver.stop();
    const dispatcher = startDispatcher({ breaker });
    const errors = [];
    for (const path of "abcd") errors.push(await errorOf(send(dispatcher, `${receiver.url}/${path}`)));
    expect(errors.map(({ code }) => code)).toEqual([
      ...Array(2).fill("dispatch_failed"),
      ...Array(2).fill("circuit_open"),
    ]);
    expect(errors[2]?.details.circuit).toBe(errors[3]?.details.circuit);
  });

  test("an outage that begins with answers and goes on with refused connections costs no more", async () => {
    const receiver = await startReceiver(status(503));
    const dispatcher = startDispatcher({ breaker: { resetTimeout: 1_000_000 } });
    const codes = [];
    for (let n = 0; n < 10; n++) {
      if (n === 3) await receiver.stop();
      codes.push(await codeOf(send(dispatcher, receiver.url)));
    }
    expect(codes.filter((code) => code !== "circuit_open")).toHaveLength(5);
  });

  test("time that runs out in line for a connection counts against nothing", async () => {
    const receiver = await startReceiver(hang);
    const dispatcher = startDispatcher({ breaker, pools: { default: { connections: 1 } } });
    const controller = new AbortController();
    const hog = codeOf(
      dispatcher.dispatch(order(), httpTarget({ url: receiver.url }), { abortSignal: controller.signal }),
    );
    for (let n = 0; n < 3; n++) expect(await codeOf(send(dispatcher, `${receiver.url}/good`, 5))).toBe("timeout");
    controller.abort();
    await hog;
    receiver.answer = status(204);
    await send(dispatcher, `${receiver.url}/good`);
  });
});

describe("Retry-After", () => {
  function fakeTime() {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "performance"] });
    onTestFinished(() => void vi.useRealTimers());
  }

  test.each([1, 3600, 36_000])("of %i s holds back its URL for just that long, and no other", async (seconds) => {
    fakeTime();
    const receiver = await startReceiver(status(429, { "retry-after": seconds }));
    const dispatcher = startDispatcher();
    expect(await errorOf(send(dispatcher, receiver.url))).toMatchObject({
      code: "dispatch_failed",
      retryAfter: seconds * 1000,
    });
    receiver.answer = status(204);
    await send(dispatcher, `${receiver.url}/other`);
    vi.advanceTimersByTime(seconds * 1000 - 7);
    const sameUrl = webhookTarget({ url: receiver.url, secret: newSecret(), allowPrivateNetwork: true });
    expect(await errorOf(dispatcher.dispatch(order(), sameUrl))).toMatchObject({ code: "circuit_open", retryAfter: 7 });
    vi.advanceTimersByTime(7);
    await send(dispatcher, receiver.url);
    expect(receiver.requests).toHaveLength(3);
  });

  test("in the answer to a probe, it takes the place of resetTimeout", async () => {
    fakeTime();
    const receiver = await startReceiver(status(503));
    const dispatcher = startDispatcher({ breaker: { volumeThreshold: 1 } });
    await errorOf(send(dispatcher, receiver.url));
    vi.advanceTimersByTime(10_000);
    receiver.answer = status(503, { "retry-after": 1 });
    expect(await errorOf(send(dispatcher, receiver.url))).toMatchObject({ retryAfter: 1000, details: { tried: true } });
    vi.advanceTimersByTime(1000);
    receiver.answer = status(503);
    expect(await errorOf(send(dispatcher, receiver.url))).toMatchObject({
      retryAfter: 10_000,
      details: { tried: true },
    });
  });

  test("of the answers to requests under way, the longest holds", async () => {
    fakeTime();
    const held: ServerResponse[] = [];
    let allHeld = () => {};
    const receiver = await startReceiver((response) => held.push(response) === 3 && allHeld());
    const dispatcher = startDispatcher();
    const states: string[] = [];
    dispatcher.events.on("circuit", ({ state }) => states.push(state));
    dispatcher.events.on("start", () => {});
    const calls = [1, 2, 3].map(() => codeOf(send(dispatcher, receiver.url)));
    await new Promise<void>((resolve) => (allHeld = resolve));
    for (const seconds of [1, 60, 2]) {
      const stopped = new Promise((resolve) => dispatcher.events.once("stop", resolve));
      held.shift()?.writeHead(429, { "retry-after": seconds }).end();
      await stopped;
    }
    await Promise.all(calls);
    vi.advanceTimersByTime(59_000);
    expect(await errorOf(send(dispatcher, receiver.url))).toMatchObject({ code: "circuit_open", retryAfter: 1000 });
    vi.advanceTimersByTime(1000);
    expect(states).toEqual(["open", "half_open"]);
  });

  test("of 0 holds nothing back, and without a breaker none does", async () => {
    for (const [seconds, options] of [
      [0, {}],
      [60, { breaker: false }],
    ] as const) {
      const { url } = await startReceiver(status(429, { "retry-after": seconds }));
      const dispatcher = startDispatcher(options);
      await errorOf(send(dispatcher, url));
      expect(await codeOf(send(dispatcher, url))).toBe("dispatch_failed");
    }
  });
});

test("a refusal names its circuit alike in every dispatcher, alone or in a list", async () => {
  const { url } = await startReceiver(status(429, { "retry-after": 60 }));
  const [a, b] = [httpTarget({ url: `${url}/a` }), httpTarget({ url: `${url}/b` })];
  const names = [];
  for (const dispatcher of [startDispatcher(), startDispatcher()]) {
    await errorOf(dispatcher.dispatch(order(), [a, b]));
    for (const targets of [a, [a, noopTarget()], b, [a, b]]) {
      const { details } = await errorOf(dispatcher.dispatch(order(), targets));
      expect(details.tried).toBeUndefined();
      names.push(details.circuit);
    }
  }
  expect(names.map((name) => names.indexOf(name))).toEqual([0, 0, 2, 3, 0, 0, 2, 3]);
  for (const name of names) expect(name).toMatch(/^[\w-]{16}$/);
});
