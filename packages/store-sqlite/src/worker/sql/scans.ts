/** A signal's key by a bound `perKey.by`, which is NULL for the order key. */
export const keyBy = (signals: string): string => `CASE ?
  WHEN 'recipient' THEN (SELECT recipient FROM sig_addresses WHERE position = ${signals}.position)
  WHEN 'topic' THEN (SELECT topic FROM sig_addresses WHERE position = ${signals}.position)
  ELSE ${signals}.order_key END`;

const ENTRIES = `SELECT json_group_array(position) AS positions, json_group_array(size) AS sizes,
  json_group_array(key) AS keys`;
const ENTRY = `s.position, octet_length(body) AS size, ${keyBy("s")} AS key`;
const BARE_ENTRY = "position, octet_length(body) AS size, NULL AS key";

/** The positions in a range that have a recipient or a topic. It looks in the index of each block of the range. */
const ADDRESSED = `WITH RECURSIVE wanted (after, through, recipient, topic) AS NOT MATERIALIZED (VALUES (?, ?, ?, ?)),
  blocks (block) AS (
    SELECT after >> 10 FROM wanted UNION ALL SELECT block + 1 FROM blocks, wanted WHERE block < through >> 10),
  addressed (position) AS (
    SELECT position FROM wanted CROSS JOIN blocks CROSS JOIN sig_addresses AS a INDEXED BY sig_addresses_by_recipient
    WHERE position >> 10 = block AND a.recipient = wanted.recipient AND position > after AND position <= through
    UNION
    SELECT position FROM wanted CROSS JOIN blocks CROSS JOIN sig_addresses AS a INDEXED BY sig_addresses_by_topic
    WHERE position >> 10 = block AND a.topic = wanted.topic AND position > after AND position <= through)`;
const COUNTS = "SELECT type, count(*) AS count, min(position) AS first";

export const SCAN: Record<keyof ScanRows, string> = {
  scanAll: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals AS s WHERE position > ? AND position <= ? ORDER BY position LIMIT ?)`,
  scanWanted: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals AS s WHERE position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  scanAddressed: `${ADDRESSED} ${ENTRIES} FROM (
    SELECT ${ENTRY} FROM addressed CROSS JOIN sig_signals AS s
    WHERE s.position = addressed.position AND sig_wanted(type) ORDER BY addressed.position LIMIT ?)`,
  // Without INDEXED BY, the planner prefers the range of positions, which may be the whole log.
  scanId: `${ENTRIES} FROM (
    SELECT ${BARE_ENTRY} FROM sig_signals INDEXED BY sig_signals_by_id
    WHERE id = ? AND ifnull(? = ifnull(correlation_id, id), 1) AND position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  scanChain: `${ENTRIES} FROM (
    SELECT ${BARE_ENTRY} FROM sig_signals INDEXED BY sig_signals_by_correlation
    WHERE correlation_id = ? AND position > ? AND position <= ? AND sig_wanted(type)
    UNION ALL
    SELECT ${BARE_ENTRY} FROM sig_signals INDEXED BY sig_signals_by_id
    WHERE id = ? AND correlation_id IS NULL AND position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  countTypes: `${COUNTS} FROM sig_signals WHERE position > ? AND position <= ? GROUP BY type`,
  countAddressed: `${ADDRESSED} ${COUNTS} FROM addressed CROSS JOIN sig_signals USING (position) GROUP BY type`,
  labels: `SELECT position, type, recipient, topic FROM sig_signals LEFT JOIN sig_addresses USING (position)
    WHERE position > ? AND position <= ?`,
  distinctLabels: `SELECT DISTINCT type, recipient, topic FROM sig_signals LEFT JOIN sig_addresses USING (position)
    WHERE position > ? AND position <= ?`,
};

/** Three lists as JSON, with an item for each signal. */
export interface Entries {
  readonly positions: string;
  readonly sizes: string;
  readonly keys: string;
}

type Label = { type: string; recipient: string | null; topic: string | null };
type Count = { type: string; count: number; first: number };

/** The row that each statement gives. */
export interface ScanRows {
  scanAll: Entries;
  scanWanted: Entries;
  scanAddressed: Entries;
  scanId: Entries;
  scanChain: Entries;
  countTypes: Count;
  countAddressed: Count;
  labels: Label & { position: number };
  distinctLabels: Label;
}
