import type { Progress, Snapshot, Terms } from "@sig/bus/internal";
import type { Scanned } from "./log.js";
import type { Names } from "./names.js";
import { removeKeys } from "./queues.js";
import { NOW } from "./surveys.js";
import { type Sql, sql } from "./text.js";
import { clear, firstOf } from "./waiting.js";

/** Keeps out retention, and other processes that create, change or remove a subscription. Readers go on. */
export const lockAll = ({ s }: Names): Sql => sql`lock table ${s}.log in exclusive mode`;

export const find = ({ s }: Names, name: string): Sql<Terms & { id: number; common: string }> =>
  sql`select id, to_json(patterns) as patterns, ordered, common from ${s}.subscriptions where name = ${name}`;

/** The columns that a consumer sets as it joins. */
export interface Arrangement extends Terms {
  readonly common: string;
  readonly recipient: string | null;
  readonly topic: string | null;
  readonly by: string | null;
}

const ARRANGEMENT = sql`patterns, ordered, common, recipient, topic, key_by`;
const valuesOf = ({ patterns, ordered, common, recipient, topic, by }: Arrangement): Sql =>
  sql`${patterns}::text[], ${ordered}, ${common}, ${recipient}, ${topic}, ${by}`;

export const create = (
  { s }: Names,
  name: string,
  arranged: Arrangement,
  progress: Progress,
): Sql<{ id: number }> => sql`
  insert into ${s}.subscriptions (name, ${ARRANGEMENT}, cursor, held)
  values (${name}, ${valuesOf(arranged)}, ${progress.cursor}, ${progress.leases}) returning id`;

export const arrange = ({ s }: Names, id: number, arranged: Arrangement): Sql =>
  sql`update ${s}.subscriptions set (${ARRANGEMENT}) = (${valuesOf(arranged)}) where id = ${id}`;

/** The row goes first: that waits for an exchange under way, so the others see all that it added. */
export const remove = (names: Names, id: number): Sql => sql`
  delete from ${names.s}.subscriptions where id = ${id};
  ${clear(names, id)};
  ${removeKeys(names, id)};
  delete from ${names.s}.dead_letters where subscription = ${id};
  delete from ${names.s}.inbox where subscription = ${id}`;

/** Has every process look at its subscriptions again. */
export const announce = ({ s, channel }: Names): Sql =>
  sql`update ${s}.log set revision = revision + 1; select pg_notify(${channel}, '')`;

/** A subscription to lock, and how to scan ahead for it. */
export interface Ask {
  readonly id: number;
  readonly likes: readonly string[];
  readonly most: number;
  readonly common?: string;
  readonly quiet?: readonly [after: number, through: number] | undefined;
}

/** A subscription's row, once it is locked, and the signals after its cursor. */
export interface Locked extends Terms, Progress {
  readonly id: number;
  readonly common: string;
  readonly clock: number;
  readonly firstDue: number | null;
  readonly scanned: Scanned;
}

export const lock = (
  { s }: Names,
  asks: readonly Ask[],
  how: { server: string | null; skipping: boolean; timeout: number; patience: number },
): Sql<{ locked: Locked[] }> => sql`
  select ${s}.lock_ledgers(${JSON.stringify(asks)}, ${how.server}, ${how.skipping}, ${how.timeout}, ${how.patience})
    as locked`;

/** A subscription's progress, and by how many its dead letters have grown. */
export interface Saved extends Progress {
  readonly id: number;
  readonly deadLetters: number;
}

export const save = ({ s }: Names, ledgers: readonly Saved[]): Sql =>
  sql`select ${s}.save_ledgers(${JSON.stringify(ledgers)})`;

export const setLastFailure = ({ s }: Names, id: number, failure: string): Sql =>
  sql`update ${s}.subscriptions set last_failure = ${failure} where id = ${id}`;

export const PROGRESS: Sql = sql`cursor, waiting, retrying, held as leases, state, dead_letters as "deadLetters"`;

/** Every subscription, and the log, in one snapshot. */
export const standing = (names: Names): Sql<Snapshot> => sql`
  select ${names.s}.head(), ${NOW} as clock, (select coalesce(json_agg(one), '[]') from (
    select name, patterns, common, ${PROGRESS}, last_failure as "lastFailure",
      case when waiting > 0 then ${firstOf(names, sql`own.id`)} end as "firstWaiting"
    from ${names.s}.subscriptions own
  ) one) as subscriptions`;
