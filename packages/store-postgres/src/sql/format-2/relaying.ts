import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { UNKNOWN_ADDRESS } from "./addresses.js";
import { BY_INDEX } from "./by-index.js";

export const relaying = ({ s }: Names): Sql => sql`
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
