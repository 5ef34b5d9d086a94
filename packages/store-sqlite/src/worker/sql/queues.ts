import type { KeyRow, Queued } from "@sig/bus/internal";

const KEY = "k.key, due, turn, fresh, again, largest, full_at AS fullAt";

export const QUEUE: Record<keyof QueueRows, string> = {
  enqueue: `INSERT INTO sig_queued
    SELECT ?, value ->> 0, value ->> 1, value ->> 2 IS NOT NULL, value ->> 2 FROM json_each(?)`,
  frontOfQueue: `SELECT position FROM sig_queued INDEXED BY sig_queued_by_key
    WHERE subscription = ? AND key = ? AND again = ? ORDER BY position LIMIT ?`,
  firstQueued: "SELECT position FROM sig_queued WHERE subscription = ? ORDER BY position LIMIT ?",
  takeQueued: `DELETE FROM sig_queued WHERE subscription = ? AND position IN (SELECT value FROM json_each(?))
    RETURNING position, key, history`,
  removeAllQueued: "DELETE FROM sig_queued WHERE subscription = ?",

  namedKeys: `SELECT ${KEY} FROM json_each(?) AS named CROSS JOIN sig_keys AS k
    WHERE subscription = ? AND k.key = named.value`,
  firstKeys: `SELECT ${KEY} FROM sig_keys AS k INDEXED BY sig_keys_by_due
    WHERE subscription = ? AND due IS NOT NULL ORDER BY due, turn LIMIT ?`,
  putKey: "INSERT OR REPLACE INTO sig_keys VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
  removeKeys: "DELETE FROM sig_keys WHERE subscription = ? AND key IN (SELECT value FROM json_each(?))",
  removeAllKeys: "DELETE FROM sig_keys WHERE subscription = ?",
  resetBuckets: "UPDATE sig_keys SET due = ?, full_at = 0 WHERE subscription = ?",
  resetCounts: "UPDATE sig_keys SET due = ?, fresh = 0, again = 0 WHERE subscription = ?",
};

/** The row that each statement gives. */
export interface QueueRows {
  enqueue: never;
  frontOfQueue: { position: number };
  firstQueued: { position: number };
  takeQueued: Queued;
  removeAllQueued: never;
  namedKeys: KeyRow;
  firstKeys: KeyRow;
  putKey: never;
  removeKeys: never;
  removeAllKeys: never;
  resetBuckets: never;
  resetCounts: never;
}
