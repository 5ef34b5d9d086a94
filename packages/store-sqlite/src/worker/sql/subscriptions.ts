import type { SubscriptionRow } from "../../protocol.js";
import type { Scalar } from "./scalar.js";

const COLUMNS = "id, name, patterns, ordered, cursor, waiting, retrying, dead_letters AS deadLetters, leases";

export const SUBSCRIPTION: Record<keyof SubscriptionRows, string> = {
  subscriptions: `SELECT ${COLUMNS} FROM sig_subscriptions`,
  subscriptionById: `SELECT ${COLUMNS} FROM sig_subscriptions WHERE id = ?`,
  subscriptionByName: `SELECT ${COLUMNS} FROM sig_subscriptions WHERE name = ?`,
  addSubscription: `INSERT INTO sig_subscriptions (name, patterns, ordered, cursor, leases) VALUES (?, ?, ?, ?, ?)
    RETURNING id AS value`,
  setTerms: "UPDATE sig_subscriptions SET patterns = ?, ordered = ? WHERE id = ?",
  setProgress: `UPDATE sig_subscriptions SET cursor = ?, waiting = ?, leases = ?, retrying = ?, dead_letters = ?
    WHERE id = ?`,
  removeSubscription: "DELETE FROM sig_subscriptions WHERE id = ?",
  removeAllWaiting: "DELETE FROM sig_waiting WHERE subscription = ?",
  removeAllDeadLetters: "DELETE FROM sig_dead_letters WHERE subscription = ?",
};

/** The row that each statement gives. */
export interface SubscriptionRows {
  subscriptions: SubscriptionRow;
  subscriptionById: SubscriptionRow;
  subscriptionByName: SubscriptionRow;
  addSubscription: Scalar;
  setTerms: never;
  setProgress: never;
  removeSubscription: never;
  removeAllWaiting: never;
  removeAllDeadLetters: never;
}
