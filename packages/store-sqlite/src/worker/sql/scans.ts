/** A signal's key by a bound `perKey.by`, which is NULL for the order key. */
export const keyBy = (signals: string): string => `CASE ?
  WHEN 'recipient' THEN (SELECT recipient FROM sig_addresses WHERE position = ${signals}.position)
  WHEN 'topic' THEN (SELECT topic FROM sig_addresses WHERE position = ${signals}.position)
  ELSE ${signals}.order_key END`;

const ENTRIES = `SELECT json_group_array(position) AS positions, json_group_array(size) AS sizes,
  json_group_array(key) AS keys`;
const ENTRY = `s.position, octet_length(body) AS size, ${keyBy("s")} AS key`;
const BARE_ENTRY = "position, octet_length(body) AS size, NULL AS key";

/** What one block of the index has for an address, in a range. One statement over all the blocks costs ten times as much. */
const inBlock = (address: "recipient" | "topic"): string => `
  SELECT json_group_array(json_array(s.position, octet_length(body), ${keyBy("s")}, type)) AS entries
  FROM sig_addresses AS a INDEXED BY sig_addresses_by_${address} CROSS JOIN sig_signals AS s
  WHERE a.position >> 10 = ? AND a.${address} = ? AND a.position > ? AND a.position <= ? AND s.position = a.position`;

export const SCAN: Record<keyof ScanRows, string> = {
  scanAll: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals AS s WHERE position > ? AND position <= ? ORDER BY position LIMIT ?)`,
  scanWanted: `${ENTRIES} FROM (
    SELECT ${ENTRY} FROM sig_signals AS s WHERE position > ? AND position <= ? AND sig_wanted(type)
    ORDER BY position LIMIT ?)`,
  forRecipient: inBlock("recipient"),
  forTopic: inBlock("topic"),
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
  countTypes: `SELECT type, count(*) AS count, min(position) AS first FROM sig_signals
    WHERE position > ? AND position <= ? GROUP BY type`,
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
  forRecipient: { entries: string };
  forTopic: { entries: string };
  scanId: Entries;
  scanChain: Entries;
  countTypes: Count;
  labels: Label & { position: number };
  distinctLabels: Label;
}
