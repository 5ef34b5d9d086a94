import { checkArgument, rule } from "@sig/core/internal";
import type { Interest } from "../definitions/interests.js";
import { inThisContext } from "../handling/scope.js";
import type { Subscription, Subscriptions } from "../subscription/subscriptions.js";
import type { BatchHandler } from "./batch.js";
import { Batcher } from "./batcher.js";
import { batchingOf, type SubscribeBatchOptions } from "./options.js";

/** An ordinary subscription, whose attempts wait for each other. */
export function subscribeBatch(
  subscriptions: Subscriptions,
  interest: Interest,
  handler: BatchHandler<never>,
  options: SubscribeBatchOptions<never>,
): Promise<Subscription> {
  checkArgument("subscribeBatch", "handler", handler, rule.function);
  const { batching, settings } = batchingOf(options);
  // The pattern and the catalog are what make the signals fit the handler's type.
  const batcher = new Batcher(batching, inThisContext(handler as BatchHandler));
  return subscriptions.join(interest, batcher.add, settings, batcher.handBack);
}
