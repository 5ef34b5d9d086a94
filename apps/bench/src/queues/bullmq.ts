import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { batched, CONCURRENCY, type OpenQueue, type OrderSignal } from "./queue.js";

export function bullmq(byHand: boolean): OpenQueue {
  return async ({ redis }, name, at) => {
    const timestamp = Date.now();
    const delayed = at && { timestamp, delay: at.getTime() - timestamp };
    const connection = new Redis(redis, { maxRetriesPerRequest: null });
    const queue = new Queue<OrderSignal>(name, {
      connection,
      defaultJobOptions: { removeOnComplete: true, ...delayed },
    });
    await queue.waitUntilReady();
    let worker: Worker | undefined;
    return {
      publish: byHand
        ? batched((signals) => queue.addBulk(signals.map((data) => ({ name: data.type, data }))))
        : (signal) => queue.add(signal.type, signal),
      async consume(handle): Promise<void> {
        worker = new Worker<OrderSignal>(name, async (job) => handle(job.data), {
          connection,
          concurrency: CONCURRENCY,
        });
        await worker.waitUntilReady();
      },
      async close(): Promise<void> {
        await worker?.close();
        await queue.close();
        await connection.quit();
      },
    };
  };
}
