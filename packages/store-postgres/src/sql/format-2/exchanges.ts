import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { UNKNOWN_ADDRESS } from "./addresses.js";
import { BY_INDEX } from "./by-index.js";

/** The key of a row of "signals" that is called `signal`: the order key, or the address that `by` names. */
export const keyOf = ({ s }: Names, by: Sql): Sql => sql`
  case when ${by} is null then signal.key else (
    select case ${by} when 'topic' then address.topic else nullif(address.recipient, ${UNKNOWN_ADDRESS}) end
    from ${s}.addresses address where address.position = signal.position) end`;

export const exchanges = (names: Names): Sql => {
  const { s } = names;
  const addressed = (condition: Sql): Sql => sql`(
    select address.position from ${s}.addresses address
    where ${condition} and address.position > after and address.position <= through order by 1 limit most)`;
  const found = sql`
    'positions', array_agg(position), 'types', array_agg(type), 'keys', array_agg(key), 'sizes', array_agg(size)`;
  const entry = sql`signal.position, type, ${keyOf(names, sql`own.key_by`)} as key, octet_length(body) as size`;
  return sql`
  -- The first positions in a range that are, or may be, for either address. It must lie above "addressed_after".
  create function ${s}.addressed(after bigint, through bigint, for_recipient text, for_topic text, most integer)
  returns bigint[] language plpgsql stable ${BY_INDEX} as $$
  begin
    return array(
      ${addressed(sql`address.recipient = for_recipient`)} union ${addressed(sql`address.topic = for_topic`)}
      union ${addressed(sql`address.recipient = ${UNKNOWN_ADDRESS}`)} order by 1 limit most);
  end $$;

  -- Opens exchanges: locks subscriptions, and answers with the row of each and the signals after its cursor, without
  -- their bodies. A "quiet" range is not scanned, if the server and the options are those that the client heard it of.
  -- With "skipping", one that another process has locked is left out. The server ends the connection of a client that
  -- then stays silent, or stops reading, for "patience" milliseconds.
  create function ${s}.lock_ledgers(asks json, server text, skipping boolean, timeout integer, patience integer)
  returns json language plpgsql as $$
  begin
    perform set_config('lock_timeout', timeout::text, true),
      set_config('idle_in_transaction_session_timeout', patience::text, true),
      set_config('tcp_user_timeout', patience::text, true),
      -- The tables of a subscription fill and empty faster than their statistics can follow.
      set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
      set_config('jit', 'off', true);
    return ${s}.open_ledgers(asks, server like '% ' || extract(epoch from pg_postmaster_start_time()), skipping);
  end $$;

  create function ${s}.open_ledgers(asks json, same_server boolean, skipping boolean) returns json
  language plpgsql set plan_cache_mode = force_generic_plan as $$
  declare
    ask record; own ${s}.subscriptions; answers json[] := '{}'; scanned json; candidates bigint[];
    head bigint; trimmed bigint; known bigint; after bigint; reach bigint;
  begin
    for ask in select * from json_to_recordset(asks)
      as (id integer, likes text[], most integer, common text, quiet bigint[])
    loop
      if skipping then select * into own from ${s}.subscriptions where id = ask.id for update skip locked;
      else select * into own from ${s}.subscriptions where id = ask.id for update;
      end if;
      continue when not found;
      if head is null then select ${s}.head(), log.trimmed, addressed_after into head, trimmed, known from ${s}.log; end if;

      after := own.cursor;
      if same_server and ask.common = own.common and after between ask.quiet[1] and ask.quiet[2]
        and ask.quiet[2] <= head then
        after := ask.quiet[2];
      end if;
      if ask.most = 0 or after >= head then
        scanned := json_build_object('head', head, 'through', after);
      elsif coalesce(own.recipient, own.topic) is not null and after >= known then
        candidates := ${s}.addressed(after, head, own.recipient, own.topic, ask.most);
        select json_build_object('head', head, 'through', coalesce(candidates[ask.most], head), ${found}) into scanned
        from (select ${entry} from ${s}.signals signal
              where signal.position = any(candidates) and type like any(ask.likes) order by 1) entries;
      else
        reach := least(greatest(after, trimmed) + 20000, head,
          case when coalesce(own.recipient, own.topic) is not null then known end);
        select json_build_object(
          'head', head, 'through', case when count(*) = ask.most then max(position) else reach end, ${found}) into scanned
        from (select ${entry} from ${s}.signals signal
              where signal.position > after and signal.position <= reach and type like any(ask.likes)
              order by 1 limit ask.most) entries;
      end if;

      answers := answers || json_build_object(
        'id', own.id, 'patterns', own.patterns, 'ordered', own.ordered, 'common', own.common, 'cursor', own.cursor,
        'waiting', own.waiting, 'retrying', own.retrying, 'leases', own.held, 'state', own.state,
        'clock', floor(extract(epoch from clock_timestamp()) * 1000),
        'firstDue', case when own.waiting > 0 then
          (select min(due) from ${s}.waiting where subscription = own.id and due is not null) end,
        'scanned', scanned);
    end loop;
    return to_json(answers);
  end $$;

  create function ${s}.save_ledgers(ledgers json) returns void language plpgsql ${BY_INDEX} as $$
  declare
    given record;
  begin
    for given in select * from json_to_recordset(ledgers)
      as (id integer, cursor bigint, waiting bigint, retrying bigint, leases text, state text, "deadLetters" bigint)
    loop
      update ${s}.subscriptions set cursor = given.cursor, waiting = given.waiting, retrying = given.retrying,
        held = given.leases, state = given.state, dead_letters = dead_letters + given."deadLetters"
      where id = given.id;
    end loop;
  end $$`;
};
