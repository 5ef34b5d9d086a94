import { type Entry, EXCHANGE_BYTES, type Waiting } from "@sig/bus/internal";
import { keyOf } from "./format-2/exchanges.js";
import type { Names } from "./names.js";
import { ofSubscription } from "./of-subscription.js";
import { type Sql, sql } from "./text.js";

const COLUMNS = sql`position, key, attempts, crashes, failed_at as "failedAt", circuit, probes, due`;

export const add = ({ s }: Names, id: number, waiting: readonly Waiting[]): Sql => sql`
  with added as (
    insert into ${s}.waiting (subscription, position, due, attempts, crashes, key, failed_at, circuit, probes)
    select ${id}, * from json_to_recordset(${JSON.stringify(waiting)})
      as (position bigint, due bigint, attempts integer, crashes integer, key text, "failedAt" bigint, circuit text,
        probes integer)
    returning position, subscription, probes, circuit
  )
  insert into ${s}.refused select * from added where circuit is not null`;

export const firstDue = ({ s }: Names, id: number, from: number): Sql<{ first: number | null }> =>
  sql`select min(due) as first from ${s}.waiting where ${ofSubscription(id)} and due >= ${from}`;

/** The lowest position that the subscription with this id has waiting or queued. */
export const firstOf = ({ s }: Names, id: Sql | number): Sql => sql`least(
  (select min(position) from ${s}.waiting where ${ofSubscription(id)}),
  (select min(position) from ${s}.queued where ${ofSubscription(id)}))`;

export const first = (names: Names, id: number): Sql<{ first: number | null }> =>
  sql`select ${firstOf(names, id)} as first`;

/** Follows a step that is called "taken". */
const forgetRefusals = ({ s }: Names, id: number): Sql => sql`
  forgotten as (delete from ${s}.refused where ${ofSubscription(id)}
    and position = any(array(select position from taken where circuit is not null)))`;

export const takeDue = (
  names: Names,
  id: number,
  { from, through, limit, by }: { from: number; through: number; limit: number; by: string | null },
): Sql<Waiting & Entry> => sql`
  with next as (
    select waiting.ctid, due, waiting.position, coalesce(size, 0) as size, "logKey" from ${names.s}.waiting
    left join lateral (
      select octet_length(body) as size, ${keyOf(names, sql`${by}::text`)} as "logKey"
      from ${names.s}.signals signal where signal.position = waiting.position offset 0) entry on true
    where ${ofSubscription(id)} and due >= ${from} and due <= ${through} order by due, waiting.position limit ${limit}
  ), taken as (
    delete from ${names.s}.waiting where ctid = any(array(
      select ctid from (select ctid, sum(size) over (order by due, position) - size as before from next) sized
      where before < ${EXCHANGE_BYTES}))
    returning ${COLUMNS}
  ), ${forgetRefusals(names, id)}
  select taken.*, size, "logKey" from taken join next using (position) order by taken.due, position`;

export const take = (names: Names, id: number, positions: readonly number[]): Sql<Waiting> => sql`
  with taken as (
    delete from ${names.s}.waiting where ${ofSubscription(id)} and position = any(${positions}::bigint[])
    returning ${COLUMNS}
  ), ${forgetRefusals(names, id)}
  select * from taken`;

/** Ordered, so that it can only be answered from the index on keys. */
const firstOfKey = ({ s }: Names, id: number): Sql => sql`
  select ctid from ${s}.waiting where ${ofSubscription(id)} and key >= wanted and key <= wanted
  order by key, position limit 1`;

export const keysWaiting = (names: Names, id: number, keys: readonly string[]): Sql<{ key: string }> =>
  sql`select wanted as key from unnest(${keys}::text[]) wanted where (${firstOfKey(names, id)}) is not null`;

export const unpark = (names: Names, id: number, keys: readonly string[], due: number): Sql => sql`
  update ${names.s}.waiting set due = ${due}
  where ctid = any(array(select (${firstOfKey(names, id)}) from unnest(${keys}::text[]) wanted))`;

/** Adding 0 keeps the planner from walking all that is due later. */
export const hasten = ({ s }: Names, id: number, circuit: string, count: number, due: number): Sql => sql`
  update ${s}.waiting set due = ${due} where due + 0 > ${due} and ${ofSubscription(id)} and position = any(array(
    select position from ${s}.refused where ${ofSubscription(id)} and circuit = ${circuit}
    order by probes, position desc limit ${count}))`;

export const clear = ({ s }: Names, id: number): Sql => sql`
  delete from ${s}.waiting where ${ofSubscription(id)};
  delete from ${s}.refused where ${ofSubscription(id)};
  delete from ${s}.queued where ${ofSubscription(id)}`;
