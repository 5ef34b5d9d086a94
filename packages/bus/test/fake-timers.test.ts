import { execFile } from "node:child_process";
import { mock } from "node:test";
import { promisify } from "node:util";
import { createBus, memoryStore } from "@sig/bus";
import { afterEach, describe, expect, test, vi } from "vitest";
import { gate, never, numbered, signal } from "./fixtures.js";

const realImmediate = setImmediate;
async function turns() {
  for (let turn = 0; turn < 20; turn++) await new Promise((resolve) => realImmediate(resolve));
}

afterEach(() => {
  vi.useRealTimers();
  mock.timers.reset();
});

describe.each([
  ["vitest's", () => vi.useFakeTimers(), (time) => vi.advanceTimersByTime(time)],
  ["node:test's", () => mock.timers.enable(), (time) => mock.timers.tick(time)],
  [
    "node:test's, with the date left real,",
    () => mock.timers.enable({ apis: ["setTimeout"] }),
    (time) => mock.timers.tick(time),
  ],
])("under %s fake timers", (_, enable, advance) => {
  test("signals are delivered, and idle and close resolve, with no time advanced", async () => {
    enable();
    const store = memoryStore();
    const [first, second] = [createBus({ store }), createBus({ store })];
    const { opened, open } = gate();
    let handled = 0;
    await first.subscribe("job", () => opened.then(() => handled++), { name: "s", maxInFlight: 300 });
    await first.publish(numbered(300));
    await turns();
    await second.subscribe("job", () => handled++, { name: "s" });
    const idle = second.idle();
    await turns();
    open();
    await idle;
    await Promise.all([first.close(), second.close()]);
    expect(handled).toBe(300);
  });

  test("advancing time runs a retry when it is due, and a time-out", async () => {
    enable();
    const bus = createBus();
    const attempts = [];
    const handler = (_, { attempt }) => (attempts.push(attempt) === 1 ? Promise.reject(new Error("once")) : never());
    await bus.subscribe("job", handler, { name: "s", retryInterval: 10_000, timeout: 2000, grace: 0, maxAttempts: 2 });
    await bus.publish(signal("job"));
    await turns();
    advance(9000);
    await turns();
    expect(attempts).toEqual([1]);
    advance(3010);
    await turns();
    expect(attempts).toEqual([1, 2]);
    advance(2000);
    advance(1);
    await bus.idle();
    expect(await bus.deadLetters.list()).toMatchObject([{ error: { code: "timeout" } }]);
    await bus.close();
  });
});

test("a frozen date alone holds back no retry", async () => {
  mock.timers.enable({ apis: ["Date"], now: new Date("2030-01-01") });
  const bus = createBus();
  const attempts = [];
  await bus.subscribe("job", (_, { attempt }) => expect(attempts.push(attempt)).toBe(3), {
    name: "s",
    retryInterval: 1,
  });
  await bus.publish(signal("job"));
  await bus.idle();
  await bus.close();
  expect(attempts).toEqual([1, 2, 3]);
});

test("timers that were faked before the bus was loaded hold back no delivery", async () => {
  const program = `
    (await import("node:test")).mock.timers.enable();
    const [{ createBus }, { createSignal }] = [await import("@sig/bus"), await import("@sig/core")];
    const bus = createBus();
    await bus.subscribe("job", () => console.log("handled"), { name: "s" });
    await bus.publish(createSignal({ type: "job", source: "/test" }));
    await bus.idle();
    await bus.close();`;
  const cwd = new URL("..", import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], { cwd });
  expect(stdout).toBe("handled\n");
});
