import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { BY_INDEX } from "./by-index.js";
import { headOf, logAndNewest } from "./heads.js";

/** The arrays of `packRows`, as a routine's parameters. */
export const BATCH: Sql = sql`
  ids text[], sources text[], types text[], keys text[], correlation_ids text[], encodings text[], bodies bytea[],
  recipients text[], topics text[]`;

/** The same, as its arguments. */
export const BATCH_ARGUMENTS: Sql = sql`ids, sources, types, keys, correlation_ids, encodings, bodies, recipients, topics`;

const COLUMNS = sql`position, stored_at, id, source, type, key, correlation_id, encoding, body, safe_through`;

const GIVEN = sql`unnest(ids, sources, types, keys, correlation_ids, encodings, bodies)
  with ordinality new (id, source, type, key, correlation_id, encoding, body, n)`;

/** Old heads are removed once in so many positions. */
const SWEEP = 1024;

export const placing = (names: Names): Sql => {
  const { s } = names;
  return sql`
  -- Gives signals their positions and stores them. The caller holds the log's lock. With "shown", its commit will make
  -- them safe, and readers see them at once.
  create function ${s}.place(${BATCH}, shown boolean,
    out after bigint,       -- the newest position before them
    out head bigint,        -- and how far the log was safe
    out positions bigint[], -- of each signal: the old one for a duplicate
    out last bigint,        -- the highest of those
    out news text           -- what to announce, if any is new
  ) language plpgsql ${BY_INDEX} as $$
  declare
    previous timestamptz; moment timestamptz := clock_timestamp();
  begin
    select greatest(log.trimmed, newest.position), ${headOf(names)}, newest.stored_at into after, head, previous
    from ${logAndNewest(names)};
    if previous < moment + interval '1 second' then moment := greatest(moment, previous); end if;

    -- Every other publisher is waiting, and for one signal this takes a fraction of the time.
    if cardinality(ids) = 1 then
      insert into ${s}.signals (${COLUMNS})
      values (after + 1, moment, ids[1], sources[1], types[1], keys[1], correlation_ids[1], encodings[1], bodies[1],
        case when shown then after + 1 else head end)
      on conflict (id, source) do nothing;
      if found then last := after + 1;
      else select position into last from ${s}.signals where id = ids[1] and source = sources[1];
      end if;
      positions := array[last];
      news := array_to_json(types);
    else
      -- Few batches have a duplicate, so the search for them runs only if the plain insert fails.
      begin
        insert into ${s}.signals (${COLUMNS})
        select after + n, moment, id, source, type, key, correlation_id, encoding, body,
          case when shown then after + n else head end
        from ${GIVEN};
        last := after + cardinality(ids);
        positions := array(select generate_series(after + 1, last));
        news := array_to_json(array(select distinct unnest(types) collate "C"));
      exception when unique_violation then
        with given as materialized (
          select *, min(n) over (partition by id collate "C", source collate "C") as first,
            (select position from ${s}.signals old where old.id = new.id and old.source = new.source) as stored
          from ${GIVEN}
        ), placed as (
          select *, coalesce(stored, after + count(*) filter (where stored is null and n = first) over (order by first))
            as position
          from given
        ), inserted as (
          insert into ${s}.signals (${COLUMNS})
          select position, moment, id, source, type, key, correlation_id, encoding, body,
            case when shown then position else head end
          from placed where stored is null and n = first
        )
        select array_agg(position order by n), max(position), array_to_json(array_agg(distinct type collate "C"))
        into positions, last, news from placed;
      end;
    end if;
    if last <= after then
      news := null;
      return;
    end if;

    if previous > moment then insert into ${s}.clock_steps values (after + 1); end if;
    if cardinality(recipients) > 0 or cardinality(topics) > 0 then
      insert into ${s}.addresses (position, recipient, topic)
      select * from (
        select distinct on (position) position, recipient, topic
        from unnest(positions, recipients, topics) with ordinality new (position, recipient, topic, n)
        where position > after order by position, n
      ) added where recipient is not null or topic is not null;
    end if;
    -- The lower bound keeps it from passing again over all that an open transaction may still see.
    if last / ${SWEEP} > after / ${SWEEP} then
      delete from ${s}.heads where position between after - 64 * ${SWEEP} and head;
    end if;
    -- A notification holds less than 8,000 bytes.
    if octet_length(news) > 7000 then news := 'null'; end if;
    news := format('{"after":%s,"head":%s,"types":%s}', after, last, news);
  end $$`;
};
