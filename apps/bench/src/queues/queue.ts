import type { Signal } from "@sig/core";
import type { Order } from "../order.js";
import type { Addresses } from "../workload.js";

export type OrderSignal = Signal<string, Order>;

/** What the durable workloads ask of Sig and of each peer. */
export interface Queue {
  /** Resolves once the signal is durable. */
  publish(signal: OrderSignal): Promise<unknown>;
  /** Handles and acknowledges every signal. */
  consume(handle: (signal: OrderSignal) => void): Promise<void>;
  close(): Promise<void>;
}

/**
 * `name` is a word that no earlier round has used. Two processes that open the same one share a queue. With `at`, a queue
 * that can schedule publishes each signal for that instant.
 */
export type OpenQueue = (addresses: Addresses, name: string, at?: Date) => Promise<Queue>;

/** As many handlers at once as Sig runs by default. */
export const CONCURRENCY = 100;

/** Batching by hand: the publishes that gather during one call go together in the next. */
export function batched(publishAll: (signals: OrderSignal[]) => unknown): Queue["publish"] {
  let gathering: { readonly signals: OrderSignal[]; readonly stored: Promise<unknown> } | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  return (signal) => {
    if (gathering === undefined) {
      const signals: OrderSignal[] = [];
      previous = previous.then(async () => {
        await new Promise(setImmediate);
        gathering = undefined;
        await publishAll(signals);
      });
      gathering = { signals, stored: previous };
    }
    gathering.signals.push(signal);
    return gathering.stored;
  };
}
