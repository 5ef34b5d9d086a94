import type { Outlook, Party, Progress, Terms } from "@sig/bus/internal";
import type { ConsumerOptions, ExchangeResult, LogQuery } from "@sig/bus/store";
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
  /** Returns the id of the subscription. */
  subscribe(options: Terms & Pick<ConsumerOptions, "name" | "after" | "update">): number;
  /** `request` is an `ExchangeRequest` as JSON, which is quicker to read than its many small objects are to clone. */
  exchange(member: Member, request: string): Promise<Claimed>;
  removeSubscription(name: string): boolean;
  listDeadLetters(range: DeadLetterRange & { readonly limit: number }): DeadLetterPage;
  redrive(range: DeadLetterRange): Removal;
  purge(range: DeadLetterRange): Removal;
  snapshot(): Snapshot;
  countTypes(after: number, through: number): [type: string, count: number][];
}

/** A consumer, and the subscription as it was when that joined. */
export interface Member extends Party {
  readonly subscription: number;
  /** As JSON. */
  readonly patterns: string;
}

/** The result of an exchange, with the deliveries still packed. */
export interface Claimed extends Omit<ExchangeResult, "deliveries"> {
  readonly bundle: Bundle;
  /** The few claims whose counts are not both 0. */
  readonly repeats: readonly (readonly [position: number, attempts: number, crashes: number])[];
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
  readonly retrying: number;
  readonly deadLetters: number;
}

export interface Snapshot {
  readonly head: number;
  readonly trimmed: number;
  readonly subscriptions: readonly SubscriptionRow[];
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
  /** Another connection has appended signals of these types. With no types, anything may have changed. */
  | { readonly kind: "changed"; readonly types: readonly string[] | undefined };
