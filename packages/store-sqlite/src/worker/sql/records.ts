import { type NamedRecord, type Outlook, SCHEDULES } from "@sig/bus/internal";
import type { Row } from "../../packing.js";
import type { ScheduleRow } from "../../records/protocol.js";
import type { Scalar } from "./scalar.js";

const SIGNAL = "id, source, type, order_key, correlation_id, recipient, topic, encoding, body";
const REPLACE = `INSERT OR REPLACE INTO sig_records (space, name, due, since, value, ${SIGNAL})`;
const NAMED = "SELECT name, version, value, due FROM sig_records";
const SCHEDULE = "SELECT name, version, value, due, encoding, body FROM sig_records";
const IN_TIMETABLE = `space = '${SCHEDULES}'`;

export const RECORD: Record<keyof RecordRows, string> = {
  record: `${NAMED} WHERE space = ? AND name = ?`,
  // No text sorts after a byte that UTF-8 never uses.
  recordsByName: `${NAMED} WHERE space = ? AND name >= max(?, ?) AND name <> ? AND name < ? || x'ff'
    ORDER BY name LIMIT ?`,
  putRecord: `${REPLACE} VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  removeRecord: "DELETE FROM sig_records WHERE space = ? AND name = ?",
  removeVersions: "DELETE FROM sig_records WHERE version IN (SELECT value FROM json_each(?))",
  expireRecords: `DELETE FROM sig_records WHERE version IN (
    SELECT version FROM sig_records WHERE space = ? AND due <= ? ORDER BY due, name LIMIT ?)`,

  schedule: `${SCHEDULE} WHERE ${IN_TIMETABLE} AND name = ?`,
  upcoming: `${SCHEDULE} WHERE ${IN_TIMETABLE} AND due IS NOT NULL AND (due, name) > (?, ?) ORDER BY due, name LIMIT ?`,
  dueSizes: `SELECT octet_length(body) AS value FROM sig_records
    WHERE ${IN_TIMETABLE} AND due <= ? AND since IS NULL ORDER BY due, name LIMIT ?`,
  dueSignals: `SELECT version, name, due, id, source, type, order_key AS "key", correlation_id AS correlationId,
      recipient, topic, encoding, body
    FROM sig_records WHERE ${IN_TIMETABLE} AND due <= ? AND since IS NULL ORDER BY due, name LIMIT ?`,
  dueRecurring: `SELECT * FROM (${SCHEDULE} WHERE since > ? LIMIT ?) UNION ALL
    SELECT * FROM (${SCHEDULE} INDEXED BY sig_recurring_by_due WHERE since <= ? AND due <= ? ORDER BY due LIMIT ?)`,
  advance: `${REPLACE} SELECT space, name, ?, ?, ?, ${SIGNAL} FROM sig_records WHERE version = ?`,
  outlook: `SELECT (SELECT min(due) FROM sig_records WHERE ${IN_TIMETABLE} AND due IS NOT NULL) AS due,
    (SELECT max(since) FROM sig_records WHERE since IS NOT NULL) AS since`,
};

/** A schedule on its way to the log. */
export interface DueSignal extends Row {
  readonly version: number;
  readonly name: string;
  readonly due: number;
  readonly encoding: string;
}

/** The row that each statement gives. */
export interface RecordRows {
  record: NamedRecord;
  recordsByName: NamedRecord;
  putRecord: never;
  removeRecord: never;
  removeVersions: never;
  expireRecords: never;
  schedule: ScheduleRow;
  upcoming: ScheduleRow;
  dueSizes: Scalar;
  dueSignals: DueSignal;
  dueRecurring: ScheduleRow;
  advance: never;
  outlook: Omit<Outlook, "now">;
}
