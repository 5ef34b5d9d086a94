import { pathToFileURL } from "node:url";
import type { Signal, SubscriptionContext } from "@sig/core";
import type { StoreSource } from "../crash/store-source.js";

/** The application's own tables, in the store's database. */
export interface Books {
  /** Runs an entry as one transaction. Resolves to `false` if `once` did, and rolls back if `beforeCommit` throws. */
  enter(entry: Entry): Promise<boolean>;
  /** Runs one statement. */
  rows(sql: string): Promise<Record<string, unknown>[]>;
  close(): Promise<void>;
}

/** What one transaction does, in this order. */
export interface Entry {
  /** A bus, or a handler's context, whose `once` then comes first. */
  readonly by: Pick<SubscriptionContext<unknown>, "publishIn" | "publishInSync">;
  readonly statements: readonly string[];
  readonly signal: Signal;
  readonly beforeCommit: () => void;
}

/** The data of an order's signal. */
export interface Order {
  readonly id: string;
  readonly account: number;
  readonly amount: number;
}

export const ACCOUNTS = 20;
export const PLACED = "order.placed";
export const CHARGED = "order.charged";

/** The store's module also exports `books`, which takes the same argument. */
export async function loadBooks({ storeModule, storeArgument }: StoreSource): Promise<Books> {
  const loaded = (await import(pathToFileURL(storeModule).href)) as { books(argument: string): Promise<Books> };
  return loaded.books(storeArgument);
}
