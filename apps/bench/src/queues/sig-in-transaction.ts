import { join } from "node:path";
import { createBus } from "@sig/bus";
import { sqliteStore } from "@sig/store-sqlite";
import type { OpenQueue, OrderSignal } from "./queue.js";
import { Database } from "./sqlite-driver.js";

/** Each signal has a transaction of the application's, which is as durable as the store's own. */
export const sigInTransaction: OpenQueue = async ({ sqlite }, name) => {
  const file = join(sqlite, `${name}.db`);
  const bus = createBus({ store: sqliteStore(file) });
  await bus.ready();
  const database = new Database(file).exec("PRAGMA synchronous = FULL");
  const commit = database.transaction((signal: OrderSignal) => bus.publishInSync(database, signal));
  return {
    publish: async (signal) => commit(signal),
    async consume(handle): Promise<void> {
      await bus.subscribe("order.*", async (signal) => handle(signal as OrderSignal), { name: "s0" });
    },
    close: () => bus.close().finally(() => database.close()),
  };
};
