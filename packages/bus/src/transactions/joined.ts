import type { Signal } from "@sig/core";
import type { Scheduling } from "../records/timetable.js";
import type { StoreConnection } from "../store/store.js";

// The seam through which Sig's own stores write in a user's transaction. It is not part of the store contract, which
// has only `appendIn`.

/** Where a connection keeps its {@link Transactions}. */
export const TRANSACTIONS: unique symbol = Symbol.for("sig.transactions");

/** `caller` names the user's call in errors. Both ways to join throw for a handle that is not a transaction. */
export interface Transactions {
  /** The connection's own `appendIn`. A user's store that wraps it may have replaced that, and is then asked instead. */
  readonly appendIn: (transaction: unknown, signals: readonly Signal[]) => Promise<void>;
  join(caller: string, transaction: unknown): Joined;
  joinSync?(caller: string, database: unknown): JoinedSync;
}

/**
 * One call's way into a transaction. A caller that does not await the call goes on to commit or roll back, and a
 * statement that came after that would stand alone. So each is sent before its method returns, or else is guarded.
 */
export interface Joined {
  append(signals: readonly Signal[]): Promise<void>;
  schedule(scheduling: Scheduling): Promise<void>;
  record(subscription: string, position: number): Promise<Recorded>;
  /** Unless the write has been sent, leaves a mark in the transaction. The write then fails if that is gone. */
  hold(): void;
}

/** As {@link Joined}, for a transaction in which nothing may be awaited. */
export interface JoinedSync {
  append(signals: readonly Signal[]): void;
  record(subscription: string, position: number): Recorded;
}

/** What the inbox answers. A signal that has left the log is `again`, and `unknown` is about the subscription. */
export type Recorded = "first" | "again" | "unknown";

export function transactionsOf(connection: StoreConnection<unknown>): Transactions | undefined {
  return (connection as { readonly [TRANSACTIONS]?: Transactions })[TRANSACTIONS];
}

/** The members that a connection has for transactions. */
export function joining(ways: Omit<Transactions, "appendIn">): Pick<Transactions, "appendIn"> {
  const appendIn: Transactions["appendIn"] = async (transaction, signals) =>
    ways.join("publishIn", transaction).append(signals);
  return Object.assign({ appendIn }, { [TRANSACTIONS]: { ...ways, appendIn } });
}
