// Shared by Sig's own stores, which are released together with the bus. It is not part of the public API.
export { type Exchanged, exchange, type Party, revive } from "./ledger/exchange.js";
export { countLeased, NO_LEASES, releasedThrough } from "./ledger/leases.js";
export type { Dying, Ledger, Progress, Scan, Unsettled, Waiting } from "./ledger/ledger.js";
export { statsCounter } from "./ledger/stats.js";
export { checkTerms, sameTerms, type Terms } from "./ledger/terms.js";
export { deadLetterContent, decodeRecord, storeRules } from "./log/decode.js";
export { groupCommit } from "./log/group-commit.js";
export { type Division, positionBefore, positionKnownBefore, stamp } from "./log/stored-times.js";
export { Wakers } from "./log/wakers.js";
export {
  type Change,
  type NamedRecord,
  type NameQuery,
  RECORDS,
  type Records,
  recordsOf,
  type Written,
} from "./records/records.js";
export {
  type Fired,
  type Firing,
  type Outlook,
  type Place,
  SCHEDULES,
  type Step,
  type StoredSchedule,
  TIMETABLE,
  type Timetable,
} from "./records/timetable.js";
