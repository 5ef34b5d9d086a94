import { SCHEDULES, type Scheduling, type Statement } from "@sig/bus/internal";
import { columnsOf, type Row, sizeOf } from "../log/rows.js";
import { NOW, SIGNAL } from "./format-2/records.js";
import type { Names } from "./names.js";
import { arrayText, type Sql, sql } from "./text.js";

// The statements that run in a user's transaction, through the user's library. Each value is bound as text and cast
// afterwards, since postgres.js and Prisma encode a value by the type that the server expects.

/** It takes no lock that another writer wants, and does not notify, which would put the callers' commits in a queue. */
export const addToOutbox = ({ s }: Names, rows: readonly Row[], guard: Sql): Statement => ({
  text: sql`
    insert into ${s}.outbox (ids, sources, types, keys, correlation_ids, encodings, bodies, recipients, topics, bytes)
    select $1::text::text[], $2::text::text[], $3::text::text[], $4::text::text[], $5::text::text[], $6::text::text[],
      $7::text::bytea[], $8::text::text[], $9::text::text[], $10::text::bigint
    where ${guard} returning 1 as written`.text,
  values: [...columnsOf(rows).map((column) => arrayText(column.map(asText))), String(sizeOf(rows))],
});

/** As the outbox, it takes no lock. Whoever next reads or changes a schedule makes a record of it first. */
export const stageSchedule = (
  { s }: Names,
  { name, due, delay, ifVersion }: Scheduling,
  rows: readonly Row[],
  guard: Sql,
): Statement => ({
  text: sql`
    insert into ${s}.staged_records (${SIGNAL}, name, due, replaces, space)
    select signal.*, $10::text, $11::text::bigint + ${delay === undefined ? 0 : NOW}, ${ifVersion === undefined}, ${SCHEDULES}
    from unnest($1::text::text[], $2::text::text[], $3::text::text[], $4::text::text[], $5::text::text[],
      $6::text::text[], $7::text::bytea[], $8::text::text[], $9::text::text[]) signal
    where ${guard} returning 1 as written`.text,
  values: [...columnsOf(rows).map((column) => arrayText(column.map(asText))), name, String(delay ?? due)],
});

function asText(value: string | Uint8Array | null): string | null {
  if (typeof value === "string" || value === null) return value;
  return `\\x${Buffer.from(value.buffer, value.byteOffset, value.length).toString("hex")}`;
}

/** With no values it is one message, and is not planned apart. The name is in hex, which no library takes for a placeholder. */
export const record = ({ s }: Names, subscription: string, position: number): Statement => ({
  text: sql`select ${s}.record_once(${Buffer.from(subscription).toString("hex")}, ${position}) as recorded`.text,
  values: [],
});

/**
 * Leaves a mark that goes when the transaction ends, or rolls back to a savepoint. The store may not be set up yet. With
 * no values pg sends it as one message, and then the two times are equal exactly if it is a transaction by itself.
 */
export const mark = (id: string): Statement => ({
  text: sql`
    select case when now() = statement_timestamp() then 'alone' else 'open' end as state,
      set_config('sig.marks', concat(current_setting('sig.marks', true), ${id}), true) is not null as marked`.text,
  values: [],
});

export const takeMark = ({ s }: Names, id: string): Sql => sql`${s}.take_mark(${id})`;
