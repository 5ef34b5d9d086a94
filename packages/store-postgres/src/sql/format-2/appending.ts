import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { BY_INDEX } from "./by-index.js";
import { BATCH, BATCH_ARGUMENTS } from "./placing.js";

// An append is three transactions in one call, so that no lock is held while the server waits for a disk or a client:
//
// 1. Under the log's lock it stores the signals, above the head, and commits without a flush. So positions appear in
//    order, and a reader needs to know nothing of other transactions.
// 2. It moves the head, in a commit that is flushed, and visible only then. The server writes one log, in order, so that
//    flush covers step 1 and every append before it. Any number of processes wait for it together.
// 3. It announces them. A transaction that notifies holds a lock of the whole server until it has committed.
//
// A publisher that is alone has nobody to hold up. It flushes in step 1, with its signals under the head, and skips step 2.
//
// With a synchronous standby, step 2 cannot move the head. A commit whose wait for the standby is cancelled becomes
// visible all the same, as does one that a restart cuts short, and only the client is told. So there the call ends with
// a commit that only waits, and the client, once it has seen that go well, calls "confirm" to do the rest.

/** Under a stricter default, the snapshot would be older than the lock, and would show an old head. */
export const READ_COMMITTED: Sql = sql`
  if current_setting('transaction_isolation') <> 'read committed' then
    commit;
    set transaction isolation level read committed;
  end if`;

const HAS_STANDBY = sql`
  (current_setting('synchronous_standby_names') <> '' and current_setting('synchronous_commit') <> 'local')`;

const COMMIT_FLUSHES = sql`
  if current_setting('synchronous_commit') = 'off' then set local synchronous_commit = on; end if`;

/** Steps 2 and 3, for the positions up to `through`. It leaves in `unconfirmed` what the client has to confirm. */
const secure = ({ s, channel }: Names, through: Sql, news: Sql): Sql => sql`
  ${COMMIT_FLUSHES};
  if ${HAS_STANDBY} then
    perform ${s}.wait_for_standby(timeout);
    unconfirmed := json_build_object('through', ${through}, 'news', ${news});
  else
    insert into ${s}.heads values (${through});
    commit;
    unused := pg_notify(${channel}, coalesce(${news}, ''));
  end if`;

export const appending = (names: Names): Sql => {
  const { s, channel, lock } = names;
  return sql`
  -- Has this transaction's commit wait. That must be the commit which ends the statement: statement_timeout would cancel
  -- the wait of one inside a procedure.
  create function ${s}.wait_for_standby(timeout integer) returns void language plpgsql ${BY_INDEX} as $$
  declare
    place tid;
  begin
    -- Nothing ends such a wait when its client gives up. If the standby seems to be away, the rest queue for a lock,
    -- which does time out, so that retries do not use up the server's connections.
    if (select stored_at from ${s}.signals where position > (select ${s}.head()) order by position limit 1)
      < clock_timestamp() - interval '1 second' then
      perform set_config('lock_timeout', timeout::text, true);
      perform pg_advisory_xact_lock(${lock + 1});
    end if;
    set local client_min_messages = warning;
    -- A commit waits only if its transaction has written something.
    insert into ${s}.heads values (0) returning ctid into place;
    delete from ${s}.heads where ctid = place;
  end $$;

  -- If a crash undoes this, the signals are still there, and the next process to look confirms them again.
  create function ${s}.confirm(through bigint, news text) returns void language plpgsql ${BY_INDEX} as $$
  begin
    -- With remote_apply, readers of the standby count on seeing what has been acknowledged.
    if current_setting('synchronous_commit') <> 'remote_apply' then set local synchronous_commit = off; end if;
    insert into ${s}.heads select position from ${s}.signals where position = through;
    perform pg_notify(${channel}, coalesce(news, ''));
  end $$;

  create procedure ${s}.append(${BATCH}, alone boolean, timeout integer, inout result json) language plpgsql as $$
  declare
    shown boolean := alone and not ${HAS_STANDBY}; placed record; unconfirmed json; unused text;
  begin
    ${READ_COMMITTED};
    -- An assignment is evaluated on the spot, where "perform" would start the executor.
    unused := set_config('lock_timeout', timeout::text, true);
    if not shown then unused := set_config('synchronous_commit', 'off', true); else ${COMMIT_FLUSHES}; end if;
    unused := pg_advisory_xact_lock(${lock});
    placed := ${s}.place(${BATCH_ARGUMENTS}, shown);
    commit and chain;
    if shown and placed.news is not null then
      unused := pg_notify(${channel}, placed.news);
    elsif placed.last > placed.head then
      ${secure(names, sql`placed.last`, sql`placed.news`)};
    end if;
    result := json_build_object('after', placed.after, 'positions', placed.positions, 'unconfirmed', unconfirmed);
  end $$;

  -- For what lies above the head, whoever left it there.
  create procedure ${s}.secure(timeout integer, inout unconfirmed json) language plpgsql as $$
  declare
    through bigint; unused text;
  begin
    ${READ_COMMITTED};
    through := ${s}.unconfirmed();
    if through is not null then
      ${secure(names, sql`through`, sql`null::text`)};
    end if;
  end $$;

  -- Appends as part of a larger transaction, which has called lock_log, and so holds the lock until it is flushed.
  -- Unless the answer is "safe", the client calls "secure" afterwards.
  create function ${s}.add_signals(${BATCH}) returns json language plpgsql as $$
  declare
    shown boolean := not ${HAS_STANDBY};
    placed record := ${s}.place(${BATCH_ARGUMENTS}, shown);
  begin
    if shown and placed.news is not null then perform pg_notify(${channel}, placed.news); end if;
    return json_build_object('after', placed.after, 'positions', placed.positions,
      'safe', placed.last <= placed.head or (shown and placed.news is not null));
  end $$`;
};
