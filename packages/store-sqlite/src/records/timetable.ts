import {
  decodeRecord,
  type Fired,
  type Records,
  SCHEDULES,
  type StoredSchedule,
  type Timetable,
} from "@sig/bus/internal";
import type { Codec } from "@sig/core";
import { packRows, toRow } from "../packing.js";
import type { Thread } from "../thread.js";
import type { ScheduleRow } from "./protocol.js";

/** The timetable of a file, from the application's thread. */
export function sqliteTimetable(thread: Thread, records: Records, codecs: readonly [Codec, ...Codec[]]): Timetable {
  const [codec] = codecs;
  const stored = ({ encoding, body, ...record }: ScheduleRow): StoredSchedule => ({
    ...record,
    content: decodeRecord(codecs, 0, encoding, body),
  });

  return {
    async get(name) {
      const row = await thread.call("getSchedule", name);
      return row && stored(row);
    },
    upcoming: async (after, limit) => (await thread.call("upcoming", after, limit)).map(stored),
    write: (changes) => records.write(SCHEDULES, changes),
    async fire(limit, recurring) {
      const answer = await thread.call("fire", limit, recurring);
      const fired: Fired[] = JSON.parse(answer.fired);
      return { fired, recurring: answer.recurring.map(stored), outlook: answer.outlook };
    },
    async advance(steps) {
      const packed = steps.map((step) => {
        const rows = step.runs.map((run) => toRow(codec, run));
        return { ...step, runs: packRows(codec.encoding, rows) };
      });
      const answers = await thread.call("advance", packed);
      return answers.map((positions) => positions?.map((at) => ({ position: Math.abs(at), duplicate: at < 0 })));
    },
    outlook: () => thread.call("outlook"),
    listen(tell) {
      thread.onOutlook = tell;
    },
  };
}
