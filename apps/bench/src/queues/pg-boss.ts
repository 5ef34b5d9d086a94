import { PgBoss } from "pg-boss";
import { batched, type OpenQueue, type OrderSignal } from "./queue.js";

/** It fetches in batches, is woken by NOTIFY, and does not pause while there is more. */
export function pgBoss(byHand: boolean): OpenQueue {
  return async ({ postgres }, name, at) => {
    const boss = new PgBoss({ connectionString: postgres, schema: name, useListenNotify: true });
    await boss.start();
    await boss.createQueue(name, { notify: true });
    return {
      publish: byHand
        ? batched((signals) =>
            boss.insert(
              name,
              signals.map((data) => ({ data, ...(at && { startAfter: at }) })),
            ),
          )
        : (signal) => boss.send(name, signal, at && { startAfter: at }),
      async consume(handle): Promise<void> {
        const options = {
          batchSize: 500,
          burstWhenBatchFull: true,
          pollingIntervalSeconds: 0.5,
          notifyPollingIntervalSeconds: 0.5,
        };
        await boss.work<OrderSignal>(name, options, async (jobs) => {
          for (const job of jobs) handle(job.data);
        });
      },
      close: () => boss.stop(),
    };
  };
}
