import type { PublishResult, SigError, Signal } from "@sig/core";
import type { Timetable } from "../records/timetable.js";
import { type JoinedSync, joining, type Recorded, type Transactions } from "./joined.js";

/** The inbox of the memory store. Its keys are weak, so a record goes with its signal and with its subscription. */
export class MemoryInbox {
  readonly #positions = new WeakMap<object, WeakMap<Signal, number>>();

  record(subscription: object | undefined, signal: Signal | undefined, position: number): Recorded {
    if (subscription === undefined) return "unknown";
    const positions = this.#positions.get(subscription) ?? new WeakMap<Signal, number>();
    if (signal === undefined || positions.get(signal) === position) return "again";
    this.#positions.set(subscription, positions.set(signal, position));
    return "first";
  }
}

/** Takes anything for a transaction, and acts at once. `report` hears of a synchronous append that found no room. */
export function ignoringTransactions(
  append: (signals: readonly Signal[]) => readonly PublishResult[] | Promise<unknown>,
  timetable: Timetable | undefined,
  record: JoinedSync["record"],
  report: ((error: SigError) => void) | undefined,
): Pick<Transactions, "appendIn"> {
  return joining({
    join: () => ({
      append: async (signals) => void (await append(signals)),
      schedule: async (scheduling) => void (await timetable?.write([scheduling])),
      record: async (subscription, position) => record(subscription, position),
      hold() {},
    }),
    joinSync: () => ({
      append: (signals) => void Promise.resolve(append(signals)).catch((error) => report?.(error)),
      record,
    }),
  });
}
