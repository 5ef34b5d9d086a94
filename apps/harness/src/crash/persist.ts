import { setTimeout as sleep } from "node:timers/promises";
import { SigError } from "@sig/core";

const PATIENCE = 120_000;

/** With `outages`, calls again after a retryable failure, as an application would. Without, any failure is a fault. */
export async function persist<Result>(outages: boolean | undefined, call: () => Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(50)) {
    try {
      return await call();
    } catch (error) {
      if (!(outages && error instanceof SigError && error.retryable && Date.now() < deadline)) throw error;
    }
  }
}
