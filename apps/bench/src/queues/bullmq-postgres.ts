import { createPostgresBackend, Queue, Worker } from "bullmq";
import { batched, CONCURRENCY, type OpenQueue, type OrderSignal } from "./queue.js";

export function bullmqOnPostgres(byHand: boolean): OpenQueue {
  return async ({ postgres }, name) => {
    const connection = { connectionString: postgres, schema: name, migrate: true };
    const queue = new Queue(name, { connection, defaultJobOptions: { removeOnComplete: true } }, createPostgresBackend);
    await queue.waitUntilReady();
    let worker: { close(): Promise<void> } | undefined;
    return {
      publish: byHand
        ? batched((signals) => queue.addBulk(signals.map((data) => ({ name: data.type, data }))))
        : (signal) => queue.add(signal.type, signal),
      async consume(handle): Promise<void> {
        const run = async ({ data }: { data: OrderSignal }): Promise<void> => handle(data);
        const started = new Worker(name, run, { connection, concurrency: CONCURRENCY }, createPostgresBackend);
        worker = started;
        await started.waitUntilReady();
      },
      async close(): Promise<void> {
        await worker?.close();
        await queue.close();
      },
    };
  };
}
