import { SigError } from "@sig/core";
import { checkOptions, rule } from "@sig/core/internal";

/** The options of `close`, on a bus and on a subscription. */
export interface CloseOptions {
  /** How long running handlers may go on, in milliseconds, before they are aborted and handed back. By default 30,000. */
  readonly timeout?: number | undefined;
}

/** How long a store gets for the last things that it is told, on top of the timeout. */
export const LAST_WORDS = 5000;

export function closeTimeout(options: CloseOptions | undefined): number {
  checkOptions("close", options, { timeout: rule.duration() });
  return options?.timeout ?? 30_000;
}

export function closed(what: string): SigError {
  return new SigError("closed", `the ${what} is closed`);
}

/** Waits for `work` to settle either way, but no longer than `timeout`. */
export async function settleWithin(work: Promise<unknown>, timeout: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timedOut = new Promise((resolve) => {
    timer = setTimeout(resolve, timeout);
  });
  await Promise.race([work.catch(() => {}), timedOut]);
  clearTimeout(timer);
}
