import { SigError } from "@sig/core";
import { adviceOf } from "../failure.js";

/** What the end of a call says about its destination. */
export type Health = "up" | "down" | "unknown";

/** How far an HTTP request has come. One that had to wait in line for a connection is `queued` until it is `sent`. */
export type Stage = "queued" | "connecting" | "sent";

/** What a failed call says about its destination, and for HTTP about its origin. */
export interface Blame {
  readonly destination: Health;
  readonly origin: Health;
  /** How long the receiver has asked to be left alone. */
  readonly pause?: number | undefined;
}

/** These end a call on this side. */
const LOCAL_CODES: ReadonlySet<string> = new Set(["aborted", "closed", "encode_failed", "limit_exceeded"]);
const NOBODY: Blame = { destination: "unknown", origin: "unknown" };

/** Judges by the error of one call. `stage` is absent if it made no HTTP request. */
export function blameFor(error: unknown, stage: Stage | undefined): Blame {
  const { retryable, retryAfter } = adviceOf(error);
  const destination = retryable ? "down" : "up";
  if (!(error instanceof SigError)) return { destination, origin: "unknown" };
  const { reason, status } = error.details;
  if (LOCAL_CODES.has(error.code) || reason === "private_address") return NOBODY;
  // Its time went on waiting for the connections that others held.
  if (stage === "queued" && error.code === "timeout") return NOBODY;
  if (stage !== "sent") return { destination, origin: stage === undefined ? "unknown" : "down" };
  if (retryAfter) return { destination, origin: "up", pause: retryAfter };
  // These are retryable, but a receiver may mean them for good, and behind an open circuit a signal never gives up.
  return { destination: status === 401 || status === 403 || status === 404 ? "up" : destination, origin: "up" };
}
