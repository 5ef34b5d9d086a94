import type {
  Handler,
  HandlerContext,
  PublishResult,
  Scheduled,
  ScheduleOptions,
  Signal,
  SubscriptionContext,
  SyncTransaction,
} from "@sig/core";
import type { EventEmitter } from "eventemitter3";
import type { BatchContext } from "./batches/batch.js";
import type { SubscribeBatchOptions } from "./batches/options.js";
import type { PatternFor, Patterns } from "./definitions/patterns.js";
import type { ListenerOptions } from "./listeners/listeners.js";
import type { LogEntry, ReplayOptions } from "./replay/replay.js";
import type { RequestOptions } from "./requests/requests.js";
import type { Matching, TypeIn } from "./routing/matching.js";
import type { CloseOptions } from "./runtime/closing.js";
import type { BusEvents } from "./runtime/events.js";
import type { RepeatOptions } from "./schedules/options.js";
import type { Schedules } from "./schedules/scheduler.js";
import type { DeadLetters } from "./subscription/dead-letters.js";
import type { SubscribeOptions } from "./subscription/options.js";
import type { BusStats } from "./subscription/stats.js";
import type { Steering } from "./subscription/steering.js";
import type { Subscription } from "./subscription/subscriptions.js";

/**
 * Stores signals and routes them to handlers. `Known` comes from its catalog, and `Transaction` from its store.
 * `Published` is any signal, but with `strictTypes` only those that the catalog defines.
 */
export interface Bus<Known extends Signal = Signal, Transaction = never, Published extends Signal = Signal>
  extends Steering,
    AsyncDisposable {
  /** Connects, and sets the store up or migrates it, so that a program can fail as it starts. Any other call does so too. */
  ready(): Promise<void>;
  /** Resolves once the store has the signal durably. It never waits for handlers. */
  publish(signal: Published, options?: PublishOptions): Promise<PublishResult>;
  /** Stores the signals in order, and all or none of them where the store can. After a failure, publish them again. */
  publish(signals: readonly Published[], options?: PublishOptions): Promise<PublishResult[]>;
  /** Publishes within your own database transaction: the signals are delivered if, and only if, it commits. */
  publishIn(transaction: Transaction, signals: Published | readonly Published[]): Promise<void>;
  /** As `publishIn`, within a synchronous transaction of SQLite. The store must be open: await `ready` first. */
  publishInSync(database: SyncTransaction | Transaction, signals: Published | readonly Published[]): void;
  /**
   * Publishes a signal later, once and as it is. It resolves when the store has it. Any bus on that store which has a
   * listener or a subscription fires it, never early.
   */
  schedule(signal: Published, options: ScheduleOptions): Promise<Scheduled>;
  /** As `schedule`, within your own database transaction: it is scheduled if, and only if, that commits. */
  scheduleIn(transaction: Transaction, signal: Published, options: ScheduleOptions): Promise<Pick<Scheduled, "name">>;
  /**
   * Publishes a copy of a signal at each instant of `cron` or `every`, until it is cancelled. Every process may call it
   * at every start: the same terms change nothing, and other terms replace them. It resolves to the next run.
   */
  repeat(signal: Published, options: RepeatOptions): Promise<Scheduled>;
  /** What `schedule` and `repeat` have stored, in any process. */
  readonly schedules: Schedules;
  /**
   * Listens for new signals, from other processes too, in log order. Nothing is retried or kept for a listener: use
   * `subscribe` for work that must happen. Returns a function that removes the listener.
   */
  on<const Pattern extends PatternFor<TypeIn<Known>>>(
    pattern: Patterns<Pattern, Published>,
    handler: Handler<Matching<Known, Pattern>, HandlerContext<Transaction>>,
    options?: ListenerOptions<Matching<Known, Pattern>>,
  ): () => void;
  /**
   * Handles every matching signal at least once, with retries and dead letters. It resumes by `name` after a restart,
   * and processes that use the same name share the work.
   */
  subscribe<const Pattern extends PatternFor<TypeIn<Known>>>(
    pattern: Patterns<Pattern, Published>,
    handler: Handler<Matching<Known, Pattern>, SubscriptionContext<Transaction>>,
    options: SubscribeOptions<Matching<Known, Pattern>>,
  ): Promise<Subscription>;
  /**
   * As `subscribe`, with many signals in each call. Returning acknowledges all but those whose context's `fail` was
   * called. After a throw they come back in halves, until the one that is to blame fails alone.
   */
  subscribeBatch<const Pattern extends PatternFor<TypeIn<Known>>>(
    pattern: Patterns<Pattern, Published>,
    handler: (signals: Matching<Known, Pattern>[], batch: BatchContext<Transaction>) => unknown,
    options: SubscribeBatchOptions<Matching<Known, Pattern>>,
  ): Promise<Subscription>;
  /**
   * Publishes a signal, and resolves to the first that matches `reply` and was caused by it, as by a responder's
   * `context.publish`. Asking again with the same signal finds the stored reply.
   */
  request<const Pattern extends PatternFor<TypeIn<Known>>>(
    signal: Published,
    options: RequestOptions<Patterns<Pattern, Published>>,
  ): Promise<Matching<Known, Pattern>>;
  /** Reads stored signals in order, in constant memory. One that cannot be read is an error with `details.position`. */
  replay<const Pattern extends PatternFor<TypeIn<Known>>>(
    pattern: Patterns<Pattern, Published>,
    options?: ReplayOptions,
  ): AsyncIterable<LogEntry<Matching<Known, Pattern>>>;
  /** The signals that subscriptions have given up on. */
  readonly deadLetters: DeadLetters;
  /** How the store's subscriptions stand, over all processes. */
  stats(): Promise<BusStats>;
  /**
   * Resolves when this bus's listeners and subscriptions have settled everything published so far, and what they publish
   * through their context because of it. It waits for retries and for schedules that are due, but not for a paused
   * subscription.
   */
  idle(): Promise<void>;
  /** Stops intake, stores the publishes that it has accepted, lets running handlers finish, and hands back the rest. */
  close(options?: CloseOptions): Promise<void>;
  /** What this bus does in this process. */
  readonly events: EventEmitter<BusEvents>;
}

/** The options of `bus.publish`. */
export interface PublishOptions {
  /** Insists on all or nothing. A store that cannot promise it refuses with `unsupported`. */
  readonly atomic?: boolean | undefined;
}
