import type { PublishResult, SigError, Signal } from "@sig/core";
import type { Consumer, ConsumerOptions } from "./consumer.js";
import type { DeadLetter, DeadLetterQuery, DeadLetterSelection } from "./dead-letter.js";
import type { LogPage, LogQuery } from "./log.js";
import type { StoreStats } from "./stats.js";

/**
 * Where a bus keeps its state. A store only describes the place: it holds no resource, and any number of buses may
 * connect to it. `Transaction` is what `publishIn` takes, for a store that has an outbox.
 */
export interface Store<Transaction = never> {
  /** Names the engine in messages, such as `sqlite`. */
  readonly name: string;
  readonly capabilities: StoreCapabilities;
  /** Does no I/O. The connection opens at its first call, and tries again at the next one if that fails. */
  connect(options?: ConnectOptions): StoreConnection<Transaction>;
}

/** What a bus gives the connection that it opens. */
export interface ConnectOptions {
  /** For work that has no caller and keeps failing, such as retention. It becomes the bus's `error` event. */
  readonly report?: ((error: SigError) => void) | undefined;
}

/** What an engine can give. Without an optional one, the bus does the work itself or answers `unsupported`. */
export interface StoreCapabilities {
  /** The signals of one `append` are stored all or not at all. */
  readonly atomic: boolean;
  /** `lag` counts only the signals that match. Otherwise it is an upper bound. */
  readonly exactLag: boolean;
  /**
   * A signal whose lease has run out once is delivered like any other. Those that were lost again are delivered alone,
   * and to one consumer at a time, while the others go on.
   */
  readonly wideRecovery?: boolean | undefined;
  /**
   * `done` for a claim that was lost settles the signal if it is still unsettled, and is then not `lost`. The exceptions
   * are a subscription that has been sought since, and an ordered one in which another consumer holds that signal. A
   * consumer that comes back to find its lease gone also takes one off the `crashes` of all that it names.
   */
  readonly lateSuccess?: boolean | undefined;
  /** While there are both due and new signals, each kind gets about half of the claims. */
  readonly sharedSlots?: boolean | undefined;
  /** It records failures: see `failed`, `failingFor` and `lastFailure`. `giveUpAfter` needs it. */
  readonly failures?: boolean | undefined;
  /** It sets aside what an open circuit has refused: see `Refusal`. */
  readonly circuits?: boolean | undefined;
  /** It delivers and counts only a subscription's `recipient` and `topic`, as far as it knows them of a signal. */
  readonly selection?: boolean | undefined;
  /** Which subscriptions may have `perKey` and `shared`. */
  readonly limits?: "all" | "ordered" | undefined;
}

/**
 * One bus's way into a store. The bus has checked every argument. A failure is a `SigError`, usually `store_failed`,
 * and is retryable if the engine may recover. No call waits without bound.
 */
export interface StoreConnection<Transaction = never> {
  /**
   * Adds signals to the log, in order, and answers once they are durable. Calls that overlap are stored in the order in
   * which they were made, should share a commit, and do not fail for one another's signals. A `source` and `id` that
   * the log has already, from this same call too, is not stored again. A store with no I/O may answer directly.
   */
  append(signals: readonly Signal[]): Promise<readonly PublishResult[]> | readonly PublishResult[];
  /** Adds signals within the caller's transaction. They reach the log after it commits. */
  appendIn?(transaction: Transaction, signals: readonly Signal[]): Promise<void>;
  /**
   * The last position given out, or 0. With `before`, a position that divides the signals stored before that moment
   * from the rest. Once a position has been seen, no signal ever appears at or below it. A store with no I/O may answer
   * directly.
   */
  head(before?: Date): Promise<number> | number;
  /** The store's clock, in milliseconds since 1970, if it is not this machine's. */
  now?(): Promise<number>;
  /** One page of the log. The store bounds the bytes and the work of a page, so it may be short or empty. */
  read(query: LogQuery): Promise<LogPage>;
  /**
   * Calls `wake` soon after any process appends, until the returned function is called. A call for nothing is harmless.
   * While there is a watcher or a consumer, a store that other processes can reach keeps this process alive.
   */
  watch(wake: () => void): () => void;
  /**
   * Joins a subscription, and creates it if the name is new. Rejects with `subscription_conflict` if the name has other
   * `patterns` or another `ordered`, unless `update` is set.
   */
  consume(options: ConsumerOptions): Promise<Consumer>;
  /** Forgets a subscription and its dead letters. Resolves to whether there was one. */
  removeSubscription(name: string): Promise<boolean>;
  /** Stops or resumes all deliveries of a subscription, durably. Resolves to whether there is one. */
  setPaused?(name: string, paused: boolean): Promise<boolean>;
  /**
   * Has a subscription go on above this position, durably. Its claims and waiting retries are dropped, and its dead
   * letters stay, one for each signal. Resolves to whether there is one.
   */
  seek?(name: string, after: number): Promise<boolean>;
  /** Dead letters in the order of their ids. The page is short only if there are no more. */
  listDeadLetters(query: DeadLetterQuery & { readonly limit: number }): Promise<DeadLetter[]>;
  /** Gives dead letters back to their subscription, with no attempts used. Resolves to how many. */
  redrive(selection: DeadLetterSelection): Promise<number>;
  /** Forgets dead letters. Resolves to how many. */
  purge(selection: DeadLetterSelection): Promise<number>;
  /** Every subscription, in any order. It is called every second by the inspector, whatever the backlog. */
  stats(): Promise<StoreStats>;
  /** Releases everything. Calls that are still pending reject with `closed`. */
  close(): Promise<void>;
}
