import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { UNKNOWN_ADDRESS } from "./addresses.js";
import { BY_INDEX } from "./by-index.js";

/** The arrays of `packRows`, as a routine's parameters. */
export const BATCH: Sql = sql`
  ids text[], sources text[], types text[], keys text[], correlation_ids text[], encodings text[], bodies bytea[],
  recipients text[], topics text[]`;

export const appending = ({ s, channel }: Names): Sql => sql`
  -- How far the log is safe to read once this row is visible. It is null in what format 1's routine has written.
  alter table ${s}.signals add safe_through bigint;

  -- That routine knows no addresses. Replacing it would not do: a call that is waiting for the lock during the migration
  -- goes on with the text that it began with.
  create function ${s}.mark_unaddressed() returns trigger language plpgsql as $$
  begin
    insert into ${s}.addresses (position, recipient) values (new.position, ${UNKNOWN_ADDRESS});
    return null;
  end $$;
  create trigger unaddressed after insert on ${s}.signals for each row when (new.safe_through is null)
    execute function ${s}.mark_unaddressed();

  -- Call lock_log first. Answers with the head before it, and the position of each signal: the old one for a duplicate.
  create function ${s}.add_signals(${BATCH}) returns json language plpgsql ${BY_INDEX} as $$
  declare
    head bigint; previous timestamptz; moment timestamptz := clock_timestamp();
    positions bigint[]; last bigint; announced text;
  begin
    select greatest(log.trimmed, newest.position), newest.stored_at into head, previous
    from ${s}.log
    left join (select position, stored_at from ${s}.signals order by position desc limit 1) newest on true;
    if previous < moment + interval '1 second' then moment := greatest(moment, previous); end if;

    with given as materialized (
      select *, min(n) over (partition by id collate "C", source collate "C") as first,
        (select position from ${s}.signals old where old.id = new.id and old.source = new.source) as stored
      from unnest(ids, sources, types, keys, correlation_ids, encodings, bodies)
        with ordinality new (id, source, type, key, correlation_id, encoding, body, n)
    ), placed as (
      select *, coalesce(stored, head + count(*) filter (where stored is null and n = first) over (order by first))
        as position
      from given
    ), inserted as (
      insert into ${s}.signals (position, stored_at, id, source, type, key, correlation_id, encoding, body, safe_through)
      select position, moment, id, source, type, key, correlation_id, encoding, body, position
      from placed where stored is null and n = first
    )
    select array_agg(position order by n), max(position), array_to_json(array_agg(distinct type collate "C"))
    into positions, last, announced from placed;

    if last > head then
      if previous > moment then insert into ${s}.clock_steps values (head + 1); end if;
      if cardinality(recipients) > 0 or cardinality(topics) > 0 then
        insert into ${s}.addresses (position, recipient, topic)
        select * from (
          select distinct on (position) position, recipient, topic
          from unnest(positions, recipients, topics) with ordinality new (position, recipient, topic, n)
          where position > head order by position, n
        ) added where recipient is not null or topic is not null;
      end if;
      -- A notification holds less than 8,000 bytes.
      if octet_length(announced) > 7000 then announced := 'null'; end if;
      perform pg_notify(${channel}, format('{"after":%s,"head":%s,"types":%s}', head, last, announced));
    end if;
    return json_build_object('after', head, 'positions', positions);
  end $$;

  create procedure ${s}.append(${BATCH}, timeout integer, inout result json) language plpgsql as $$
  begin
    -- Under a stricter default, the snapshot would be older than the lock, and would show an old head.
    if current_setting('transaction_isolation') <> 'read committed' then
      commit;
      set transaction isolation level read committed;
    end if;
    perform ${s}.lock_log(timeout);
    result := ${s}.add_signals(ids, sources, types, keys, correlation_ids, encodings, bodies, recipients, topics);
    commit;
  end $$;

  -- Moves the oldest calls that are visible, up to about 4 MiB. One that commits late is found by a later run.
  create or replace function ${s}.move_outbox(through bigint) returns boolean language plpgsql ${BY_INDEX} as $$
  declare
    calls bigint[];
  begin
    select array_agg(id) into calls
    from (select id, sum(bytes) over (order by id) - bytes as before from ${s}.outbox where id <= through
          order by id limit 1000) oldest
    where before < 4194304;
    if calls is null then return false; end if;

    perform ${s}.add_signals(array_agg(id), array_agg(source), array_agg(type), array_agg(key),
      array_agg(correlation_id), array_agg(encoding), array_agg(body),
      array_agg(case when unaddressed then ${UNKNOWN_ADDRESS} else recipient end), array_agg(topic))
    from (
      select signal.*, recipients is null as unaddressed
      from ${s}.outbox, unnest(ids, sources, types, keys, correlation_ids, encodings, bodies, recipients, topics)
        with ordinality signal (id, source, type, key, correlation_id, encoding, body, recipient, topic, n)
      where outbox.id = any(calls) order by outbox.id, n
    ) in_order;
    delete from ${s}.outbox where id = any(calls);
    return (select min(id) from ${s}.outbox where id <= through) is not null;
  end $$`;
