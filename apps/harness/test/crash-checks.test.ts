import { expect, test } from "vitest";
import { judge } from "../src/crash/crash-test.js";
import type { Evidence, Stored } from "../src/crash/evidence.js";
import type { Entry } from "../src/crash/journal.js";
import { WANTED } from "../src/crash/workload.js";

// The crash test passes when it finds nothing, so each of its checks is shown here to find what it is for.

const stored = (position: number, length = 2): Stored => ({
  position,
  id: `a/${position}`,
  type: WANTED,
  key: "k",
  array: "a",
  length,
  fails: "never",
});

const started = (subscription: string, position: number, process = "first"): Entry => ({
  kind: "started",
  process,
  subscription,
  position,
  id: `a/${position}`,
  late: false,
});

const ran = (subscription: string, position: number, process = "first"): Entry[] => [
  started(subscription, position, process),
  { kind: "succeeded", process, subscription, position },
];

const ORDERED = [...ran("ordered", 1), ...ran("ordered", 2)];
const UNORDERED = [...ran("unordered", 2), ...ran("unordered", 1)];
const ALL = [...ORDERED, ...UNORDERED];
const KILL: Entry = { kind: "killed", process: "first" };
const SOUND: Evidence = { journal: ALL, log: [stored(1), stored(2)], deadLetters: [], atomic: true };

test.each<[string, Partial<Evidence>]>([
  ["a sound run", {}],
  ["a repeat after a kill", { journal: [...ALL, KILL, ...ran("unordered", 1, "second")] }],
  [
    "a repeat after a stall",
    { journal: [...ALL, ...ran("unordered", 1, "second"), { kind: "stalled", process: "first", positions: [1] }] },
  ],
  ["part of an array, where that is allowed", { log: [stored(1, 3), stored(2, 3)], atomic: false }],
])("accepts %s", (_, change) => {
  expect(judge({ ...SOUND, ...change }).violations).toEqual([]);
});

test.each<[string, Partial<Evidence>]>([
  ["is lost", { journal: [...ALL, { kind: "published", ids: ["b/0"], positions: [3] }] }],
  ["is stored twice", { log: [stored(1), { ...stored(2), id: "a/1" }] }],
  ["is stored in part", { log: [stored(1, 3), stored(2, 3)] }],
  ["is stored out of order", { log: [{ ...stored(1), id: "a/3" }, stored(2)] }],
  ["never handled", { journal: [...ORDERED, ...ran("unordered", 1), started("unordered", 2)] }],
  ["not a signal of the log", { journal: [...ALL, ...ran("unordered", 3)] }],
  ["has 1 dead letters", { deadLetters: [{ subscription: "ordered", position: 1 }] }],
  ["2 started before 1 had ended", { journal: [started("ordered", 1), ...ran("ordered", 2)] }],
  ["1 started after 2", { journal: [...ALL, KILL, ...ran("ordered", 1, "second")] }],
  ["while first was alive", { journal: [...ALL, ...ran("unordered", 1, "second")] }],
  [
    "after it was settled",
    {
      journal: [...ALL, { kind: "settled", subscription: "ordered", positions: [2] }, KILL, ...ran("ordered", 2, "b")],
    },
  ],
  [
    "more than it could hold",
    {
      journal: [
        ...["first", "second"].flatMap((process) => Array.from({ length: 99 }, (_, at) => started("x", at, process))),
        KILL,
      ],
    },
  ],
])("reports: %s", (violation, change) => {
  expect(judge({ ...SOUND, ...change }).violations).toContainEqual(expect.stringContaining(violation));
});

const server = (state): Entry => ({ kind: "server", state });
const SETTLED: Entry = { kind: "settled", subscription: "unordered", positions: [1] };
const AGAIN = ran("unordered", 1, "second");
const OUTAGE = [server("killed"), server("back")];

test.each<[string, Entry[], string[], boolean]>([
  ["just before it", [server("doomed"), ...ALL, SETTLED, ...OUTAGE, ...AGAIN], ["unordered"], true],
  ["of another subscription", [server("doomed"), ...ALL, SETTLED, ...OUTAGE, ...AGAIN], ["ordered"], false],
  ["long before it", [...ALL, SETTLED, server("doomed"), ...OUTAGE, ...AGAIN], ["unordered"], false],
  ["after it", [server("doomed"), ...OUTAGE, ...ALL, SETTLED, ...AGAIN], ["unordered"], false],
  ["that repeats before it", [server("doomed"), ...ALL, SETTLED, ...AGAIN, ...OUTAGE], ["unordered"], false],
  ["that repeats twice", [server("doomed"), ...ALL, ...OUTAGE, ...AGAIN, SETTLED, ...AGAIN], ["unordered"], false],
])("whether a server's kill excuses work %s", (_, journal, forgetful, excused) => {
  expect(judge({ ...SOUND, journal, forgetful }).violations.length === 0).toBe(excused);
});
