export const RETENTION: Record<keyof RetentionRows, string> = {
  stepEnd: `SELECT max(position) AS through, count(*) AS count FROM (
    SELECT position FROM sig_signals WHERE position > ? AND position <= ? ORDER BY position LIMIT ?)`,
  trim: `WITH step (after, through) AS (VALUES (?, ?))
    DELETE FROM sig_signals WHERE position > (SELECT after FROM step) AND position <= (SELECT through FROM step)
    AND position NOT IN (
      SELECT position FROM step CROSS JOIN sig_dead_letters WHERE position > after AND position <= through
      UNION ALL
      SELECT position FROM step CROSS JOIN sig_subscriptions AS s CROSS JOIN sig_waiting
      WHERE subscription = s.id AND position > after AND position <= through)`,
  setTrimmed: "UPDATE sig_store SET trimmed = ?",
};

/** The row that each statement gives. */
export interface RetentionRows {
  stepEnd: { through: number | null; count: number };
  trim: never;
  setTrimmed: never;
}
