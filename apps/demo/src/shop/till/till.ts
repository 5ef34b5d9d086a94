import type { SqlTransaction } from "@sig/bus";
import type { Signal, SubscriptionContext } from "@sig/core";

/** Billing's own table, in the store's database. It has no unique key, so only `once` keeps a charge from repeating. */
export interface Till {
  /** In one transaction, and only once for the order that is being handled: adds a row, and publishes the payment. */
  charge(context: SubscriptionContext<SqlTransaction>, payment: Payment): Promise<void> | void;
  charges(): Promise<Charge[]> | Charge[];
}

export type Payment = Signal<string, { readonly orderId: string; readonly amount: number }>;

/** A row of the table. */
export interface Charge {
  readonly order: string;
  /** The id of the signal that was published with it. */
  readonly payment: string;
}
