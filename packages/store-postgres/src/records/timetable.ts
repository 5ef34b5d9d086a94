import { decodeRecord, type Records, SCHEDULES, type StoredSchedule, type Timetable } from "@sig/bus/internal";
import type { PublishResult } from "@sig/core";
import type { Database } from "../database/database.js";
import { announce } from "../log/append.js";
import { secure } from "../log/durability.js";
import { packRows, toRows } from "../log/rows.js";
import * as statements from "../sql/records.js";
import type { Sql } from "../sql/text.js";
import type { Monitor } from "../waking/monitor.js";

export function postgresTimetable(database: Database, records: Records, monitor: Monitor): Timetable {
  const { names } = database;
  const { codecs, timeout } = database.settings;

  const stored = ({ encoding, hex, ...record }: statements.ScheduleRow): StoredSchedule => ({
    ...record,
    content: decodeRecord(codecs, 0, encoding, Buffer.from(hex, "hex")),
  });

  /** It sees what callers' transactions have committed. */
  const read = (statement: Sql<statements.ScheduleRow>): Promise<StoredSchedule[]> =>
    database.use(async (session) => {
      await session.all(statements.catchUp(names, timeout));
      return (await session.all(statement)).map(stored);
    });

  async function finish(added: statements.Added | null): Promise<PublishResult[]> {
    if (added === null) return [];
    if (!added.safe) await secure(database);
    return announce(monitor, added);
  }

  return {
    get: async (name) => (await read(statements.schedule(names, name)))[0],
    upcoming: (after, limit) => read(statements.upcoming(names, after, limit)),
    write: (changes) => records.write(SCHEDULES, changes),
    async fire(limit, recurring) {
      const { result } = await database.one(statements.fire(names, limit, recurring, timeout));
      const fired = (await finish(result.added)).map((published, at) => ({
        name: String(result.names[at]),
        due: Number(result.dues[at]),
        type: String(result.types[at]),
        ...published,
      }));
      return { fired, recurring: result.recurring.map(stored), outlook: result.outlook };
    },
    async advance(steps) {
      const owners = steps.flatMap(({ runs }, at) => runs.map(() => at + 1));
      const batch = packRows(steps.flatMap(({ runs }) => toRows(runs, codecs[0])));
      const terms = steps.map(({ runs: _, ...step }) => step);
      const { result } = await database.one(statements.advance(names, terms, owners, batch, timeout));
      const results = await finish(result.added);
      return steps.map(({ runs }, at) => (result.taken.includes(at + 1) ? results.splice(0, runs.length) : undefined));
    },
    outlook: async () => (await database.one(statements.outlook(names))).outlook,
    listen(tell) {
      monitor.onOutlook = tell;
    },
  };
}
