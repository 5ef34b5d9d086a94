import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { BY_INDEX } from "./by-index.js";

export const surveys = ({ s }: Names): Sql => {
  const stampAbove = (position: Sql): Sql => sql`
    select signal.position, floor(extract(epoch from stored_at) * 1000) into first, stamp from ${s}.signals signal
    where signal.position > ${position} and signal.position <= through order by 1 limit 1`;
  return sql`
  -- For each range, a list of each type, how many have it, and the first of those.
  create function ${s}.count_types(ranges json) returns json language plpgsql stable ${BY_INDEX} as $$
  declare
    range record; known bigint; answers json[] := '{}'; addressed_after bigint := (select addressed_after from ${s}.log);
  begin
    for range in select * from json_to_recordset(ranges) as (after bigint, through bigint, recipient text, topic text) loop
      known := case when coalesce(range.recipient, range.topic) is null then range.through
        else least(greatest(range.after, addressed_after), range.through) end;
      answers := answers || (
        select coalesce(json_agg(json_build_array(type, count, first)), '[]') from (
          select type, count(*), min(position) as first from (
            select position, type from ${s}.signals where position > range.after and position <= known
            union all
            select position, type from ${s}.signals where known < range.through
              and position = any((select ${s}.addressed(known, range.through, range.recipient, range.topic, null))::bigint[])
          ) either group by type) counted);
    end loop;
    return to_json(answers);
  end $$;

  -- How a moment divides each stretch of the log. Within one, the times never go back, so halving finds the place.
  create function ${s}.divide(moment bigint) returns json language plpgsql stable ${BY_INDEX} as $$
  declare
    head bigint := ${s}.head(); answers json[] := '{}';
    after bigint := 0; through bigint; low bigint; high bigint; first bigint; stamp bigint;
  begin
    foreach through in array array(select position - 1 from ${s}.clock_steps where position <= head order by 1) || head
    loop
      low := after;
      high := through;
      while low < high loop
        ${stampAbove(sql`(low + high) / 2`)};
        if stamp < moment then low := first; else high := (low + high) / 2; end if;
      end loop;
      ${stampAbove(sql`low`)};
      answers := answers || json_build_object('after', after, 'through', through, 'position', low, 'next', stamp);
      after := through;
    end loop;
    return to_json(answers);
  end $$`;
};
