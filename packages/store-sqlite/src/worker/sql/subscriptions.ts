import type { SubscriptionRow, SubscriptionStanding } from "../../protocol.js";
import type { Scalar } from "./scalar.js";

const COLUMNS = `id, name, patterns, ordered, common, cursor, waiting, retrying, dead_letters AS deadLetters, leases,
  state`;
const FIRST_WAITING = `(SELECT min(first) FROM (
  SELECT min(position) AS first FROM sig_waiting WHERE subscription = s.id
  UNION ALL SELECT min(position) FROM sig_queued WHERE subscription = s.id))`;

export const SUBSCRIPTION: Record<keyof SubscriptionRows, string> = {
  subscriptions: `SELECT ${COLUMNS} FROM sig_subscriptions`,
  standings: `SELECT ${COLUMNS}, last_failure AS lastFailure, ${FIRST_WAITING} AS firstWaiting
    FROM sig_subscriptions AS s`,
  subscriptionById: `SELECT ${COLUMNS} FROM sig_subscriptions WHERE id = ?`,
  subscriptionByName: `SELECT ${COLUMNS} FROM sig_subscriptions WHERE name = ?`,
  firstWaiting: `SELECT ${FIRST_WAITING} AS value FROM sig_subscriptions AS s WHERE id = ?`,
  addSubscription: `INSERT INTO sig_subscriptions (name, patterns, ordered, common, cursor, leases)
    VALUES (?, ?, ?, ?, ?, ?) RETURNING id AS value`,
  setTerms: "UPDATE sig_subscriptions SET patterns = ?, ordered = ?, common = ? WHERE id = ?",
  setProgress: `UPDATE sig_subscriptions SET cursor = ?, waiting = ?, retrying = ?, leases = ?, state = ?,
    dead_letters = ? WHERE id = ?`,
  setLastFailure: "UPDATE sig_subscriptions SET last_failure = ? WHERE id = ?",
  removeSubscription: "DELETE FROM sig_subscriptions WHERE id = ?",
  removeInbox: "DELETE FROM sig_inbox WHERE subscription = ?",
  removeAllDeadLetters: "DELETE FROM sig_dead_letters WHERE subscription = ?",
};

/** The row that each statement gives. */
export interface SubscriptionRows {
  subscriptions: SubscriptionRow;
  standings: SubscriptionStanding;
  subscriptionById: SubscriptionRow;
  subscriptionByName: SubscriptionRow;
  firstWaiting: Scalar;
  addSubscription: Scalar;
  setTerms: never;
  setProgress: never;
  setLastFailure: never;
  removeSubscription: never;
  removeInbox: never;
  removeAllDeadLetters: never;
}
