import type { Scheduled, ScheduleOptions } from "./schedule.js";
import type { Signal } from "./signal.js";
import type { SyncTransaction } from "./sync-transaction.js";

/** What the store answered to a published signal. */
export interface PublishResult {
  /** Its place in the log. Positions increase, and may have gaps. */
  readonly position: number;
  /** True if the store already had this `source` and `id`. `position` is then that of the first. */
  readonly duplicate: boolean;
}

/** What every handler is given beside the signal. `Transaction` is that of its bus. */
export interface HandlerContext<Transaction = never> {
  /** The name of the subscription, or `undefined` for a listener. */
  readonly subscription: string | undefined;
  /** Which attempt this is, from 1. A listener has only one. */
  readonly attempt: number;
  /** The signal's place in the log. */
  readonly position: number;
  /** Fires when the work should stop: on a time-out, on a lost lease, or when the bus has closed. */
  readonly abortSignal: AbortSignal;
  /**
   * Publishes a signal, marked as caused by this one. With `key`, its id is derived from the subscription, this signal
   * and the key, so what a retried handler publishes again is a duplicate.
   */
  readonly publish: (signal: Signal, options?: { readonly key?: string | undefined }) => Promise<PublishResult>;
  /** As `publish`, within your own database transaction: the signals are delivered if, and only if, it commits. */
  publishIn(
    transaction: Transaction,
    signals: Signal | readonly Signal[],
    options?: { readonly key?: string | undefined },
  ): Promise<void>;
  /** As `publishIn`, within a synchronous transaction of SQLite. */
  publishInSync(
    database: SyncTransaction | Transaction,
    signals: Signal | readonly Signal[],
    options?: { readonly key?: string | undefined },
  ): void;
  /** As `publish`, but later. A retried handler schedules again, even if the first has been cancelled meanwhile. */
  schedule(signal: Signal, options: ScheduleOptions & { readonly key?: string | undefined }): Promise<Scheduled>;
  /** As `schedule`, within your own database transaction: it is scheduled if, and only if, that commits. */
  scheduleIn(
    transaction: Transaction,
    signal: Signal,
    options: ScheduleOptions & { readonly key?: string | undefined },
  ): Promise<Pick<Scheduled, "name">>;
}

/** What the handler of a persistent subscription is given beside the signal. */
export interface SubscriptionContext<Transaction = never> extends HandlerContext<Transaction> {
  readonly subscription: string;
  /** With `ack: "manual"`, ends the attempt as a success. */
  readonly ack: () => void;
  /** With `ack: "manual"`, ends the attempt as a failure. */
  readonly fail: (error: unknown) => void;
  /**
   * Records in your transaction that this subscription has handled this signal, and resolves to whether that is the
   * first time. Go on only if it is, and the transaction's effects happen exactly once. It waits for an attempt that
   * overlaps.
   */
  once(transaction: Transaction): Promise<boolean>;
  /** As `once`, within a synchronous transaction of SQLite. */
  onceSync(database: SyncTransaction | Transaction): boolean;
}

/** Handles a signal. If it returns a promise, the work lasts until that settles. */
export type Handler<Handled extends Signal = Signal, Context extends HandlerContext = HandlerContext> = (
  signal: Handled,
  context: Context,
) => unknown;
