import type { Dying, Unsettled } from "@sig/bus/internal";
import type { DeadLetterQuery, ErrorData } from "@sig/bus/store";
import type { Names } from "./names.js";
import { type Sql, sql } from "./text.js";

/** Each error goes in as text of its own: taking JSON apart in the server fails on an escaped NUL. */
export const add = ({ s }: Names, id: number, dying: readonly Dying[]): Sql => sql`
  insert into ${s}.dead_letters (subscription, failed_at, position, attempts, key, error)
  select ${id}, clock_timestamp(), position, attempts, key, error::json
  from json_to_recordset(${JSON.stringify(dying.map((one) => ({ ...one, error: JSON.stringify(one.error) })))})
    as (position bigint, attempts integer, key text, error text)`;

export const removeAt = ({ s }: Names, id: number, positions: readonly number[]): Sql =>
  sql`delete from ${s}.dead_letters where position = any(${positions}::bigint[]) and subscription + 0 = ${id} returning id`;

interface Listed {
  readonly id: number;
  readonly subscription: string;
  readonly position: number;
  readonly attempts: number;
  readonly error: ErrorData;
  readonly failedAt: number;
  readonly encoding: string | null;
  readonly hex: string | null;
}

const withIds = (ids: readonly number[] | undefined): Sql =>
  ids === undefined ? sql`true` : sql`id = any(${ids}::bigint[])`;

export const list = ({ s }: Names, query: DeadLetterQuery & { readonly limit: number }): Sql<Listed> => {
  const name = query.subscription ?? null;
  return sql`
    select page.id, name as subscription, page.position, attempts, error, encoding, encode(body, 'hex') as hex,
      floor(extract(epoch from failed_at) * 1000)::bigint as "failedAt"
    from (
      select * from ${s}.dead_letters
      where id > ${query.after ?? 0} and ${withIds(query.ids)}
        and (${name} is null or subscription = (select id from ${s}.subscriptions where name = ${name}))
      order by id limit ${query.limit}
    ) page
    join ${s}.subscriptions on subscriptions.id = page.subscription
    left join ${s}.signals on signals.position = page.position
    order by page.id`;
};

/** A subscription, and its newest dead letter. */
export const newest = ({ s }: Names, name: string): Sql<{ id: number; through: number | null }> => sql`
  select id, (select max(id) from ${s}.dead_letters where subscription = subscriptions.id) as through
  from ${s}.subscriptions where name = ${name}`;

export const take = (
  { s }: Names,
  id: number,
  ids: readonly number[] | undefined,
  through: number,
  limit: number,
): Sql<Pick<Unsettled, "position" | "key">> => sql`
  delete from ${s}.dead_letters where id = any(array(
    select id from ${s}.dead_letters where subscription = ${id} and id <= ${through} and ${withIds(ids)}
    order by id limit ${limit}))
  returning position, key`;
