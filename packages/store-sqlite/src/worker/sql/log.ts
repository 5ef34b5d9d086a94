import type { Bundle } from "../../packing.js";
import type { Scalar } from "./scalar.js";

const ENTRIES = `SELECT json_group_array(position) AS positions, json_group_array(size) AS sizes,
  json_group_array(order_key) AS keys`;
const ENTRY = "position, octet_length(body) AS size, order_key";

/** Three lists as JSON, with an item for each signal. */
export interface Entries {
  readonly positions: string;
  readonly sizes: string;
  readonly keys: string;
}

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
  scanAll: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals WHERE position > ? AND position <= ? ORDER BY position LIMIT ?)`,
  scanWanted: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals WHERE position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  // Without INDEXED BY, the planner prefers the range of positions, which may be the whole log.
  scanId: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals INDEXED BY sig_signals_by_id
    WHERE id = ? AND ifnull(? = ifnull(correlation_id, id), 1) AND position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  scanChain: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals INDEXED BY sig_signals_by_correlation
    WHERE correlation_id = ? AND position > ? AND position <= ? AND sig_wanted(type)
    UNION ALL
    SELECT ${ENTRY} FROM sig_signals INDEXED BY sig_signals_by_id
    WHERE id = ? AND correlation_id IS NULL AND position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  // A signal that was deleted by hand comes back with no bytes, so it becomes a dead letter and blocks nothing.
  bundle: `SELECT json_array(json_group_array(wanted.value), json_group_array(ifnull(octet_length(body), 0)),
      json_group_array(ifnull(encoding, 'missing'))) AS "index", CAST(group_concat(body, '') AS BLOB) AS bodies
    FROM json_each(?) AS wanted LEFT JOIN sig_signals ON position = wanted.value`,
  countTypes: "SELECT type, count(*) AS count FROM sig_signals WHERE position > ? AND position <= ? GROUP BY type",
};

/** The row that each statement gives. */
export interface LogRows {
  lastStoredAt: Scalar;
  insert: never;
  addAddress: never;
  addClockStep: never;
  positionOf: Scalar;
  next: { position: number; storedAt: number };
  scanAll: Entries;
  scanWanted: Entries;
  scanId: Entries;
  scanChain: Entries;
  bundle: Bundle;
  countTypes: { type: string; count: number };
}
