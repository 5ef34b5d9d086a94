import type { BusiestKeys, Label, Outlook, Progress, Range, TypeCount } from "@sig/bus/internal";
import type { ConsumerOptions, LogQuery } from "@sig/bus/store";
import type { Bundle, Parcel } from "./packing.js";
import type { RecordOperations } from "./records/protocol.js";

// What crosses between the application's thread and the worker. The worker keeps nothing for a caller between calls, so
// one that has died can be replaced.

/** What the worker does. Each is one transaction, of bounded work. */
export interface Operations extends RecordOperations {
  /** The position of each signal, negated for a duplicate. */
  append(parcel: Parcel): number[];
  head(before: number | undefined): number;
  read(query: LogQuery): { bundle: Bundle; through: number; done: boolean };
  subscribe(wanted: Joining): { id: number; changed: boolean };
  /** The id of the subscription, a `Party` and an `ExchangeRequest`: JSON is quicker than cloning many small objects. */
  exchange(call: string): Claimed;
  setPaused(name: string, paused: boolean): boolean;
  seek(name: string, after: number): boolean;
  removeSubscription(name: string): boolean;
  listDeadLetters(range: DeadLetterRange & { readonly limit: number }): DeadLetterPage;
  redrive(range: DeadLetterRange): Removal;
  purge(range: DeadLetterRange): Removal;
  snapshot(): Snapshot;
  busiestKeys(name: string): BusiestKeys | undefined;
  countTypes(ranges: readonly Range[]): TypeCount[][];
  storedAt(positions: readonly number[]): (number | null)[];
}

export type Joining = Omit<ConsumerOptions, "wake">;

/** The result of an exchange, with the deliveries still packed. */
export interface Claimed {
  /** An `Exchanged`, as JSON. */
  readonly answer: string;
  readonly bundle: Bundle;
}

/** Dead letters with ids above `after`, up to and including `through`. */
export interface DeadLetterRange {
  readonly subscription: string | undefined;
  readonly ids: readonly number[] | undefined;
  readonly after: number;
  /** By default, the latest. */
  readonly through?: number | undefined;
}

export interface DeadLetterRow {
  readonly id: number;
  readonly subscription: string;
  readonly position: number;
  readonly key: string | null;
  readonly attempts: number;
  /** As JSON. */
  readonly error: string;
  readonly failedAt: number;
}

/** The signal of each row is at the same index in the bundle. */
export interface DeadLetterPage {
  readonly rows: readonly DeadLetterRow[];
  readonly bundle: Bundle;
  readonly done: boolean;
}

/** One step of a redrive or a purge. */
export interface Removal {
  readonly count: number;
  /** What is left for the next step. */
  readonly rest: DeadLetterRange | undefined;
}

export interface SubscriptionRow extends Progress {
  readonly id: number;
  readonly name: string;
  /** As JSON. */
  readonly patterns: string;
  readonly ordered: number;
  readonly common: string;
  readonly deadLetters: number;
}

export interface SubscriptionStanding extends SubscriptionRow {
  readonly firstWaiting: number | null;
  readonly lastFailure: string | null;
}

export interface Snapshot {
  readonly head: number;
  readonly subscriptions: readonly SubscriptionStanding[];
}

export type Call = readonly [id: number, operation: keyof Operations, args: readonly unknown[]];
export type Reply = readonly [id: number, value: unknown, failure?: Failure];

/** An error of the worker, as plain data. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly retryable: boolean;
  readonly details: Readonly<Record<string, unknown>>;
}

export type ToWorker =
  | { readonly kind: "calls"; readonly calls: readonly Call[] }
  | { readonly kind: "watch"; readonly watching: boolean }
  | { readonly kind: "close" };

export type FromWorker =
  | { readonly kind: "replies"; readonly replies: readonly Reply[] }
  /** Another connection has committed, and there are schedules. */
  | { readonly kind: "outlook"; readonly outlook: Outlook }
  | News;

/** What the worker has found out by itself. */
export type News =
  /** It has begun to watch the log, which stands here. */
  | { readonly kind: "watching"; readonly head: number }
  /** With no labels, there were too many signals to go through. */
  | { readonly kind: "appended"; readonly after: number; readonly head: number; readonly labels?: readonly Label[] }
  /** A subscription has been changed from outside its exchanges. */
  | { readonly kind: "revised" }
  /** Work that has no caller keeps failing. */
  | { readonly kind: "failing"; readonly failure: Failure };
