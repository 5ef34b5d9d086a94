import type { Bundle } from "../../packing.js";
import type { Scalar } from "./scalar.js";

/** The bytes of the signal that a row refers to. */
export interface Sized {
  readonly size: number | null;
}

export const LOG: Record<keyof LogRows, string> = {
  lastStoredAt: "SELECT stored_at AS value FROM sig_signals ORDER BY position DESC LIMIT 1",
  insert: "INSERT INTO sig_signals VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id, source) DO NOTHING",
  addAddress: "INSERT INTO sig_addresses VALUES (?, ?, ?)",
  addClockStep: "INSERT INTO sig_clock_steps VALUES (?)",
  positionOf: "SELECT position AS value FROM sig_signals WHERE id = ? AND source = ?",
  next: "SELECT position, stored_at AS storedAt FROM sig_signals WHERE position > ? ORDER BY position LIMIT 1",
  storedAt: `SELECT stored_at AS value FROM json_each(?) AS wanted LEFT JOIN sig_signals ON position = wanted.value`,
  clockSteps: "SELECT position FROM sig_clock_steps ORDER BY position",
  // A signal that was deleted by hand comes back with no bytes, so it becomes a dead letter and blocks nothing.
  bundle: `SELECT json_array(json_group_array(wanted.value), json_group_array(ifnull(octet_length(body), 0)),
      json_group_array(ifnull(encoding, 'missing'))) AS "index", CAST(group_concat(body, '') AS BLOB) AS bodies
    FROM json_each(?) AS wanted LEFT JOIN sig_signals ON position = wanted.value`,
};

/** The row that each statement gives. */
export interface LogRows {
  lastStoredAt: Scalar;
  insert: never;
  addAddress: never;
  addClockStep: never;
  positionOf: Scalar;
  next: { position: number; storedAt: number };
  storedAt: Scalar;
  clockSteps: { position: number };
  bundle: Bundle;
}
