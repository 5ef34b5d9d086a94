import { setTimeout as sleep } from "node:timers/promises";
import { storeFailed } from "./failure.js";

const ATTEMPTS = 50;

/** Repeats a read and a conditional write until `attempt` resolves to something other than `undefined`. */
export async function contend<Value>(
  attempt: () => Promise<Value | undefined>,
  what: string = "subscription",
): Promise<Value> {
  for (let failures = 0; failures < ATTEMPTS; failures++) {
    const value = await attempt();
    if (value !== undefined) return value;
    if (failures > 0) await sleep(Math.random() * failures);
  }
  throw storeFailed(`other processes keep changing the ${what}`);
}
