import { SCHEDULES } from "@sig/bus/internal";
import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { BY_INDEX } from "./by-index.js";
import { BATCH } from "./placing.js";
import { catchingUp, NOW, SIGNAL } from "./records.js";

/** A schedule, as it is read back. The body is in hex, whatever bytea_output is. */
export const SCHEDULE: Sql = sql`name, version, value, due, encoding, encode(body, 'hex') as hex`;

/** Over rows that have the columns of a signal: the arrays of `BATCH`. */
const AS_BATCH = sql`
  array_agg(id) as ids, array_agg(source) as sources, array_agg(type) as types, array_agg(key) as keys,
  array_agg(correlation_id) as correlation_ids, array_agg(encoding) as encodings, array_agg(body) as bodies,
  case when count(recipient) > 0 then array_agg(recipient) else '{}' end as recipients,
  case when count(topic) > 0 then array_agg(topic) else '{}' end as topics`;

/** Appends the variable `batch`, if it has any signals, and puts the answer in `added`. */
const appendBatch = ({ s }: Names): Sql => sql`
  if batch.ids is not null then
    perform ${s}.lock_log(timeout);
    added := ${s}.add_signals(batch.ids, batch.sources, batch.types, batch.keys, batch.correlation_ids,
      batch.encodings, batch.bodies, batch.recipients, batch.topics);
  end if`;

export const timetable = (names: Names): Sql => {
  const { s } = names;
  return sql`
  -- Each poll asks this too. What is staged counts as due, so that a firing takes it in.
  create function ${s}.outlook() returns json language plpgsql ${BY_INDEX} as $$
  declare
    moment bigint := ${NOW}; first bigint; last bigint;
  begin
    select (select min(due) from ${s}.records where space = ${SCHEDULES} and due is not null) into first;
    if ${s}.has_staged() then first := least(first, moment); end if;
    if first is not null and ${s}.may_write_records() then
      select max(since) into last from ${s}.records where since is not null;
    else
      first := null;
    end if;
    return json_build_object('now', moment, 'due', first, 'since', last);
  end $$;

  -- Moves what is due to the log, up to about 4 MiB. The signals never leave the server.
  create function ${s}.move_due(most integer, most_recurring integer, timeout integer) returns json
  language plpgsql ${BY_INDEX} as $$
  declare
    moment bigint := ${NOW}; places tid[]; batch record; added json;
  begin
    select array_agg(place) into places from (
      select place, sum(size) over (rows unbounded preceding) - size as before from (
        select ctid as place, octet_length(body) as size from ${s}.records
        where space = ${SCHEDULES} and due <= moment and since is null
        order by due, name limit most for update skip locked
      ) locked
    ) counted where before < 4194304;

    with gone as (delete from ${s}.records where ctid = any(places) returning *)
    select array_agg(name) as names, array_agg(due) as dues, ${AS_BATCH} into batch
    from (select * from gone order by due, name) in_order;
    ${appendBatch(names)};

    return json_build_object(
      'added', added, 'names', batch.names, 'dues', batch.dues, 'types', batch.types, 'outlook', ${s}.outlook(),
      'recurring', (select coalesce(json_agg(either), '[]') from (
        (select ${SCHEDULE} from ${s}.records where since > moment order by since desc limit most_recurring)
        union all
        (select ${SCHEDULE} from ${s}.records where since is not null and due <= moment and since + 0 <= moment
         order by due limit most_recurring)
      ) either));
  end $$;

  create procedure ${s}.fire(most integer, most_recurring integer, timeout integer, inout result json)
  language plpgsql as $$
  declare
    more boolean;
  begin
    ${catchingUp(names)};
    result := ${s}.move_due(most, most_recurring, timeout);
  end $$;

  -- "owners" has the number of the step, from 1, for each signal. Answers with the steps that came in time.
  create function ${s}.take_steps(steps json, owners integer[], ${BATCH}, timeout integer) returns json
  language plpgsql ${BY_INDEX} as $$
  declare
    step record; taken integer[] := '{}'; batch record; added json;
  begin
    for step in
      select * from rows from (
        json_to_recordset(steps) as (name text, version bigint, value text, due bigint, since bigint)
      ) with ordinality given (name, version, value, due, since, n) order by name collate "C"
    loop
      update ${s}.records set version = default, value = step.value, due = step.due, since = step.since
      where space = ${SCHEDULES} and name = step.name and version = step.version;
      if found then taken := taken || step.n::integer; end if;
    end loop;

    select ${AS_BATCH} into batch
    from unnest(owners, ids, sources, types, keys, correlation_ids, encodings, bodies, recipients, topics)
      run (owner, ${SIGNAL})
    where owner = any(taken);
    ${appendBatch(names)};
    return json_build_object('taken', taken, 'added', added);
  end $$;

  create procedure ${s}.advance(steps json, owners integer[], ${BATCH}, timeout integer, inout result json)
  language plpgsql as $$
  declare
    more boolean;
  begin
    ${catchingUp(names)};
    result := ${s}.take_steps(steps, owners, ids, sources, types, keys, correlation_ids, encodings, bodies,
      recipients, topics, timeout);
  end $$`;
};
