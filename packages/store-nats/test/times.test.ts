import { expect, test } from "vitest";
import { lastBefore } from "../src/log/times.js";
import { range } from "./server.js";

const YEAR = 365 * 86_400_000;
const NOW = 50 * YEAR;
const SIZE = 60;
const trueTime = (position: number) => NOW - (SIZE - position) * 10_000;

// A test cannot set the clock of a real server.
function logWith(error: (position: number) => number) {
  return {
    info: async () => ({ state: { first_seq: 1, last_seq: SIZE } }),
    next: async (_, after) => ({ seq: after + 1, time: new Date(trueTime(after + 1) + error(after + 1)) }),
  };
}

test("with a true clock, every moment divides the log exactly", async () => {
  const log = logWith(() => 0);
  const found = await Promise.all(range(SIZE + 1).map((position) => lastBefore(log, trueTime(position) + 1, NOW)));
  expect(found).toEqual(range(SIZE + 1));
});

test.each([YEAR, -YEAR])("a stretch of stamps that is off by %i ms misplaces only itself", async (by) => {
  for (const length of [1, 2, 9]) {
    for (const first of range(SIZE - length - 1, 2)) {
      const isWrong = (position: number) => position >= first && position < first + length;
      const log = logWith((position) => (isWrong(position) ? by : 0));
      for (const position of range(SIZE + 1).filter((one) => !isWrong(one))) {
        expect(await lastBefore(log, trueTime(position) + 1, NOW), `${length} from ${first}`).toBe(position);
      }
    }
  }
});
