import { FORMAT_1 } from "./sql/format-1.js";
import { LOG } from "./sql/format-2/log.js";
import { RECORDS } from "./sql/format-2/records.js";
import { SCHEDULE_INTAKE } from "./sql/format-2/schedule-intake.js";
import { SUBSCRIPTIONS } from "./sql/format-2/subscriptions.js";
import { TRANSACTIONS } from "./sql/format-2/transactions.js";

const FORMAT_2: readonly string[] = [LOG, SUBSCRIPTIONS, RECORDS, TRANSACTIONS, SCHEDULE_INTAKE];

/**
 * The stored format. A file of format N has had the first N of these, in one transaction. Once released, a migration is
 * never edited: add another. None goes through the log, so a large file takes no longer than a small one. The tables
 * have no foreign keys or triggers, so a row costs what it appears to.
 */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2.join("")];
