import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { memoryStore } from "@sig/bus";
import { describe, expect, test, vi } from "vitest";
import { altered, collect, gate, openBus, range, signal, turns } from "./fixtures.js";

const HOUR = 3_600_000;

describe("bad input is refused at the call, and says what to write", () => {
  test.each([
    [undefined, /give one of at and delay/],
    [{ at: new Date(), delay: 1 }, /give one of at and delay/],
    [{ at: "2030-01-01" }, /at must be a valid Date .* new Date\(text\)/],
    [{ at: new Date("soon") }, /not an invalid Date/],
    [{ at: new Date(8e15) }, /before the year 10000/],
    [{ delay: -1 }, /delay must be a number of milliseconds from 0/],
    [{ delay: Number.POSITIVE_INFINITY }, /delay must be/],
    [{ delay: 1, name: "" }, /1 to 200 characters/],
    [{ delay: 1, name: "a\0" }, /control character/],
    [{ delay: 1, ifExists: "skip" }, /"replace" or "keep"/],
    [{ dealy: 1 }, /did you mean "delay"/],
  ])("schedule with %j", async (options, message) => {
    const refused = openBus().bus.schedule(signal("job"), options);
    await expect(refused).rejects.toMatchObject({ code: "invalid_options", message: expect.stringMatching(message) });
  });

  test.each([
    [{}, /give one of cron and every/],
    [{ cron: "* * * * *", every: 1000 }, /give one of cron and every/],
    [{ name: undefined, every: 1000 }, /name is required/],
    [{ every: 5 }, /milliseconds from 10/],
    [{ every: 1000, timeZone: "UTC" }, /use cron with timeZone/],
    [{ cron: "* * * *" }, /cannot be read .* as in "30 2 \* \* \*"/],
    [{ cron: "" }, /cannot be read/],
    [{ cron: "61 * * * *" }, /minute: 61/],
    [{ cron: "0 0 0 1 1 * 2099" }, /cannot be read/],
    [{ cron: "2099-01-01T00:00:00" }, /cannot be read/],
    [{ cron: "0 0 30 2 *" }, /no day that will come/],
    [{ cron: "1,".repeat(10_000) }, /up to 500 characters/],
    [{ cron: "@daily", timeZone: "Berlin" }, /IANA time zone, as in "Europe\/Berlin", not "Berlin"/],
    [{ cron: "@daily", missed: "none" }, /"last" or "skip" or "all"/],
  ])("repeat, %#", async (options, message) => {
    const { bus } = openBus();
    const refused = bus.repeat(signal("job"), { name: "n", ...options });
    await expect(refused).rejects.toMatchObject({ code: "invalid_options", message: expect.stringMatching(message) });
    expect(await bus.schedules.list()).toEqual([]);
  });

  test("cancel and list", async () => {
    const { schedules } = openBus().bus;
    for (const call of [
      schedules.cancel({ name: "n" }),
      schedules.list({ after: "n" }),
      schedules.list({ limit: 1001 }),
    ]) {
      await expect(call).rejects.toMatchObject({ code: "invalid_options" });
    }
  });
});

test("a signal passes middleware and validation when it is scheduled, and not when it fires", async () => {
  const calls = [];
  const traceparent = `00-${"a".repeat(32)}-${"b".repeat(16)}-01`;
  const publish = (signals, next) => calls.push("middleware") && next(signals.map((one) => ({ ...one, traceparent })));
  const catalog = { validate: () => calls.push("validation"), parse: (one) => one };
  const { bus } = openBus({ middleware: [{ publish }], catalog });
  const heard = [];
  bus.on("job", (one) => heard.push(one.traceparent));

  await bus.schedule(signal("job"), { delay: 0 });
  await expect(bus.schedule({ type: "job" }, { delay: 0 })).rejects.toMatchObject({ code: "invalid_signal" });
  await bus.idle();
  expect([calls, heard]).toEqual([["middleware", "validation", "middleware"], [traceparent]]);
});

test("a signal with a long id gets a name that can be cancelled", async () => {
  const { bus } = openBus();
  const { name } = await bus.schedule(signal("job", 0, { id: "x".repeat(500) }), { delay: HOUR });
  expect(await bus.schedules.cancel(name)).toBe(true);
});

test("close stores what was accepted, and refuses the rest", async () => {
  const store = memoryStore();
  const { bus } = openBus({ store });
  const accepted = bus.repeat(signal("job"), { name: "n", cron: "7 7 7 7 *" });
  await bus.close();
  await accepted;
  expect(await openBus({ store }).bus.schedules.list()).toMatchObject([{ name: "n" }]);
  const late = [bus.schedule(signal("job"), { delay: 0 }), bus.schedules.cancel("n"), bus.schedules.list()];
  for (const call of late) await expect(call).rejects.toMatchObject({ code: "closed" });
});

test("a store of the user's own answers unsupported", async () => {
  const own = memoryStore();
  const { bus } = openBus({
    store: { ...own, name: "own", connect: () => Object.fromEntries(Object.entries(own.connect())) },
  });
  const calls = [
    bus.schedule(signal("job"), { delay: 0 }),
    bus.repeat(signal("job"), { name: "n", every: HOUR }),
    bus.schedules.cancel("n"),
    bus.schedules.list(),
  ];
  for (const call of calls) await expect(call).rejects.toMatchObject({ code: "unsupported", message: /own store/ });
  bus.on("job", () => {});
  await bus.idle();
});

test("more than the memory store has room for waits for room, and none is lost", async () => {
  const { bus, errors } = openBus({ store: memoryStore({ maxCount: 10, maxWait: 5 }) });
  await Promise.all(range(50).map((index) => bus.schedule(signal("job", index), { at: new Date(index) })));
  const { opened, open } = gate();
  const seen = [];
  bus.events.once("error", open);
  await bus.subscribe("job", ({ data }) => opened.then(() => seen.push(data)), { name: "s" });
  await bus.idle();
  expect([seen, errors[0].code]).toEqual([range(50), "backpressure"]);
  expect(await collect(bus.replay("job"))).toHaveLength(10);
});

test("a schedule that waits keeps no process alive", async () => {
  const program = `
    import { createBus } from "@sig/bus";
    import { createSignal } from "@sig/core";
    const bus = createBus();
    bus.on("**", () => {});
    await bus.repeat(createSignal({ type: "job", source: "/test" }), { name: "n", cron: "@yearly" });
    console.log("stored");`;
  const run = promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    cwd: import.meta.dirname,
  });
  expect((await run).stdout).toBe("stored\n");
});

test("a bus asks a store that has no schedules nothing about them, and tries a failing one again", async () => {
  const TIMETABLE = Symbol.for("sig.timetable");
  const calls = [];
  const store = altered(memoryStore(), ({ [TIMETABLE]: timetable }) => ({
    [TIMETABLE]: {
      ...timetable,
      outlook: () => calls.push("outlook") && timetable.outlook(),
      fire: (...limits) => (calls.push("fire") <= 2 ? Promise.reject(new Error("down")) : timetable.fire(...limits)),
    },
  }));
  const { bus, errors } = openBus({ store });
  const seen = [];
  await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s" });
  await bus.publish(signal("job", 1));
  await turns();
  expect([seen, calls]).toEqual([[1], []]);

  await bus.schedule(signal("job", 2), { delay: 0 });
  await vi.waitFor(() => expect(seen).toEqual([1, 2]), 30_000);
  expect(errors).toMatchObject([{ code: "store_failed", message: "down" }]);
});

test("scheduleIn is unsupported on the memory store, unless that ignores transactions", async () => {
  await expect(openBus().bus.scheduleIn({}, signal("job"), { delay: 0 })).rejects.toMatchObject({
    code: "unsupported",
  });
  const { bus } = openBus({ store: memoryStore({ transactions: "ignore" }) });
  const { name } = await bus.scheduleIn({}, signal("job"), { delay: HOUR });
  expect(await bus.schedules.cancel(name)).toBe(true);
});
