import type { KeyCount, Keyed } from "@sig/bus/internal";

const inRange = (table: string): string => `SELECT position FROM ${table}
  WHERE subscription = ? AND position > ? AND position <= ? ORDER BY position LIMIT ?`;

export const BACKLOG: Record<keyof BacklogRows, string> = {
  waitingInRange: inRange("sig_waiting"),
  queuedInRange: inRange("sig_queued"),
  keyCounts: "SELECT key, fresh + again AS count FROM sig_keys WHERE subscription = ? LIMIT ?",
  keysAt: `SELECT position, order_key AS key, recipient, topic FROM sig_signals LEFT JOIN sig_addresses USING (position)
    WHERE position IN (SELECT value FROM json_each(?))`,
};

/** The row that each statement gives. */
export interface BacklogRows {
  waitingInRange: { position: number };
  queuedInRange: { position: number };
  keyCounts: KeyCount;
  keysAt: Keyed;
}
