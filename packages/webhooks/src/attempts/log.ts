import { randomBytes } from "node:crypto";
import type { Change } from "@sig/bus/internal";
import { printable } from "@sig/core/internal";
import type { Answer } from "@sig/dispatch/internal";
import { type Keyring, keyIdOf } from "../keys/keyring.js";
import type { Message } from "../messages/message.js";
import type { Parts } from "../parts.js";
import { attemptName, failureName, tryName } from "../storage/names.js";
import type { Attempt } from "./attempt.js";

const MAX_ERROR_LENGTH = 500;
const [TIME_END, COUNT_END] = [36 ** 9 - 1, 36 ** 5 - 1];
const PROCESS = randomBytes(4).toString("hex");
let count = 0;

/** An attempt as its record holds it. `response` is encrypted, since receivers echo the headers that they are sent. */
export interface StoredAttempt extends Pick<Attempt, "messageId" | "type" | "latency"> {
  readonly at: number;
  readonly status: number | undefined;
  readonly error: string | undefined;
  readonly response: string | undefined;
}

/** The records for one attempt, which has just ended. */
export function logAttempt(
  { keyring, settings }: Parts,
  { endpoint, messageId, type }: Pick<Message, "endpoint" | "messageId" | "type">,
  { status, latency, error, excerpt }: Omit<Answer, "error"> & { readonly error: string | undefined },
): { id: string; attempt: StoredAttempt; changes: Change[] } {
  const at = Date.now() - Math.floor(latency);
  const id = `att_${falling(TIME_END - at, 9)}${falling(COUNT_END - (count++ % COUNT_END), 5)}${PROCESS}`;
  const attempt: StoredAttempt = {
    messageId,
    type,
    at,
    status,
    latency: Math.round(latency * 10) / 10,
    error: error && printable(error.slice(0, MAX_ERROR_LENGTH)),
    response: excerpt === "" ? undefined : keyring.seal(excerpt, endpoint),
  };
  const due = at + settings.keepFor;
  const changes: Change[] = [
    { name: attemptName(endpoint, id), value: JSON.stringify(attempt), due },
    { name: tryName(endpoint, messageId, id), value: "", due },
  ];
  if (error !== undefined) changes.push({ name: failureName(endpoint, id), value: "", due });
  return { id, attempt, changes };
}

export function describeAttempt(keyring: Keyring, endpoint: string, id: string, stored: StoredAttempt): Attempt {
  const { messageId, type, at, status, latency, error, response } = stored;
  // Answers are not moved over to a new key. They go with the old one.
  const text = response && keyring.has(keyIdOf(response)) ? keyring.open(response, endpoint) : undefined;
  return {
    id,
    messageId,
    type,
    at: new Date(at),
    ok: error === undefined,
    ...(status !== undefined && { status }),
    latency,
    ...(error !== undefined && { error }),
    ...(text !== undefined && { response: text.replace(/[^\t\r\n]+/g, printable) }),
  };
}

export function isAttemptId(value: unknown): boolean {
  return typeof value === "string" && /^att_[\da-z]{22}$/.test(value);
}

function falling(number: number, digits: number): string {
  return number.toString(36).padStart(digits, "0");
}
