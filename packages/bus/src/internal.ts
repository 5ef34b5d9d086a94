// Shared by Sig's own stores and tools, which are released together with the bus. It is not part of the public API.
export { busiestKeys } from "./backlog/busiest-keys.js";
export { busiestInLedger } from "./backlog/in-ledger.js";
export { BACKLOG, type BacklogReader } from "./backlog/reader.js";
export { type Probe, type Sample, sampleOf, scaledTo, stretchOf } from "./backlog/sample.js";
export { type BusiestKeys, type KeyCount, type Keyed, keyedAt, tally } from "./backlog/tally.js";
export { reachOf } from "./ledger/claiming/claim.js";
export { type Exchanged, exchange, type Party, removed } from "./ledger/exchange.js";
export { claimsIn, firstLeased, leasesOf } from "./ledger/leases.js";
export {
  type Answer,
  type Dying,
  type Entry,
  EXCHANGE_BYTES,
  type KeyRow,
  type Ledger,
  type Progress,
  type Queued,
  type Scan,
  type Unsettled,
  type Waiting,
} from "./ledger/ledger.js";
export { LEDGER_CAPABILITIES, Member } from "./ledger/member.js";
export { type State, startingAt, stateOf, timeOf } from "./ledger/state.js";
export { packFailure, type Snapshot, statsCounter } from "./ledger/stats.js";
export { rearrange, revive, seek, setPaused } from "./ledger/steering.js";
export { checkTerms, commonOf, packCommon, sameTerms, type Terms } from "./ledger/terms.js";
export type { Range, TypeCount } from "./ledger/unread.js";
export { deadLetterContent, decodeRecord, storeRules } from "./log/decode.js";
export { groupCommit } from "./log/group-commit.js";
export { type Keeper, type RetainedLog, Sweeper } from "./log/retention.js";
export { type Label, type Selector, Selectors, UNKNOWN_ADDRESS } from "./log/selectors.js";
export { type Division, positionBefore, stamp } from "./log/stored-times.js";
export { Wakers, type Watch } from "./log/wakers.js";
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
  type Scheduling,
  type Step,
  type StoredSchedule,
  TIMETABLE,
  type Timetable,
} from "./records/timetable.js";
export { isRetrying } from "./subscription/stats.js";
export { nextTurn } from "./timing/next-turn.js";
export {
  commonExecute,
  type Execute,
  has,
  memberOf,
  noTransaction,
  rowsOf,
  type Statement,
  transactionEnded,
  underDrizzle,
  wrongHandle,
} from "./transactions/handles.js";
export { type Joined, type JoinedSync, joining, type Recorded } from "./transactions/joined.js";
