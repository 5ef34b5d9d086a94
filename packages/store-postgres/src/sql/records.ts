import { type NamedRecord, type NameQuery, type Outlook, type Place, SCHEDULES } from "@sig/bus/internal";
import { NOW } from "./format-2/records.js";
import { SCHEDULE } from "./format-2/timetable.js";
import type { Placed } from "./log.js";
import { BATCH } from "./log.js";
import type { Names } from "./names.js";
import { Sql, sql } from "./text.js";

/** What `add_signals` answers. */
export interface Added extends Placed {
  readonly safe: boolean;
}

export interface ScheduleRow extends NamedRecord {
  readonly due: number;
  readonly encoding: string;
  readonly hex: string;
}

/** Binds a list as JSON, after the arrays of `packRows`. */
function withJson<Row>({ text }: Sql, batch: Buffer[], list: readonly unknown[]): Sql<Row> {
  return new Sql(text, [...batch, Buffer.from(JSON.stringify(list))]);
}

export const get = ({ s }: Names, space: string, names: readonly string[]): Sql<NamedRecord> =>
  sql`select name, version, value, due from ${s}.records where space = ${space} and name = any(${names}::text[])`;

/** No name holds the last code point, which is not a character. */
export const list = ({ s }: Names, space: string, { prefix, after = "", limit }: NameQuery): Sql<NamedRecord> => sql`
  select name, version, value, due from ${s}.records
  where space = ${space} and name >= ${prefix} and name > ${after} and name < ${`${prefix}\u{10ffff}`}
  order by name limit ${limit}`;

export const write = (
  { s }: Names,
  changes: readonly unknown[],
  batch: Buffer[],
  timeout: number,
): Sql<{ result: [applied: boolean, due: number | null][] }> =>
  withJson(sql`call ${s}.write_records($10::json, ${BATCH}, ${timeout}, null)`, batch, changes);

/** The clock is read in a subquery, so that the index can be searched by it. */
export const expire = ({ s }: Names, space: string, limit: number): Sql<{ count: number }> => sql`
  set transaction isolation level read committed;
  with gone as (
    delete from ${s}.records where ctid = any(array(
      select ctid from ${s}.records where space = ${space} and due <= (select ${NOW})
      order by due, name limit ${limit} for update skip locked))
    returning 1)
  select count(*) from gone`;

export const catchUp = ({ s }: Names, timeout: number): Sql => sql`call ${s}.catch_up(${timeout})`;

export const schedule = ({ s }: Names, name: string): Sql<ScheduleRow> =>
  sql`select ${SCHEDULE} from ${s}.records where space = ${SCHEDULES} and name = ${name}`;

export const upcoming = ({ s }: Names, after: Place | undefined, limit: number): Sql<ScheduleRow> => sql`
  select ${SCHEDULE} from ${s}.records
  where space = ${SCHEDULES} and due is not null and ${after ? sql`(due, name) > (${after.due}, ${after.name})` : true}
  order by due, name limit ${limit}`;

export const outlook = ({ s }: Names): Sql<{ outlook: Outlook }> => sql`select ${s}.outlook()`;

/** What was fired, a column at a time. All four are null if nothing was. */
interface Moved {
  readonly added: Added | null;
  readonly names: readonly string[];
  readonly dues: readonly number[];
  readonly types: readonly string[];
  readonly recurring: readonly ScheduleRow[];
  readonly outlook: Outlook;
}

export const fire = ({ s }: Names, limit: number, recurring: number, timeout: number): Sql<{ result: Moved }> =>
  sql`call ${s}.fire(${limit}, ${recurring}, ${timeout}, null)`;

export const advance = (
  { s }: Names,
  steps: readonly unknown[],
  owners: readonly number[],
  batch: Buffer[],
  timeout: number,
): Sql<{ result: { taken: readonly number[]; added: Added | null } }> =>
  withJson(sql`call ${s}.advance($10::json, ${owners}::integer[], ${BATCH}, ${timeout}, null)`, batch, steps);
