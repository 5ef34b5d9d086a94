import { type Probe, sampleOf, stretchOf } from "@sig/bus/internal";
import { expect, test } from "vitest";

/** A set that is made of runs, which is never written out. Its probe counts what it hands over. */
function setOf(runs: readonly (readonly [first: number, last: number, step?: number])[]) {
  const work = { probes: 0, members: 0 };
  const probe: Probe = (after, through, limit) => {
    const positions: number[] = [];
    for (const [first, last, step = 1] of runs) {
      let position = after < first ? first : first + (Math.floor((after - first) / step) + 1) * step;
      for (; position <= Math.min(last, through) && positions.length < limit; position += step)
        positions.push(position);
    }
    work.probes++;
    work.members += positions.length;
    return stretchOf(positions, through, limit);
  };
  return { probe, work };
}

const END = 1e9;

test.each([0, 1, 999, 1000])("a set of %i is counted, however it is spread", async (size) => {
  const { picks, exact } = await sampleOf(setOf([[1, size * 1000, 1000]]).probe, 0, END);
  expect([picks.length, exact, picks.every(([, weight]) => weight === 1)]).toEqual([size, true, true]);
});

test.each([
  ["the whole range", [[1, END]]],
  ["a cluster at the start", [[1, 50_000]]],
  ["a cluster in the middle", [[7e8, 7e8 + 200_000]]],
  [
    "a thin front and a dense end",
    [
      [1, 9e8, 10_000],
      [9e8 + 1, END, 100],
    ],
  ],
] as const)("a large set is estimated with bounded work: %s", async (_, runs) => {
  const { probe, work } = setOf(runs);
  const { picks, exact } = await sampleOf(probe, 0, END);
  const size = runs.reduce(
    (sum, [first, last, step = 1]: readonly number[]) => sum + (Number(last) - Number(first)) / step,
    0,
  );
  expect(picks.reduce((sum, [, weight]) => sum + weight, 0) / size).toBeCloseTo(1, 1);
  expect([exact, work.probes <= 65, work.members < 3100]).toEqual([false, true, true]);
});
