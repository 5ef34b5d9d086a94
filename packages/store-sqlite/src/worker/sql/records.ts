import { type NamedRecord, type Outlook, SCHEDULES } from "@sig/bus/internal";
import type { ScheduleRow } from "../../records/protocol.js";

const ATTRIBUTES = "id, source, type, order_key, correlation_id, recipient, topic, encoding";
const SIGNAL = `${ATTRIBUTES}, body`;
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
  dueHeadings: `SELECT json_group_array(json_array(version, name, due, size, encoding,
      id, source, type, order_key, correlation_id, recipient, topic)) AS headings
    FROM (SELECT version, name, due, ${ATTRIBUTES}, ifnull(octet_length(body), 0) AS size FROM sig_records
      WHERE ${IN_TIMETABLE} AND due <= ? AND since IS NULL ORDER BY due, name LIMIT ?)`,
  dueBodies: `SELECT CAST(group_concat(body, '') AS BLOB) AS bodies
    FROM json_each(?) AS wanted CROSS JOIN sig_records ON version = wanted.value`,
  dueRecurring: `SELECT * FROM (${SCHEDULE} WHERE since > ? LIMIT ?) UNION ALL
    SELECT * FROM (${SCHEDULE} INDEXED BY sig_recurring_by_due WHERE since <= ? AND due <= ? ORDER BY due LIMIT ?)`,
  advance: `${REPLACE} SELECT space, name, ?, ?, ?, ${SIGNAL} FROM sig_records WHERE version = ?`,
  outlook: `SELECT (SELECT min(due) FROM sig_records WHERE ${IN_TIMETABLE} AND due IS NOT NULL) AS due,
    (SELECT max(since) FROM sig_records WHERE since IS NOT NULL) AS since`,
};

/** A schedule on its way to the log, without its body. */
export type DueHeading = readonly [
  version: number,
  name: string,
  due: number,
  size: number,
  encoding: string,
  id: string,
  source: string,
  type: string,
  key: string | null,
  correlationId: string | null,
  recipient: string | null,
  topic: string | null,
];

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
  dueHeadings: { headings: string };
  dueBodies: { bodies: Uint8Array | null };
  dueRecurring: ScheduleRow;
  advance: never;
  outlook: Omit<Outlook, "now">;
}
