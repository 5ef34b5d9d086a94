import { expect, test } from "vitest";
import { checkSchedules } from "../src/schedules/check-schedules.js";

const scheduled = (id) => [
  { kind: "scheduling", name: "n", id },
  { kind: "scheduled", id, at: 1000 },
];
const cancelled = (removed) => [
  { kind: "cancelling", name: "n" },
  { kind: "cancelled", name: "n", removed },
];
const once = (id) => ({ id, type: "once" });
const tick = (instant, id = `t${instant}`) => ({ id, type: "tick", time: new Date(instant).toISOString() });

test.each([
  [scheduled("a"), [], "a was acknowledged, and is lost"],
  [[...scheduled("a"), ...scheduled("b")], [once("a")], "b was acknowledged, and is lost"],
  [[...scheduled("a"), ...cancelled(false)], [], "a was acknowledged, and is lost"],
  [[...scheduled("a"), ...cancelled(true)], [once("a")], "a was cancelled, and was published"],
  [scheduled("a"), [once("a"), once("a")], "a was published twice"],
  [[...scheduled("a"), { kind: "heard", id: "a", at: 999 }], [once("a")], "a was published early"],
  [[], [tick(100), tick(300)], "the run of 300 came 200 ms after the one before"],
  [[], [tick(100), tick(100, "other")], "the run of 100 came 0 ms after the one before"],
])("the check of schedules finds fault %#", (notes, log, violation) => {
  expect([...checkSchedules(notes, log)]).toEqual([violation]);
});
