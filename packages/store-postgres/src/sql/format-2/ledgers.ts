import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";

export const ledgers = ({ s }: Names): Sql => sql`
  -- The last release knows nothing of what is queued, and its retention would remove it. Without this column that
  -- fails, and so does all else that it does to a subscription.
  alter table ${s}.subscriptions rename leases to held;
  create or replace function ${s}.lock_subscription(wanted integer, likes text[], most integer, timeout integer,
    patience integer) returns json language plpgsql as $$
  begin
    raise 'a newer version of Sig has migrated this store: upgrade Sig' using errcode = 'undefined_function';
  end $$;

  -- As JSON: what the last process to join has set for all, and the ledger's own counts and marks. A scan goes by the
  -- three after those, which repeat a part of the first in the form that "addresses" has.
  alter table ${s}.subscriptions add common text not null default '{}', add state text not null default '{}',
    add recipient text collate "C", add topic text collate "C", add key_by text, add last_failure text;

  -- When it first failed, the circuit that refused it last, and how often it has failed as that circuit's probe.
  alter table ${s}.waiting add failed_at bigint, add circuit text collate "C", add probes integer not null default 0;
  -- In place of an index on those, which could not be made without going through every backlog.
  create table ${s}.refused (
    position bigint not null,
    subscription integer not null,
    probes integer not null,
    circuit text collate "C" not null,
    primary key (subscription, position)
  ) with (vacuum_truncate = off);
  create index on ${s}.refused (subscription, circuit, probes, position desc);

  -- Under perKey, the signals that wait for their key's turn. One that has been claimed before has a history: the
  -- columns of "waiting" that it came with, as JSON.
  create table ${s}.queued (
    position bigint not null,
    subscription integer not null,
    again boolean not null,
    key text collate "C" not null,
    history text,
    primary key (subscription, position)
  ) with (vacuum_truncate = off);
  create index on ${s}.queued (subscription, key, again, position);

  -- A row for each key that has signals queued, or tokens to earn back. With no due, it waits for one of its slots.
  create table ${s}.keys (
    due bigint,
    turn bigint not null,
    fresh bigint not null,
    again bigint not null,
    full_at numeric not null,
    subscription integer not null,
    largest integer not null,
    key text collate "C" not null,
    primary key (subscription, key)
  ) with (vacuum_truncate = off);
  create index on ${s}.keys (subscription, due, turn) where due is not null`;
