import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import type { Events } from "../events.js";

/** Has the bus set a job aside with the others of its `circuit`, and spend no attempt on it. */
export function refusal(circuit: string, message: string, retryAfter: number, cause?: unknown): SigError {
  return new SigError("circuit_open", message, { details: { circuit }, retryAfter, cause });
}

/** Reports a fault on this side. It is not the endpoint's, so it costs a message nothing but time. */
export function putOff(events: Events, error: unknown, circuit = "store"): SigError {
  const { code } = Object(error) as { code?: unknown };
  if (code !== "aborted" && code !== "closed") events.report(error);
  return refusal(circuit, `webhooks cannot go on for now: ${messageOf(error)}`, 1000, error);
}
