// Bus, Dispatcher and others extend AsyncDisposable, which the `lib` of a user may lack.
/// <reference lib="esnext.disposable" preserve="true" />

export type { Catalog } from "./catalog.js";
export type { Codec } from "./codec.js";
export { createSignal, type EnvelopeInit, type SignalInit, safeCreateSignal } from "./create.js";
export { type ErrorCode, type Issue, SigError, type SigErrorOptions, ValidationError } from "./errors.js";
export type { Handler, HandlerContext, PublishResult, SubscriptionContext } from "./handler.js";
export { createId, idTime } from "./id.js";
export type { AttemptInfo, AttemptOutcome, DeliveryInfo, Middleware, TargetInfo } from "./middleware.js";
export { parseSignal, safeParseSignal } from "./parse.js";
export type { Result } from "./result.js";
export type { Scheduled, ScheduleOptions } from "./schedule.js";
export { type ExtensionValue, metadataOf, type Signal } from "./signal.js";
export type { SyncTransaction } from "./sync-transaction.js";
