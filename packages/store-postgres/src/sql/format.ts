import type { Names } from "./names.js";
import { type Sql, sql } from "./text.js";

interface Inspection {
  readonly server: number;
  readonly encoding: string;
  readonly database: string;
  readonly hasSchema: boolean;
  readonly hasStore: boolean;
}

/** It reads the catalogs themselves: a lookup by name may answer from a cache that is older than the lock. */
export const inspect = ({ schema }: Names): Sql<Inspection> => sql`
  select current_setting('server_version_num')::integer / 10000 as server,
    current_setting('server_encoding') as encoding, current_database() as database,
    exists (select from pg_namespace where nspname = ${schema}) as "hasSchema",
    exists (select from pg_tables where schemaname = ${schema} and tablename = 'sig_format') as "hasStore"`;

export const lock = (names: Names): Sql => sql`select pg_advisory_xact_lock(${names.lock})`;

/** A migration alters the store's tables and adds to its schema. */
export const rights = ({ s }: Names): Sql<{ role: string; owner: string; mayMigrate: boolean }> => sql`
  select current_user as role, pg_get_userbyid(relowner) as owner,
    pg_has_role(relowner, 'usage') and has_schema_privilege(relnamespace, 'create') as "mayMigrate"
  from pg_class where oid = ${`${s.text}.sig_format`}::regclass`;

/** Keeps every other process out of a store that is to be migrated, waiting at most `patience` for each table. */
export const lockTables = ({ s }: Names, patience: number): Sql => sql`
  set local lock_timeout = ${String(patience)};
  lock table ${s}.outbox, ${s}.subscriptions, ${s}.log, ${s}.waiting, ${s}.dead_letters, ${s}.signals`;

export const createSchema = ({ s }: Names): Sql => sql`create schema ${s}`;

export const version = ({ s }: Names): Sql<{ version: number }> => sql`select version from ${s}.sig_format`;

export const setVersion = ({ s }: Names, to: number): Sql => sql`update ${s}.sig_format set version = ${to}`;
