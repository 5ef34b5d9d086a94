import type { Scheduling, Statement } from "@sig/bus/internal";
import { type Codec, SigError, type Signal } from "@sig/core";
import { toRow } from "../packing.js";
import { MIGRATIONS } from "../worker/migrations.js";

// The statements that run on a user's connection. Each call begins with its write: a transaction that has only read
// cannot wait for the write lock, and fails at once. The first column that they return is the connection's file.

export const FILE: string = "(SELECT file FROM pragma_database_list WHERE name = 'main') AS file";

/** Bodies travel in hex, in one string. */
const MAX_BYTES = 128 * 1024 * 1024;

/** The signals of one call, as the value that {@link append} takes. */
export function encode(codec: Codec, signals: readonly Signal[]): string {
  const rows = signals.map((signal) => toRow(codec, signal));
  if (rows.reduce((bytes, { body }) => bytes + body.length, 0) > MAX_BYTES)
    throw new SigError("limit_exceeded", "the signals of one call come to more than 128 MiB: publish fewer at a time");
  return JSON.stringify(
    rows.map(({ id, source, type, key, correlationId, recipient, topic, body }) => {
      const hex = Buffer.from(body.buffer, body.byteOffset, body.length).toString("hex");
      return [id, source, type, key, correlationId, recipient, topic, codec.encoding, hex];
    }),
  );
}

const NOW = "CAST(round(unixepoch('subsec') * 1000) AS INTEGER)";
/** The columns of a signal, from a row of `json_each` over what {@link encode} has made. */
const SIGNAL = `value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6, value ->> 7,
  unhex(value ->> 8)`;

export const append = (encoded: string, guard: string = "1"): Statement => ({
  text: `INSERT INTO sig_intake SELECT ${MIGRATIONS.length}, ${NOW}, ${SIGNAL}
    FROM json_each(?) WHERE ${guard} RETURNING ${FILE}`,
  values: [encoded],
});

export const schedule = (
  { name, due, delay, ifVersion }: Scheduling,
  encoded: string,
  guard: string = "1",
): Statement => ({
  text: `INSERT INTO sig_schedule_intake
    SELECT ${MIGRATIONS.length}, ?, CAST(? AS INTEGER) + ${delay === undefined ? 0 : NOW}, ${ifVersion === undefined ? 1 : 0}, ${SIGNAL}
    FROM json_each(?) WHERE ${guard} RETURNING ${FILE}`,
  values: [name, String(delay ?? due), encoded],
});

/** Returns a row the first time. */
export const record = (subscription: string, position: number): Statement => ({
  text: `INSERT INTO sig_inbox (subscription, position)
    SELECT subscription.id, position FROM sig_subscriptions AS subscription, sig_signals
    WHERE name = ? AND position = CAST(? AS INTEGER) ON CONFLICT DO NOTHING RETURNING ${FILE}`,
  values: [subscription, String(position)],
});

/** Why `record` has returned no row. */
export const whyNot = (subscription: string): Statement => ({
  text: `SELECT ${FILE}, iif(EXISTS (SELECT 1 FROM sig_subscriptions WHERE name = ?), 'again', 'unknown') AS recorded`,
  values: [subscription],
});

/** A mark goes if the transaction rolls back. It is in the connection's temporary database, so it takes no lock. */
export const mark = (id: string): Statement[] => [
  { text: "CREATE TEMP TABLE IF NOT EXISTS sig_marks (id TEXT PRIMARY KEY) WITHOUT ROWID", values: [] },
  { text: "INSERT INTO temp.sig_marks VALUES (?)", values: [id] },
];

/** `id` is Sig's own, and holds no quote. */
export const isMarked = (id: string): string => `EXISTS (SELECT 1 FROM temp.sig_marks WHERE id = '${id}')`;

export const unmark = (id: string): Statement => ({ text: "DELETE FROM temp.sig_marks WHERE id = ?", values: [id] });
