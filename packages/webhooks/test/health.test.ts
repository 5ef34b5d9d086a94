import { expect, test } from "vitest";
import { afresh, afterAttempt, waitForTurn } from "../src/endpoints/health.js";

const DAY = 86_400_000;
const policy = { disableAfter: 5 * DAY, retrySchedule: [5000, DAY] };

/** The endpoint after attempts on these days. A negative day is a success. */
function after(days: number[], endpoint = { era: 0 }) {
  const result = (day: number) => ({ era: 0, hadTurn: true, ok: day < 0, status: day < 0 ? 200 : 500 });
  return days.reduce((before, day) => afterAttempt(before, result(day), policy, Math.abs(day) * DAY), endpoint);
}

test.each([
  [[1, 3, 5], undefined],
  [[1, 3, 6], "failing"],
  [[1, -3, 4, 6], undefined],
  [[1, 2, 40], undefined],
  [[1, 2, 40, 45], "failing"],
])("after attempts on the days %j, it is disabled as %s", (days, reason) => {
  expect(after(days).disabled).toBe(reason);
});

test("its rest after a failure grows from nothing to five seconds", () => {
  const rest = ({ failing }) => failing.restUntil - failing.latest;
  expect([after([1]), after([1, 1 + 1 / 8192]), after([1, 2])].map(rest)).toEqual([0, 1054, 5000]);
});

test("an attempt from before a fresh start says nothing", () => {
  const fresh = afresh(after([1, 3]));
  expect(after([7], fresh)).toBe(fresh);
});

test("a message waits for its turn by how slow the request under way is, however long the endpoint has failed", () => {
  const failing = { since: 0, latest: DAY, restUntil: DAY, busyUntil: 2 * DAY };
  expect([1, 400, 15_000].map((passed) => waitForTurn(failing, DAY + passed))).toEqual([25, 400, 5000]);
});
