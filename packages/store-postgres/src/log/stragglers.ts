import type { Database } from "../database/database.js";
import { secure } from "./durability.js";

/** How long a reader waits. While the synchronous standby is away, it has to make do with what is safe. */
const PATIENCE = 1000;

/**
 * Secures the signals that were left above the head: by a publisher that died, a relay, or a crash of the server. Calls
 * that overlap share one attempt. The promise never rejects.
 */
export function stragglerSecurer(database: Database): () => Promise<void> {
  const job = database.background("making stored signals durable");
  let attempt: Promise<void> | undefined;
  return () => {
    attempt ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      void secure(database)
        .then(job.succeeded, job.failed)
        .finally(() => {
          clearTimeout(timer);
          attempt = undefined;
          resolve();
        });
    });
    return attempt;
  };
}
