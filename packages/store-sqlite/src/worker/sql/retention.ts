const IN_STEP = "position > (SELECT after FROM step) AND position <= (SELECT through FROM step)";
const kept = (table: string): string => `SELECT position FROM step CROSS JOIN sig_subscriptions AS s CROSS JOIN ${table}
  WHERE s.waiting > 0 AND subscription = s.id AND position > after AND position <= through`;

export const RETENTION: Record<keyof RetentionRows, string> = {
  span: `SELECT ifnull(max(position), 0) AS last, count(*) AS count FROM (
    SELECT position FROM sig_signals WHERE position > ? AND position <= ? ORDER BY position LIMIT ?)`,
  trim: `WITH step (after, through) AS (VALUES (?, ?))
    DELETE FROM sig_signals WHERE ${IN_STEP} AND position NOT IN (
      SELECT value FROM json_each(?)
      UNION ALL SELECT position FROM step CROSS JOIN sig_dead_letters WHERE position > after AND position <= through
      UNION ALL ${kept("sig_waiting")}
      UNION ALL ${kept("sig_queued")})`,
  trimAddresses: `DELETE FROM sig_addresses WHERE position > ? AND position <= ?
    AND NOT EXISTS (SELECT 1 FROM sig_signals WHERE position = sig_addresses.position)`,
  // It hops from one subscription that has records to the next, so the others cost nothing.
  trimInbox: `WITH RECURSIVE recording (id) AS (
      SELECT min(subscription) FROM sig_inbox
      UNION ALL SELECT (SELECT min(subscription) FROM sig_inbox WHERE subscription > id) FROM recording WHERE id NOT NULL)
    DELETE FROM sig_inbox WHERE subscription IN recording AND position > ? AND position <= ?
    AND NOT EXISTS (SELECT 1 FROM sig_signals WHERE position = sig_inbox.position)`,
  setTrimmed: "UPDATE sig_store SET trimmed = ? WHERE trimmed < ?",
};

/** The row that each statement gives. */
export interface RetentionRows {
  span: { last: number; count: number };
  trim: never;
  trimAddresses: never;
  trimInbox: never;
  setTrimmed: never;
}
