import type { Unsettled } from "@sig/bus/internal";
import type { Sized } from "./log.js";
import type { Scalar } from "./scalar.js";

export const WAITING: Record<keyof WaitingRows, string> = {
  addWaiting:
    "INSERT INTO sig_waiting (subscription, position, order_key, attempts, crashes, due) VALUES (?, ?, ?, ?, ?, ?)",
  firstDue: "SELECT min(due) AS value FROM sig_waiting WHERE subscription = ? AND due IS NOT NULL",
  firstWaiting: "SELECT min(position) AS value FROM sig_waiting WHERE subscription = ?",
  due: `SELECT position, order_key AS key, attempts, crashes,
      (SELECT octet_length(body) FROM sig_signals WHERE position = w.position) AS size
    FROM sig_waiting AS w INDEXED BY sig_waiting_by_due WHERE subscription = ? AND due <= ?
    ORDER BY due, position LIMIT ?`,
  removeWaiting: "DELETE FROM sig_waiting WHERE subscription = ? AND position IN (SELECT value FROM json_each(?))",
  keysWaiting: `SELECT value FROM json_each(?) WHERE EXISTS (
    SELECT 1 FROM sig_waiting INDEXED BY sig_waiting_by_key WHERE subscription = ? AND order_key = value)`,
  unpark: `UPDATE sig_waiting SET due = ? WHERE subscription = ? AND position IN (
    SELECT (SELECT min(position) FROM sig_waiting INDEXED BY sig_waiting_by_key
      WHERE subscription = ? AND order_key = value)
    FROM json_each(?))`,
};

/** The row that each statement gives. */
export interface WaitingRows {
  addWaiting: never;
  firstDue: Scalar;
  firstWaiting: Scalar;
  due: Unsettled & Sized;
  removeWaiting: never;
  keysWaiting: { value: string };
  unpark: never;
}
