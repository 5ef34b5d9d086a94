export { createMatcher, type Matcher } from "../routing/matcher.js";
export type {
  CommonOptions,
  Consumer,
  ConsumerOptions,
  Delivery,
  ExchangeRequest,
  ExchangeResult,
  Outcome,
  Refusal,
} from "./consumer.js";
export type { DeadLetter, DeadLetterQuery, DeadLetterSelection, ErrorData } from "./dead-letter.js";
export type { KeyLimits, SharedLimits } from "./limits.js";
export type { LogPage, LogQuery, LogRecord, Retention } from "./log.js";
export { orderKey } from "./order-key.js";
export type { StoreStats, SubscriptionCounts } from "./stats.js";
export type { ConnectOptions, Store, StoreCapabilities, StoreConnection } from "./store.js";
