import { Logger, makeWorkerUtils, type Runner, run } from "graphile-worker";
import { batched, type OpenQueue, type OrderSignal } from "./queue.js";

const logger = new Logger(() => (level, message) => {
  if (level === "error") console.error(message);
});

/** With the settings that its performance guide gives: a local queue, and completions in batches. */
export function graphileWorker(byHand: boolean): OpenQueue {
  return async ({ postgres }, name, at) => {
    const timing = at && { runAt: at };
    const shared = { connectionString: postgres, schema: name, logger };
    const utils = await makeWorkerUtils(shared);
    await utils.migrate();
    let runner: Runner | undefined;
    return {
      publish: byHand
        ? batched((signals) => utils.addJobs(signals.map((payload) => ({ identifier: "order", payload, ...timing }))))
        : (signal) => utils.addJob("order", signal, timing),
      async consume(handle): Promise<void> {
        runner = await run({
          ...shared,
          concurrency: 24,
          maxPoolSize: 25,
          noHandleSignals: true,
          taskList: { order: async (payload) => handle(payload as OrderSignal) },
          preset: { worker: { localQueue: { size: 500 }, completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
        });
      },
      async close(): Promise<void> {
        await runner?.stop();
        await utils.release();
      },
    };
  };
}
