import { expect, test } from "vitest";
import { checkLimits } from "../src/limits/peaks.js";

const overlapping = (keys, held = true) => [
  ...keys.map((_, run) => ({ kind: "started", run })),
  ...keys.map((key, run) => ({ kind: "ended", run, key, held })),
];

test("runs that pass a limit are violations, unless their lease had lapsed", () => {
  expect([...checkLimits(overlapping([..."aab"]), false)]).toEqual([]);
  expect([...checkLimits(overlapping([..."aab"]), true)]).toEqual(["one key had 2 handlers running at once"]);
  expect([...checkLimits(overlapping([..."abcdefghijk"]), false)]).toEqual(["11 handlers were running at once"]);
  expect([...checkLimits(overlapping([..."aaa"], false), false)]).toEqual([]);
});
