import type { OrderSignal } from "../queues/queue.js";
import type { Addresses } from "../workload.js";

/** Sends each signal to the customer whose number is its `recipient`. */
export interface Sender {
  /** Resolves once the signals are durable. */
  publish(signals: OrderSignal[]): Promise<unknown>;
  /** How many attempts at a customer's endpoint are in the log. */
  logged(customer: number): Promise<number>;
  close(): Promise<void>;
}

/** Adds the endpoints of all customers, and starts delivering. `name` is a word that no earlier round has used. */
export type OpenSender = (addresses: Addresses, name: string, origin: string) => Promise<Sender>;
