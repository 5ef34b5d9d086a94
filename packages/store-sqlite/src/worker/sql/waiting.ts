import type { Entry, Waiting } from "@sig/bus/internal";
import type { Scalar } from "./scalar.js";
import { keyBy } from "./scans.js";

const COLUMNS = "position, w.order_key AS key, attempts, crashes, failed_at AS failedAt, circuit, probes, due";

export const WAITING: Record<keyof WaitingRows, string> = {
  addWaiting: `INSERT INTO sig_waiting
    (subscription, position, order_key, attempts, crashes, failed_at, circuit, probes, due)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  firstDue: "SELECT min(due) AS value FROM sig_waiting WHERE subscription = ? AND due IS NOT NULL AND due >= ?",
  due: `SELECT ${COLUMNS}, ifnull(octet_length(body), 0) AS size, ${keyBy("s")} AS logKey
    FROM sig_waiting AS w INDEXED BY sig_waiting_by_due LEFT JOIN sig_signals AS s USING (position)
    WHERE subscription = ? AND due >= ? AND due <= ? ORDER BY due, position LIMIT ?`,
  waitingAt: `SELECT ${COLUMNS} FROM sig_waiting AS w
    WHERE subscription = ? AND position IN (SELECT value FROM json_each(?))`,
  removeWaiting: "DELETE FROM sig_waiting WHERE subscription = ? AND position IN (SELECT value FROM json_each(?))",
  removeAllWaiting: "DELETE FROM sig_waiting WHERE subscription = ?",
  keysWaiting: `SELECT value FROM json_each(?) WHERE EXISTS (
    SELECT 1 FROM sig_waiting INDEXED BY sig_waiting_by_key WHERE subscription = ? AND order_key = value)`,
  unpark: `UPDATE sig_waiting SET due = ? WHERE subscription = ? AND position IN (
    SELECT (SELECT min(position) FROM sig_waiting INDEXED BY sig_waiting_by_key
      WHERE subscription = ? AND order_key = value)
    FROM json_each(?))`,

  addRefused: "INSERT INTO sig_refused VALUES (?, ?, ?, ?)",
  removeRefused: "DELETE FROM sig_refused WHERE subscription = ? AND circuit = ? AND probes = ? AND position = ?",
  removeAllRefused: "DELETE FROM sig_refused WHERE subscription = ?",
  // The plus keeps the planner from walking all that is due later.
  hasten: `UPDATE sig_waiting SET due = ? WHERE +due > ? AND subscription = ? AND position IN (
    SELECT position FROM sig_refused WHERE subscription = ? AND circuit = ? ORDER BY probes, position DESC LIMIT ?)`,
};

/** The row that each statement gives. */
export interface WaitingRows {
  addWaiting: never;
  firstDue: Scalar;
  due: Waiting & Entry;
  waitingAt: Waiting;
  removeWaiting: never;
  removeAllWaiting: never;
  keysWaiting: { value: string };
  unpark: never;
  addRefused: never;
  removeRefused: never;
  removeAllRefused: never;
  hasten: never;
}
