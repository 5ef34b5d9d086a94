import { join } from "node:path";
import { better, defineQueue, defineWorker, type Worker } from "plainjob";
import { batched, type OpenQueue } from "./queue.js";
import { Database } from "./sqlite-driver.js";

const logger = { error: console.error, warn: console.error, info(): void {}, debug(): void {} };

export function plainjob(byHand: boolean): OpenQueue {
  return async ({ sqlite }, name) => {
    const database = new Database(join(sqlite, `${name}.db`));
    const queue = defineQueue({ connection: better(database), logger });
    // Its own setting does not fsync a commit.
    database.pragma("synchronous = FULL");
    let worker: Worker | undefined;
    return {
      publish: byHand ? batched((signals) => queue.addMany(name, signals)) : async (signal) => queue.add(name, signal),
      async consume(handle): Promise<void> {
        worker = defineWorker(name, async (job) => handle(JSON.parse(job.data)), { queue, logger, pollIntervall: 1 });
        void worker.start();
      },
      async close(): Promise<void> {
        await worker?.stop();
        queue.close();
      },
    };
  };
}
