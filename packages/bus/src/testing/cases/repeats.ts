import assert from "node:assert/strict";
import type { Signal } from "@sig/core";
import type { Bus } from "../../bus.js";
import { type Timetable, timetableOf } from "../../records/timetable.js";
import type { Recurrence } from "../../schedules/recurrence.js";
import { eventually, range, replayed, signal } from "../steps.js";
import type { Cases, Trial } from "../trial.js";
import { firingBus, HOUR, withSchedules } from "./schedules.js";
import { pickyCodec } from "./storage.js";

const YEAR = 8766 * HOUR;

const instantsOf = (runs: readonly Signal[]): number[] => runs.map(({ time }) => Date.parse(String(time)));

/** Moves a schedule as if it had been written when the store's clock showed this much more. */
async function shift(trial: Trial, name: string, by: number): Promise<void> {
  const timetable = timetableOf(await trial.connection()) as Timetable;
  const stored = await timetable.get(name);
  const old: Recurrence = JSON.parse(String(stored?.value));
  const [due, since] = [old.next + by, old.since + by];
  const value = JSON.stringify({ ...old, next: due, since });
  await timetable.write([{ name, value, due, since, signal: stored?.content.signal }]);
}

export const repeatCases: Cases = withSchedules({
  async "processes that ask for it again and again get one run for each instant"(trial) {
    const every = 50;
    const start = async (): Promise<Bus> => {
      const { bus } = await firingBus(trial);
      await bus.repeat(signal("tick", { at: new Date(0), list: [1] }), { name: "tick", every });
      return bus;
    };
    const { bus, heard } = await firingBus(trial);
    do await Promise.all(range(4).map(async () => (await start()).close()));
    while (heard.length < 10);
    assert.equal(await bus.schedules.cancel("tick"), true);
    await bus.idle();
    const instants = instantsOf(heard).sort((a, b) => a - b);
    const first = Math.ceil(Number(instants[0]) / every);
    assert.deepEqual(
      instants,
      range(heard.length, first).map((count) => count * every),
    );
    assert.deepEqual(await bus.schedules.list(), []);
  },

  async "the same terms change nothing, and other terms replace them"(trial) {
    const bus = await trial.bus();
    const terms = { name: "report", cron: "30 2 1 1 *", timeZone: "Europe/Berlin" };
    const first = signal("report", { a: 1, b: [2] });
    const { at } = await bus.repeat(first, terms);
    assert.match(at.toISOString(), /-01-01T01:30:00.000Z$/);
    await bus.repeat(signal("report", { b: [2], a: 1 }), terms);
    assert.deepEqual(await bus.schedules.list(), [{ ...terms, at, signal: first }]);

    const other = signal("report", { a: 1, b: [3] });
    await bus.repeat(other, terms);
    assert.deepEqual(await bus.schedules.list(), [{ ...terms, at, signal: other }]);
    const yearly = await bus.repeat(other, { name: "report", every: YEAR });
    assert.deepEqual(await bus.schedules.list(), [{ ...yearly, every: YEAR, signal: other }]);
    const once = await bus.schedule(first, { name: "report", delay: HOUR });
    assert.deepEqual(await bus.schedules.list(), [{ ...once, signal: first }]);
    assert.deepEqual(await bus.repeat(first, terms), { name: "report", at });
  },

  async "runs that were missed are made up as missed says, also after a change of the signal"(trial) {
    const bus = await trial.bus();
    for (const missed of ["last", "skip", "all"] as const) {
      await bus.repeat(signal(missed, "old"), { name: missed, every: YEAR, missed });
      await shift(trial, missed, -3 * YEAR);
      await bus.repeat(signal(missed, "new"), { name: missed, every: YEAR, missed });
    }
    await firingBus(trial);
    const runs = await Promise.all(["last", "skip", "all"].map((type) => replayed(bus, type)));
    assert.deepEqual(runs, [["new"], [], ["new", "new", "new"]]);
    assert.deepEqual(
      (await bus.schedules.list()).map(({ at }) => at > new Date()),
      [true, true, true],
    );
  },

  async "one that was last run by a clock ten years ahead goes on when that has been put right"(trial) {
    await (await trial.bus()).repeat(signal("tick", 0), { name: "tick", every: 50 });
    await shift(trial, "tick", 10 * YEAR);
    const { heard } = await firingBus(trial);
    await eventually(() => heard.length >= 2, true);
    assert.ok(Math.max(...instantsOf(heard)) <= Date.now());
  },
});

export const storedScheduleCases: Cases = withSchedules(
  {
    async "one that cannot be decoded is reported, and holds up no other"(trial) {
      const bus = await trial.bus();
      await bus.schedule(signal("job", "unreadable"), { at: new Date(0), name: "once" });
      await bus.schedule(signal("job", 1), { at: new Date(1), name: "other" });
      await assert.rejects(bus.schedule(signal("job", "unwritable"), { delay: 0 }), { code: "encode_failed" });
      const unreadable = range(101).map((index) => `again ${index}`);
      await Promise.all(unreadable.map((name) => bus.repeat(signal("job", "unreadable"), { name, every: 10 })));
      await bus.repeat(signal("tick", 0), { name: "tick", every: 50 });
      assert.deepEqual(await bus.schedules.list({ limit: 1 }), [{ name: "once", at: new Date(0) }]);

      const seen = new Set<unknown>();
      await bus.subscribe("*", ({ data }) => seen.add(data), { name: "s" });
      await eventually(() => [seen, trial.errors.length], [new Set([0, 1]), 101]);
      const reported = trial.errors.splice(0).map(({ code, details }) => `${code} ${details.schedule}`);
      assert.deepEqual(reported.sort(), unreadable.map((name) => `decode_failed ${name}`).sort());
      await bus.idle();
      assert.deepEqual(
        (await bus.deadLetters.list()).map(({ error }) => error.code),
        ["decode_failed"],
      );

      await bus.repeat(signal("job", "mended"), { name: "again 0", every: 10 });
      await eventually(() => seen.has("mended"), true);
    },
  },
  { codec: pickyCodec },
);
