import { JetStreamApiError } from "@nats-io/jetstream";
import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import { adviceFor } from "./advice.js";

/** The numbers of the JetStream errors that the store tells apart. */
export const API_ERROR = {
  clusterUnavailable: 10008,
  consumerNotFound: 10014,
  tooManyConsumers: 10026,
  notEnabledForAccount: 10039,
  sequenceNotFound: 10043,
  deleteFailed: 10057,
  streamNameInUse: 10058,
  streamNotFound: 10059,
  subjectsOverlap: 10065,
  wrongLastSequence: 10071,
  replicasNotSupported: 10074,
  notEnabled: 10076,
  noSuchTier: 10120,
  duplicateInProcess: 10158,
  lastSequenceInProcess: 10163,
  wrongLastSequenceUnknown: 10164,
} as const;

const FINAL_API_ERRORS: readonly unknown[] = [
  API_ERROR.notEnabled,
  API_ERROR.notEnabledForAccount,
  API_ERROR.streamNameInUse,
  API_ERROR.subjectsOverlap,
  API_ERROR.replicasNotSupported,
];

/** Whether a failure of the store is JetStream's answer with one of these numbers. */
export function isApiError(error: unknown, ...codes: readonly number[]): boolean {
  return error instanceof SigError && codes.includes(error.details.jetStreamCode as number);
}

/** For `catch`: turns JetStream's answer with one of these numbers into `undefined`. */
export function ignoring(...codes: readonly number[]): (error: unknown) => undefined {
  return (error) => {
    if (!isApiError(error, ...codes)) throw error;
    return undefined;
  };
}

export function storeFailed(message: string, retryable: boolean = true, cause?: unknown): SigError {
  return new SigError("store_failed", message, { retryable, cause });
}

/** A refusal in the server's words, with advice if a setting is the cause. */
export function refused(who: string, reason: string, code?: number, cause?: unknown): SigError {
  const advice = adviceFor(reason, code);
  return new SigError("store_failed", `${who} refused: ${reason}${advice ? ` (${advice.text})` : ""}`, {
    retryable: advice ? advice.retryable === true : !FINAL_API_ERRORS.includes(code),
    details: code === undefined ? {} : { jetStreamCode: code },
    cause,
  });
}

/** Whether no server took a request, so that it is certain to have done nothing. */
export function isUnheard(error: unknown): boolean {
  return rootOf(error)?.name === "NoResponders";
}

function rootOf(error: unknown): Error | undefined {
  return error instanceof Error ? (rootOf(error.cause) ?? error) : undefined;
}

export function closedError(): SigError {
  return new SigError("closed", "the NATS store is closed");
}

/**
 * Says what an error of the client means. Errors are told apart by name, since the application's connection may come
 * from another copy of the client.
 */
export function explain(error: unknown, where: string): SigError {
  if (error instanceof SigError) return error;
  if (error instanceof JetStreamApiError) return refused(`JetStream at ${where}`, error.message, error.code, error);
  const root = rootOf(error);
  const reason = messageOf(root ?? error);
  const advice = adviceFor(reason);
  if (advice) return storeFailed(`cannot use NATS at ${where}: ${reason} (${advice.text})`, false, error);
  switch (root?.name) {
    case "AuthorizationError":
    case "UserAuthenticationExpiredError":
      return storeFailed(`NATS at ${where} refused the login: check the user and password, or the token`, false, error);
    case "PermissionViolationError":
      return storeFailed(`the NATS user lacks a permission at ${where}: ${reason}`, false, error);
    case "ClosedConnectionError":
    case "DrainingConnectionError":
      return storeFailed(`the connection to NATS at ${where} has been closed`, false, error);
    case "NoResponders":
      return storeFailed(
        `JetStream does not answer at ${where}: it is switched off (start nats-server with -js), it is choosing a ` +
          "leader, or the store's streams were deleted",
        true,
        error,
      );
    case "TimeoutError":
      return storeFailed(`NATS at ${where} did not answer in time`, true, error);
    default:
      return storeFailed(`cannot reach NATS at ${where}: ${reason}`, true, error);
  }
}
