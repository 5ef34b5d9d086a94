import type { Keeper } from "@sig/bus/internal";
import type { Names } from "./names.js";
import { lockAll, PROGRESS } from "./subscriptions.js";
import { type Sql, sql } from "./text.js";
import { limitWaits } from "./transaction.js";

/**
 * One snapshot serves the whole step, so a signal that moves between a lease, the waiting and the dead letters is seen
 * in one of them. The lock comes before the snapshot, and keeps out new subscriptions and other processes' retention.
 */
export const begin = (names: Names, timeout: number): Sql => sql`
  begin isolation level repeatable read; ${limitWaits(timeout)};
  set local enable_seqscan = off; set local jit = off;
  ${lockAll(names)}`;

type Stored = Omit<Keeper, "recipient" | "topic"> & { id: number; recipient: string | null; topic: string | null };

export const standing = ({ s }: Names): Sql<{ trimmed: number; subscriptions: Stored[] }> => sql`
  select trimmed, (select coalesce(json_agg(one order by id), '[]')
    from (select id, patterns, recipient, topic, ${PROGRESS} from ${s}.subscriptions) one) as subscriptions
  from ${s}.log`;

export const span = (
  { s }: Names,
  after: number,
  through: number,
  limit: number,
): Sql<{ last: number; count: number }> => sql`
  select coalesce(max(position), 0) as last, count(*) from (
    select position from ${s}.signals where position > ${after} and position <= ${through}
    order by position limit ${limit}) next`;

/** `withWaiting` are the subscriptions that have signals waiting or queued. */
export const trim = (
  { s }: Names,
  { after, through, spared }: { after: number; through: number; spared: readonly number[] },
  withWaiting: readonly number[],
): Sql<{ count: number }> => {
  const inRange = sql`position > ${after} and position <= ${through}`;
  const ofThose = sql`subscription = any(${withWaiting}::integer[]) and ${inRange}`;
  return sql`
    with removed as (
      delete from ${s}.signals where ${inRange} and position not in (
        select unnest(${spared}::bigint[])
        union select position from ${s}.dead_letters where ${inRange}
        union select position from ${s}.waiting where ${ofThose}
        union select position from ${s}.queued where ${ofThose})
      returning position
    ), unaddressed as (
      delete from ${s}.addresses where ${inRange} and position in (select position from removed)
    ), marked as (
      update ${s}.log set trimmed = ${through} where trimmed < ${through}
    )
    select count(*) from removed`;
};

/**
 * Follows `trim`. It hops from one subscription that has records to the next, so the others cost nothing. A record may
 * commit after its signal has gone: where no older signal is left, it takes those along.
 */
export const trimInbox = ({ s }: Names, after: number, through: number): Sql => sql`
  with recursive recording (id) as (
    select min(subscription) from ${s}.inbox
    union all
    select (select min(subscription) from ${s}.inbox where subscription > id) from recording where id is not null
  )
  delete from ${s}.inbox
  where subscription = any(array(select id from recording)) and position <= ${through}
    and position > (select case when min(position) <= ${after} then ${after} else 0 end from ${s}.signals)
    and not exists (select from ${s}.signals where position = inbox.position offset 0)`;
