import type { DeadLetterRow } from "../../protocol.js";
import type { Sized } from "./log.js";
import type { Scalar } from "./scalar.js";

const COLUMNS = `d.id, s.name AS subscription, d.position, d.order_key AS key, d.attempts, d.error,
  d.failed_at AS failedAt, (SELECT octet_length(body) FROM sig_signals WHERE position = d.position) AS size`;

export const DEAD_LETTER: Record<keyof DeadLetterRows, string> = {
  addDeadLetter: "INSERT INTO sig_dead_letters VALUES (NULL, ?, ?, ?, ?, ?, ?)",
  lastDeadLetter: "SELECT max(id) AS value FROM sig_dead_letters",
  deadLetters: `SELECT ${COLUMNS} FROM sig_dead_letters AS d CROSS JOIN sig_subscriptions AS s
    WHERE s.id = d.subscription AND d.id > ? AND d.id <= ? ORDER BY d.id LIMIT ?`,
  deadLettersOf: `SELECT ${COLUMNS} FROM sig_subscriptions AS s CROSS JOIN sig_dead_letters AS d
    WHERE s.id = d.subscription AND s.name = ? AND d.id > ? AND d.id <= ? ORDER BY d.id LIMIT ?`,
  deadLettersById: `SELECT ${COLUMNS} FROM sig_dead_letters AS d CROSS JOIN sig_subscriptions AS s
    WHERE s.id = d.subscription AND d.id IN (SELECT value FROM json_each(?)) AND ifnull(s.name = ?, 1)
      AND d.id > ? AND d.id <= ? ORDER BY d.id LIMIT ?`,
  removeDeadLetterAt: `DELETE FROM sig_dead_letters INDEXED BY sig_dead_letters_by_position
    WHERE position = ? AND subscription = ?`,
  removeDeadLetters: "DELETE FROM sig_dead_letters WHERE id IN (SELECT value FROM json_each(?))",
};

/** The row that each statement gives. */
export interface DeadLetterRows {
  addDeadLetter: never;
  lastDeadLetter: Scalar;
  deadLetters: DeadLetterRow & Sized;
  deadLettersOf: DeadLetterRow & Sized;
  deadLettersById: DeadLetterRow & Sized;
  removeDeadLetterAt: never;
  removeDeadLetters: never;
}
