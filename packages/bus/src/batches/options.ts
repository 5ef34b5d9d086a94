import type { Signal } from "@sig/core";
import { checkOptions, invalidOption, MAX_DURATION, type Rules, rule } from "@sig/core/internal";
import {
  MAX_IN_FLIGHT,
  type Settings,
  type SubscribeOptions,
  settingsOf,
  subscribeRules,
} from "../subscription/options.js";

/** The options of `bus.subscribeBatch`. But for `maxInFlight` and `timeout`, those of `subscribe` count signals. */
export interface SubscribeBatchOptions<Selected extends Signal = Signal> extends SubscribeOptions<Selected> {
  /** The most signals in a batch. By default 100. */
  readonly size?: number | undefined;
  /** How long a batch's first signal waits for it to fill, in milliseconds. By default 1,000. */
  readonly maxWait?: number | undefined;
  /** Batches running at once in this process. By default 2. */
  readonly maxInFlight?: number | undefined;
  /** How long one batch may take before its `abortSignal` fires and it has failed. By default 30,000. */
  readonly timeout?: number | undefined;
}

/** How batches are formed and run. */
export interface Batching extends Pick<Settings, "maxInFlight" | "timeout" | "grace" | "ack"> {
  readonly size: number;
  readonly maxWait: number;
}

const rules: Rules<SubscribeBatchOptions> = {
  ...subscribeRules,
  size: rule.integer(1, MAX_IN_FLIGHT),
  maxWait: rule.duration(),
};

/** Divides the options between the batches, and the subscription underneath, of which each member is one attempt. */
export function batchingOf(options: SubscribeBatchOptions<never>): { batching: Batching; settings: Settings } {
  const call = "subscribeBatch";
  checkOptions(call, options, rules);
  const { size = 100, maxWait = 1000, maxInFlight = 2, ...others } = options;
  if (size * maxInFlight > MAX_IN_FLIGHT) {
    throw invalidOption(
      call,
      "size",
      `size times maxInFlight must be at most ${MAX_IN_FLIGHT}, not ${size * maxInFlight}`,
    );
  }
  const settings = settingsOf(call, others);
  const { timeout, grace, ack } = settings;
  return {
    batching: { size, maxWait, maxInFlight, timeout, grace, ack },
    // A member's time does not run while it waits for its batch.
    settings: { ...settings, maxInFlight: size * maxInFlight, timeout: MAX_DURATION },
  };
}
