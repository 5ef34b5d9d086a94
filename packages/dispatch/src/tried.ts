import type { SigError } from "@sig/core";
import type { Stage } from "./breaker/blame.js";

/** These stop a signal before anything has left this process. */
const REFUSALS: ReadonlySet<unknown> = new Set(["private_address", "encode_failed", "limit_exceeded"]);
const IMPATIENCE: ReadonlySet<string> = new Set(["timeout", "aborted", "closed"]);

/** Whether an adapter that was called, and failed so, came as far as trying its target. */
export function wasTried({ code, details }: SigError, stage: Stage | undefined): boolean {
  return !REFUSALS.has(details.reason) && !(stage === "queued" && IMPATIENCE.has(code));
}
