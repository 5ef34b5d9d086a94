import type { Database, Statement } from "./driver.js";
import { BACKLOG, type BacklogRows } from "./sql/backlog.js";
import { DEAD_LETTER, type DeadLetterRows } from "./sql/dead-letters.js";
import { LOG, type LogRows } from "./sql/log.js";
import { QUEUE, type QueueRows } from "./sql/queues.js";
import { RECORD, type RecordRows } from "./sql/records.js";
import { RETENTION, type RetentionRows } from "./sql/retention.js";
import { SCAN, type ScanRows } from "./sql/scans.js";
import { STORE, type StoreRows } from "./sql/store.js";
import { SUBSCRIPTION, type SubscriptionRows } from "./sql/subscriptions.js";
import { WAITING, type WaitingRows } from "./sql/waiting.js";

// All the SQL stands in sql/. A list is bound as JSON, and the hot reads answer with one row of JSON, because a row
// costs more to carry out of the driver than to find. CROSS JOIN fixes the order of the loops, and so that of the rows.
// `sig_wanted(type)` is the bus's matcher, which the caller sets first.

const SQL: Record<keyof Rows, string> = {
  ...STORE,
  ...LOG,
  ...SCAN,
  ...SUBSCRIPTION,
  ...WAITING,
  ...QUEUE,
  ...BACKLOG,
  ...DEAD_LETTER,
  ...RETENTION,
  ...RECORD,
};

type Rows = StoreRows &
  LogRows &
  SubscriptionRows &
  WaitingRows &
  QueueRows &
  BacklogRows &
  ScanRows &
  DeadLetterRows &
  RetentionRows &
  RecordRows;

export type Statements = { readonly [Name in keyof Rows]: Statement<Rows[Name]> };

export function prepareAll(database: Database): Statements {
  // SQLite compiles a statement again at every run if its planner has looked at a bound value, as it does at a LIMIT's.
  // A plus hides the value, which saves 20 µs of a scan's 23.
  const prepare = (sql: string): unknown => database.prepare(sql.replaceAll("?", "+?"));
  return Object.fromEntries(Object.entries(SQL).map(([name, sql]) => [name, prepare(sql)])) as Statements;
}
