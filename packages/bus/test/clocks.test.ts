import { afterEach, describe, expect, test, vi } from "vitest";
import { stateOf, timeOf } from "../src/ledger/state.js";
import { Sweeper } from "../src/log/retention.js";
import { positionBefore, positionKnownBefore, stamp } from "../src/log/stored-times.js";
import { collect, numbered, openBus } from "./fixtures.js";

const DAY = 86_400_000;
const YEAR = 365 * DAY;
const NOW = 1_800_000_000_000;

/** A log whose signals were stored as the clock read these times from now. Returns how a moment divides it. */
function logOf(...readings) {
  const stretches = [[]];
  let last = 0;
  for (const reading of readings) {
    const { storedAt, stepsBack } = stamp(NOW + reading, last);
    if (stepsBack) stretches.push([]);
    stretches.at(-1).push(storedAt);
    last = storedAt;
  }
  return (moment) => {
    let through = 0;
    return stretches.map((stamps) => {
      const [after, earlier] = [through, stamps.filter((one) => one < moment).length];
      through += stamps.length;
      return { after, through, position: after + earlier, next: stamps[earlier] ?? null };
    });
  };
}

describe("a search by time", () => {
  test.each([
    ["a right clock", [-3 * DAY, -2 * DAY, -1], -2.5 * DAY, 0, 1],
    ["a fast clock, just now", [-DAY, YEAR], -1, 0, 2],
    ["a fast clock that was put right", [-3 * DAY, YEAR, -2 * DAY, -1], -DAY, 0, 3],
    ["the same, once the false time has come and gone", [-3 * DAY, YEAR, -2 * DAY, DAY, 2 * YEAR], 0, 3 * YEAR, 3],
    ["a slow clock that was put right", [-3 * DAY, -2 * DAY, -YEAR, -1], -2.5 * DAY, 0, 1],
    ["a clock that is slow now", [-3 * DAY, -2 * DAY], -YEAR - 1, -YEAR, 2],
  ])("finds its place after %s", (_, readings, moment, now, position) => {
    expect(positionBefore(logOf(...readings)(NOW + moment), NOW + now)).toBe(position);
  });
});

describe("retention of a week", () => {
  test.each([
    ["goes on past a fast clock's signal", [-9 * DAY, YEAR, -8 * DAY, -1], 0, 3],
    ["keeps a fast clock's signal until a later one is old", [-9 * DAY, YEAR], 0, 1],
    ["removes nothing while the clock is slow", [-3 * DAY, -2 * DAY], -YEAR, 0],
    ["nor what came before a slow clock's signal", [-3 * DAY, -2 * DAY, -YEAR], 0, 0],
  ])("%s", (_, readings, now, position) => {
    expect(positionKnownBefore(logOf(...readings)(NOW + now - 7 * DAY), NOW + now)).toBe(position);
  });

  test("does not believe a clock that has leapt ahead until it has stood there for ten minutes", async () => {
    const sweeper = new Sweeper({ maxAge: 7 * DAY });
    const expired = (steady, error) =>
      sweeper.expired({ head: 2, clock: NOW + steady + error, steady }, logOf(-8 * DAY, -1));
    expect([await expired(0, 0), await expired(500, YEAR), await expired(1000, 0)]).toEqual([1, 1, 1]);
    expect([await expired(1500, YEAR), await expired(602_000, YEAR)]).toEqual([1, 2]);
  });
});

test("a subscription's time goes on from where it was when the store's clock goes back", () => {
  const state = stateOf({ state: JSON.stringify({ seen: NOW + YEAR }) });
  expect([timeOf(state, NOW), timeOf({ ...state, skew: YEAR }, NOW + 5)]).toEqual([NOW + YEAR, NOW + YEAR + 5]);
});

describe("on the memory store", () => {
  afterEach(() => vi.useRealTimers());

  test("a date that was a year fast stalls no retry, and spoils no replay", async () => {
    const { bus } = openBus();
    const attempts = [];
    await bus.subscribe("job", ({ data }, { attempt }) => data === 0 && expect(attempts.push(attempt)).toBe(2), {
      name: "s",
      retryInterval: 200,
    });
    const began = new Date();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + YEAR });
    await bus.publish(numbered(1));
    await new Promise((resolve) => bus.events.once("retry", resolve));
    vi.useRealTimers();
    await bus.publish(numbered(2, 1));
    await bus.idle();

    expect(attempts).toEqual([1, 2]);
    expect(await collect(bus.replay("job", { since: began }))).toEqual([1, 2]);
    expect(await collect(bus.replay("job", { since: new Date(Date.now() + 1) }))).toEqual([]);
  });
});
