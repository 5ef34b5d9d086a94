import { checkOptions, type Rules, rule } from "@sig/core/internal";
import { LEDGER_CAPABILITIES } from "../ledger/member.js";
import { timetableOf } from "../records/timetable.js";
import type { Store } from "../store/store.js";
import { ignoringTransactions } from "../transactions/ignoring.js";
import { Memory } from "./memory.js";

/** The options of {@link memoryStore}. */
export interface MemoryStoreOptions {
  /** How many signals it keeps. It makes room by removing the oldest that no subscription needs. By default 100,000. */
  readonly maxCount?: number | undefined;
  /** How long `publish` waits for room, in milliseconds, before it rejects with `backpressure`. By default 5,000. */
  readonly maxWait?: number | undefined;
  /** For unit tests: `publishIn` and `once` take anything for a transaction, and act at once. Nothing rolls back. */
  readonly transactions?: "ignore" | undefined;
}

const rules: Rules<MemoryStoreOptions> = {
  maxCount: rule.integer(1, 10_000_000),
  maxWait: rule.duration(),
  transactions: rule.oneOf("ignore"),
};

/** A store in memory that takes anything for a transaction, for unit tests. */
export function memoryStore(options: MemoryStoreOptions & { readonly transactions: "ignore" }): Store<unknown>;
/**
 * The default store. It lasts as long as this object does, so a test can share it between buses, or close a bus and go
 * on with another. It keeps the very objects that are published, so their data must not be changed afterwards.
 */
export function memoryStore(options?: MemoryStoreOptions): Store;
export function memoryStore(options: MemoryStoreOptions = {}): Store<unknown> {
  checkOptions("memoryStore", options, rules);
  const memory = new Memory(options.maxCount ?? 100_000, options.maxWait ?? 5000);
  return {
    name: "memory",
    capabilities: LEDGER_CAPABILITIES,
    connect({ report } = {}) {
      const connection = memory.connect();
      if (options.transactions === undefined) return connection;
      return {
        ...connection,
        ...ignoringTransactions(connection.append, timetableOf(connection), memory.record, report),
      };
    },
  };
}
