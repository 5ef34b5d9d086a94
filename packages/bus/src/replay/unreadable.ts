import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";

/** Says which stored signal could not be decoded or validated, and keeps the code of the reason. */
export function unreadable(position: number, cause: unknown): SigError {
  const code = cause instanceof SigError ? cause.code : "decode_failed";
  const message = `the signal at position ${position} cannot be read: ${messageOf(cause)}`;
  return new SigError(code, message, { cause, details: { position }, retryable: false });
}
