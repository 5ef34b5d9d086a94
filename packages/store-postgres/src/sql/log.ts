import type { Outlook } from "@sig/bus/internal";
import type { Names } from "./names.js";
import { Sql, sql } from "./text.js";

/** The arrays of `packRows`. They are bound, so a signal's content is never part of a statement. */
export const BATCH: Sql = sql`$1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::bytea[],
  $8::text[], $9::text[]`;

/** The newest position before an append, and the position of each of its signals: the old one for a duplicate. */
export interface Placed {
  readonly after: number;
  readonly positions: readonly number[];
}

/** What has reached the synchronous standby, provided that the call which says so gave no warning. */
export interface Unconfirmed {
  readonly through: number;
  readonly news: string | null;
}

export const confirm = ({ s }: Names, { through, news }: Unconfirmed): Sql =>
  sql`select ${s}.confirm(${through}, ${news})`;

export const secure = ({ s }: Names, timeout: number): Sql<{ unconfirmed: Unconfirmed | null }> =>
  sql`call ${s}.secure(${timeout}, null)`;

export const append = (
  { s }: Names,
  batch: Buffer[],
  alone: boolean,
  timeout: number,
): Sql<{ result: Placed & { unconfirmed: Unconfirmed | null } }> =>
  new Sql(sql`call ${s}.append(${BATCH}, ${alone}, ${timeout}, null)`.text, batch);

export const relay = ({ s }: Names, through: number, timeout: number): Sql<{ more: boolean }> =>
  sql`call ${s}.relay(${through}, ${timeout}, null)`;

/** How the store stands. */
export interface Look {
  readonly head: number;
  /** The types stored since the position that was given, if they are known. */
  readonly types: readonly string[] | null;
  /** The newest call in the outbox. */
  readonly outbox: number | null;
  /** Changes when a subscription is changed from outside, and when the server restarts. */
  readonly revision: string;
}

/** What a poll finds besides. */
export interface Surroundings {
  readonly outlook: Outlook;
  /** Whether there are signals above the head, and this session could secure them. */
  readonly unconfirmed: boolean;
  /** As on a standby. */
  readonly readOnly: boolean;
}

export const look = ({ s }: Names, seen: number | null): Sql<{ look: Look } & Surroundings> => sql`
  select ${s}.look(${seen}), ${s}.outlook(), ${s}.unconfirmed() is not null as unconfirmed,
    current_setting('transaction_read_only') = 'on' as "readOnly"`;

/** Signals without their bodies, a column at a time. The lists are null if there are none. */
export interface Scanned {
  readonly head: number;
  readonly through: number;
  readonly positions: readonly number[] | null;
  readonly types: readonly string[];
  readonly keys: readonly (string | null)[];
  readonly sizes: readonly number[];
}

export const scan = (
  { s }: Names,
  after: number,
  through: number | null,
  likes: readonly string[],
  limit: number,
): Sql<{ scan: Scanned }> => sql`select ${s}.scan(${after}, ${through}, ${likes}, ${limit})`;

/** As `scan`, through the indexes on ids. */
export const scanByIds = (
  { s }: Names,
  after: number,
  through: number | null,
  { id, correlationId }: { id: string | null; correlationId: string | null },
  limit: number,
): Sql<{ scan: Scanned }> => {
  const among = (condition: Sql): Sql => sql`(
    select position, type, key, octet_length(body) as size from ${s}.signals
    where ${condition} and (${id} is null or id = ${id})
      and position > ${after} and position <= (select least(${through}, ${s}.head()))
    order by position limit ${limit})`;
  const found =
    correlationId === null
      ? among(sql`true`)
      : sql`${among(sql`correlation_id = ${correlationId}`)}
          union all ${among(sql`correlation_id is null and id = ${correlationId}`)}`;
  return sql`
    select json_build_object(
      'head', ${s}.head(),
      'through', case when count(*) = ${limit} then max(position) else greatest(${after}, least(${through}, ${s}.head())) end,
      'positions', array_agg(position), 'types', array_agg(type), 'keys', array_agg(key), 'sizes', array_agg(size)) as scan
    from (select * from (${found}) either order by position limit ${limit}) found`;
};

/** A stored signal. */
export interface Body {
  readonly position: number;
  readonly encoding: string;
  readonly hex: string;
}

export const bodies = ({ s }: Names, positions: readonly number[]): Sql<Body> =>
  sql`select * from ${s}.bodies(${positions})`;

/** Behind a pooler this is not the process that the client was told of when it connected. */
export const backend: Sql<{ pid: number }> = sql`select pg_backend_pid() as pid`;

/** Notifications queue up for a listener that has stopped reading, and once the queue is full every append fails. */
export const listen = ({ channel }: Names): Sql => new Sql(`set tcp_user_timeout = '1min'; listen "${channel}"`);
