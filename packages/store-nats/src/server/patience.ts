import { setTimeout as sleep } from "node:timers/promises";

/** How long to wait for a connection, and then for an answer. */
export const TIMEOUT = 5000;

const FIRST_WAIT = 2;
const LONGEST_WAIT = 200;

/** Calls again while the failure is one that `passes`, and for at most {@link TIMEOUT}. */
export async function patiently<Value>(
  call: () => Promise<Value>,
  passes: (error: unknown) => boolean,
): Promise<Value> {
  const deadline = performance.now() + TIMEOUT;
  for (let wait = FIRST_WAIT; ; wait = Math.min(wait * 2, LONGEST_WAIT)) {
    try {
      return await call();
    } catch (error) {
      if (!passes(error) || performance.now() + wait > deadline) throw error;
    }
    await sleep(wait);
  }
}
