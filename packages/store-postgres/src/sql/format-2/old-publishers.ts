import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { UNKNOWN_ADDRESS } from "./addresses.js";
import { READ_COMMITTED } from "./appending.js";

/** Keeps working, and safe, a process that was started on format 1 and still publishes. */
export const oldPublishers = ({ s }: Names): Sql => sql`
  -- Its add_signals knows no addresses. Replacing that would not do: a call that is waiting for the lock during the
  -- migration goes on with the text that it began with.
  create function ${s}.mark_unaddressed() returns trigger language plpgsql as $$
  begin
    insert into ${s}.addresses (position, recipient) values (new.position, ${UNKNOWN_ADDRESS});
    return null;
  end $$;
  create trigger unaddressed after insert on ${s}.signals for each row when (new.safe_through is null)
    execute function ${s}.mark_unaddressed();

  -- It holds the lock until its commit is safe. A duplicate may now be of a row that is not, and so has to wait too.
  create or replace procedure ${s}.append(
    ids text[], sources text[], types text[], keys text[], correlation_ids text[], encodings text[], bodies bytea[],
    timeout integer, inout result json
  ) language plpgsql as $$
  begin
    ${READ_COMMITTED};
    perform ${s}.lock_log(timeout);
    result := ${s}.add_signals(ids, sources, types, keys, correlation_ids, encodings, bodies);
    insert into ${s}.heads select position from ${s}.unconfirmed() position where position is not null;
  end $$`;
