import type { Division, Label, Range, TypeCount } from "@sig/bus/internal";
import { UNKNOWN_ADDRESS } from "./format-2/addresses.js";
import type { Names } from "./names.js";
import { type Sql, sql } from "./text.js";

// What is asked of the log without reading any signal's body.

export const NOW: Sql = sql`floor(extract(epoch from clock_timestamp()) * 1000)::bigint`;

export const clock = ({ s }: Names): Sql<{ head: number; now: number }> => sql`select ${s}.head(), ${NOW} as now`;

export const divide = ({ s }: Names, moment: number): Sql<{ divisions: Division[]; now: number }> =>
  sql`select ${s}.divide(${moment}::bigint) as divisions, ${NOW} as now`;

export const countTypes = ({ s }: Names, ranges: readonly Range[]): Sql<{ counts: TypeCount[][] }> =>
  sql`select ${s}.count_types(${JSON.stringify(ranges)}) as counts`;

export const storedAt = ({ s }: Names, positions: readonly number[]): Sql<{ time: number | null }> => sql`
  select (select floor(extract(epoch from stored_at) * 1000)::bigint from ${s}.signals where position = wanted) as time
  from unnest(${positions}::bigint[]) with ordinality given (wanted, n) order by n`;

export const labels = ({ s }: Names, after: number, through: number): Sql<Label & { position: number }> => sql`
  select position, type, topic,
    case when position <= (select addressed_after from ${s}.log) then ${UNKNOWN_ADDRESS} else recipient end as recipient
  from ${s}.signals left join (select * from ${s}.addresses where position > ${after} and position <= ${through}) address
    using (position)
  where position > ${after} and position <= ${through}`;

export const distinctLabels = (names: Names, after: number, through: number): Sql<Label> =>
  sql`select distinct type, recipient, topic from (${labels(names, after, through)}) labels`;
