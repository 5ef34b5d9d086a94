import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { BY_INDEX } from "./by-index.js";

// An append commits its rows before they are durable, so the head is not the newest row: it is the highest position that
// is known to be safe. Nothing above it is shown to anyone. It is kept by inserts alone, because a row that every append
// updated would grow a chain of versions as long as any transaction stayed open.

/** Over `log` and the `newest` row of `signals`. */
export const headOf = ({ s }: Names): Sql => sql`
  greatest(log.trimmed, coalesce(newest.safe_through, newest.position), (select max(position) from ${s}.heads))`;

export const logAndNewest = ({ s }: Names): Sql => sql`
  ${s}.log left join (
    select position, stored_at, safe_through from ${s}.signals order by position desc limit 1
  ) newest on true`;

export const heads = (names: Names): Sql => {
  const { s } = names;
  return sql`
  -- How far the log is safe once this row is visible. It is null in what format 1's routine has written, which is safe.
  alter table ${s}.signals add safe_through bigint;

  -- Positions up to which the log has been found safe. Only the highest matters.
  create table ${s}.heads (position bigint not null) with (vacuum_truncate = off);
  create index on ${s}.heads (position);

  create or replace function ${s}.head() returns bigint language plpgsql stable ${BY_INDEX} as $$
  begin
    return (select ${headOf(names)} from ${logAndNewest(names)});
  end $$;

  -- The newest position, if it is above the head and this session could do something about that.
  create function ${s}.unconfirmed() returns bigint language plpgsql stable ${BY_INDEX} as $$
  begin
    return (
      select newest.position from ${logAndNewest(names)}
      where newest.position > ${headOf(names)} and current_setting('transaction_read_only') = 'off'
        and has_table_privilege(${`${s.text}.heads`}::regclass, 'insert'));
  end $$;

  -- The next signals whose type is like one of "likes", without their bodies, from at most 20,000 positions.
  create or replace function ${s}.scan(after bigint, through bigint, likes text[], most integer) returns json
  language plpgsql stable ${BY_INDEX} as $$
  declare
    head bigint; reach bigint;
  begin
    select ${headOf(names)}, greatest(after, trimmed) + 20000 into head, reach from ${logAndNewest(names)};
    reach := least(reach, head, through);
    return (
      select json_build_object(
        'head', head, 'through', case when count(*) = most then max(position) else greatest(after, reach) end,
        'positions', array_agg(position), 'types', array_agg(type), 'keys', array_agg(key), 'sizes', array_agg(size))
      from (
        select position, type, key, octet_length(body) as size from ${s}.signals
        where position > after and position <= reach and type like any(likes) order by position limit most
      ) found);
  end $$`;
};
