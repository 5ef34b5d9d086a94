import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";

export const transactions = ({ s }: Names): Sql => sql`
  -- A row for each signal whose handler has committed a call of "once".
  create table ${s}.inbox (
    position bigint not null,
    subscription integer not null,
    primary key (subscription, position)
  ) with (vacuum_truncate = off);

  -- The insert waits for an attempt that overlaps. Retention may remove that one's row together with the signal at any
  -- moment, so the signal is looked for afterwards, in a new snapshot.
  create function ${s}.record_once(hex_name text, handled bigint) returns text
  language plpgsql set enable_seqscan = off as $$
  declare
    wanted text := convert_from(decode(hex_name, 'hex'), 'UTF8');
    added integer;
  begin
    insert into ${s}.inbox (position, subscription) select handled, id from ${s}.subscriptions where name = wanted
    on conflict do nothing returning subscription into added;

    if current_setting('transaction_isolation') in ('repeatable read', 'serializable') then
      -- There is no new snapshot here. The lock fails if the signal has gone since the old one.
      perform from ${s}.signals where position = handled for key share;
    else
      perform from ${s}.signals where position = handled;
    end if;
    if found and added is not null then return 'first'; end if;

    delete from ${s}.inbox where subscription = added and position = handled;
    if handled > ${s}.head() then
      raise serialization_failure using message =
        'the transaction cannot see the signal: begin it in the handler, and in the store''s database';
    end if;
    return case when exists (select from ${s}.subscriptions where name = wanted) then 'again' else 'unknown' end;
  end $$;

  -- Whether this transaction still has a mark that was left in it.
  create function ${s}.take_mark(mark text) returns boolean language plpgsql as $$
  declare
    marks text := coalesce(current_setting('sig.marks', true), '');
  begin
    perform set_config('sig.marks', replace(marks, mark, ''), true);
    return strpos(marks, mark) > 0;
  end $$`;
