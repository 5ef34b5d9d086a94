import type { KeyRow, Queued } from "@sig/bus/internal";
import type { Names } from "./names.js";
import { ofSubscription } from "./of-subscription.js";
import { type Sql, sql } from "./text.js";

export const enqueue = ({ s }: Names, id: number, queued: readonly Queued[]): Sql => sql`
  insert into ${s}.queued (subscription, position, key, again, history)
  select ${id}, position, key, history is not null, history
  from json_to_recordset(${JSON.stringify(queued)}) as (position bigint, key text, history text)`;

const takeWhere = ({ s }: Names, condition: Sql): Sql<Queued> =>
  sql`delete from ${s}.queued where ${condition} returning position, key, history`;

/** A range and not an equality, so that its order can only come from the index on keys. */
export const dequeue = (
  names: Names,
  id: number,
  wanted: readonly { key: string; again: boolean; count: number }[],
): Sql<Queued> =>
  takeWhere(
    names,
    sql`ctid = any(array(
      select front.ctid from json_to_recordset(${JSON.stringify(wanted)}) as wanted (key text, again boolean, count integer),
      lateral (select ctid from ${names.s}.queued
        where ${ofSubscription(id)}
          and (key, again) >= (wanted.key, wanted.again) and (key, again) <= (wanted.key, wanted.again)
        order by key, again, position limit wanted.count) front))`,
  );

export const take = (names: Names, id: number, which: readonly number[] | number): Sql<Queued> => {
  const positions =
    typeof which === "number"
      ? sql`array(select position from ${names.s}.queued where ${ofSubscription(id)} order by position limit ${which})`
      : sql`${which}::bigint[]`;
  return takeWhere(names, sql`${ofSubscription(id)} and position = any(${positions})`);
};

const KEY = sql`key, due, turn, fresh, again, largest, full_at as "fullAt"`;

/** As one row of JSON, which is quicker to read than many. */
export const readKeys = (
  { s }: Names,
  id: number,
  keys: readonly string[],
  count: number,
): Sql<{ rows: KeyRow[] }> => sql`
  select coalesce(json_agg(either), '[]') as rows from (
    select ${KEY} from ${s}.keys where ${ofSubscription(id)} and key = any(${keys}::text[])
    union all
    (select ${KEY} from ${s}.keys where ${ofSubscription(id)} and due is not null order by due, turn limit ${count})
  ) either`;

export const putKeys = ({ s }: Names, id: number, rows: readonly KeyRow[]): Sql => sql`
  insert into ${s}.keys (subscription, key, due, turn, fresh, again, largest, full_at)
  select ${id}, * from json_to_recordset(${JSON.stringify(rows)})
    as (key text, due bigint, turn bigint, fresh bigint, again bigint, largest integer, "fullAt" numeric)
  on conflict (subscription, key) do update set due = excluded.due, turn = excluded.turn, fresh = excluded.fresh,
    again = excluded.again, largest = excluded.largest, full_at = excluded.full_at`;

export const removeKeys = ({ s }: Names, id: number, keys?: readonly string[]): Sql => sql`
  delete from ${s}.keys where ${ofSubscription(id)} and ${keys === undefined ? true : sql`key = any(${keys}::text[])`}`;

export const resetKeys = ({ s }: Names, id: number, due: number, what: "buckets" | "counts"): Sql => sql`
  update ${s}.keys set due = ${due}, ${what === "buckets" ? sql`full_at = 0` : sql`fresh = 0, again = 0`}
  where ${ofSubscription(id)}`;
