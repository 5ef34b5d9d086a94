import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { memoryStore } from "@sig/bus";
import { expect, onTestFinished, test, vi } from "vitest";
import { openBus, range, signal } from "./fixtures.js";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** A bus under fake timers, and the times of what it has heard. */
function busAt(now: string, store = undefined) {
  if (!vi.isFakeTimers()) vi.useFakeTimers({ now: new Date(now) });
  const { bus, errors } = openBus({ store });
  onTestFinished(() => void vi.useRealTimers());
  const runs = [];
  bus.on("**", ({ time }) => runs.push(time.slice(0, 16)));
  const pass = async (time: number) => {
    await vi.advanceTimersByTimeAsync(time);
    await bus.idle();
    return runs.splice(0);
  };
  const setClock = (time: string) => {
    vi.setSystemTime(new Date(time));
    return pass(0);
  };
  return { bus, errors, pass, setClock };
}

test("advancing fake timers fires a schedule at its time, however far off, and tells how late", async () => {
  const { bus } = busAt("2027-01-01T00:00Z");
  const fired = [];
  bus.events.on("fired", ({ name, at, late }) => fired.push([name, at.toISOString(), late]));
  await bus.schedule(signal("job"), { delay: 400 * DAY, name: "n" });
  await vi.advanceTimersByTimeAsync(400 * DAY - 1);
  expect(fired).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(fired).toEqual([["n", "2028-02-05T00:00:00.000Z", 0]]);
});

test.each([
  ["all that it has", "undefined"],
  ["setTimeout alone", `{ apis: ["setTimeout"] }`],
])("so do the timers of node:test, with %s", async (_, options) => {
  const program = `
    import { mock } from "node:test";
    import { createBus } from "@sig/bus";
    import { createSignal } from "@sig/core";
    mock.timers.enable(${options});
    const bus = createBus();
    const seen = [];
    await bus.subscribe("**", ({ type }) => seen.push(type), { name: "s" });
    await bus.schedule(createSignal({ type: "once", source: "/test" }), { delay: ${DAY} });
    for (const step of [${DAY / 2}, ${DAY / 2}]) {
      mock.timers.tick(step);
      await bus.idle();
      seen.push("|");
    }
    await bus.repeat(createSignal({ type: "again", source: "/test" }), { name: "n", every: ${HOUR} });
    for (let hour = 0; hour < 3; hour++) {
      mock.timers.tick(${HOUR});
      await bus.idle();
    }
    console.log(seen.join(" "));`;
  const run = promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    cwd: import.meta.dirname,
  });
  expect((await run).stdout).toBe("| once | again again again\n");
});

test("02:30 in Berlin comes once on both days when the clocks change", async () => {
  const { bus, pass } = busAt("2027-03-27T00:00Z");
  await bus.repeat(signal("job"), { name: "n", cron: "30 2 * * *", timeZone: "Europe/Berlin" });
  expect(await pass(3 * DAY)).toEqual(["2027-03-27T01:30", "2027-03-28T01:00", "2027-03-29T00:30"]);
  expect(await pass(214 * DAY)).toHaveLength(214);
  expect(await pass(3 * DAY)).toEqual(["2027-10-30T00:30", "2027-10-31T00:30", "2027-11-01T01:30"]);
});

test("a daily schedule runs daily, with a deploy every ten minutes", async () => {
  const store = memoryStore();
  const runs = [];
  for (const deploy of range(3 * 144)) {
    const { bus, pass } = busAt("2027-01-01T00:05Z", store);
    await bus.repeat(signal("job", { build: deploy }), { name: "n", every: DAY });
    runs.push(...(await pass(4 * MINUTE)));
    await bus.close();
    // Midnight always comes while no process runs.
    await vi.advanceTimersByTimeAsync(6 * MINUTE);
  }
  expect(runs).toEqual(["2027-01-02T00:00", "2027-01-03T00:00"]);
});

test.each([
  ["last", ["2027-01-04T02:00"]],
  ["skip", []],
  ["all", ["2027-01-01T02:00", "2027-01-02T02:00", "2027-01-03T02:00", "2027-01-04T02:00"]],
])("with missed: %s, runs over a minute late give %j", async (missed, runs) => {
  const { bus, setClock } = busAt("2027-01-01T00:00Z");
  await bus.repeat(signal("job"), { name: "n", cron: "0 2 * * *", missed });
  expect(await setClock("2027-01-04T02:01:01Z")).toEqual(runs);
  expect(await setClock("2027-01-05T02:01:00Z")).toEqual(["2027-01-05T02:00"]);
});

test.each(["last", "skip", "all"])(
  "a clock that was far ahead does no lasting harm, with missed: %s",
  async (missed) => {
    const { bus, pass, setClock } = busAt("2027-01-01T00:00Z");
    await bus.repeat(signal("job"), { name: "n", cron: "0 2 * * *", missed });
    await setClock("2028-01-01T02:00Z");
    expect(await setClock("2027-01-01T01:00Z")).toEqual([]);
    const days = range(400).map((day) => new Date(Date.UTC(2027, 0, 1 + day, 2)).toISOString().slice(0, 16));
    expect(await pass(400 * DAY)).toEqual(days);
  },
);

test("nor does one that was far behind", async () => {
  const { bus, pass, setClock } = busAt("2027-01-01T00:30Z");
  await bus.repeat(signal("job"), { name: "n", every: HOUR, missed: "all" });
  await setClock("2001-01-01T00:30Z");
  expect(await pass(HOUR)).toEqual(["2001-01-01T01:00"]);
  expect(await setClock("2027-01-01T02:30Z")).toEqual(["2027-01-01T01:00", "2027-01-01T02:00"]);
  expect(await pass(HOUR)).toEqual(["2027-01-01T03:00"]);
});

test("a small step back doubles no run", async () => {
  const { bus, pass, setClock } = busAt("2027-01-01T01:00Z");
  await bus.repeat(signal("job"), { name: "n", cron: "0 2 * * *" });
  expect(await pass(HOUR)).toEqual(["2027-01-01T02:00"]);
  await setClock("2027-01-01T01:00Z");
  expect(await pass(DAY + HOUR)).toEqual(["2027-01-02T02:00"]);
});

test("a schedule for a date does not fire early because the clock was once ahead", async () => {
  const { bus, pass, setClock } = busAt("2027-01-01T00:00Z");
  await setClock("2030-01-01T00:00Z");
  await setClock("2027-01-01T00:00Z");
  await bus.schedule(signal("job"), { at: new Date("2027-01-02T00:00Z") });
  expect([await pass(DAY - 1), await pass(1)]).toEqual([[], ["2027-01-01T00:00"]]);
});

test(`missed: "all" reaches back 100,000 runs, and says so`, async () => {
  const { bus, errors } = busAt("1970-01-01T00:00Z");
  await bus.repeat(signal("job"), { name: "n", every: MINUTE, missed: "all" });
  const first = new Promise((resolve) => bus.events.once("fired", ({ at }) => resolve(at)));
  bus.events.once("fired", () => bus.schedules.cancel("n"));
  vi.setSystemTime(new Date("2027-01-01T00:00Z"));
  await bus.idle();
  expect(await first).toEqual(new Date(Date.now() - 99_999 * MINUTE));
  expect(errors).toMatchObject([{ code: "limit_exceeded", details: { schedule: "n" } }]);
});
