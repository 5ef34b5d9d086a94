import { SigError } from "@sig/core";
import { show } from "@sig/core/internal";
import type { Recorded } from "./joined.js";

/** The answer of `once`. With no subscription there is no record to go by, and either answer might be wrong. */
export function isFirst(recorded: Recorded, subscription: string): boolean {
  if (recorded !== "unknown") return recorded === "first";
  throw new SigError(
    "unknown_subscription",
    `the transaction sees no subscription ${show(subscription)}: it has been removed, or this is another database`,
    { details: { subscription } },
  );
}
