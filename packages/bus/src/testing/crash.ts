import type { Signal, SubscriptionContext } from "@sig/core";
import type { SubscribeOptions } from "../subscription/options.js";
import { eventually } from "./steps.js";
import type { Trial } from "./trial.js";

export const never = (): Promise<never> => new Promise(() => {});

/** How often a signal has to be lost before it is run alone. */
export function crashesToSuspect(trial: Trial): number {
  return trial.capabilities.wideRecovery ? 2 : 1;
}

/** Runs a subscription until `count` handlers are stuck, and then cuts it off. Resolves to their attempts. */
export async function crashHolding(trial: Trial, count: number, options: Partial<SubscribeOptions>): Promise<number[]> {
  const { bus, cut } = await trial.fragileBus();
  const attempts: number[] = [];
  const handler = (_: Signal, { attempt }: SubscriptionContext): Promise<never> => {
    if (attempts.push(attempt) === count) cut();
    return never();
  };
  await bus.subscribe("job", handler, { name: "s", lease: 1000, maxInFlight: count, maxPending: 0, ...options });
  await eventually(() => attempts.length, count);
  await bus.close({ timeout: 0 });
  return attempts;
}
