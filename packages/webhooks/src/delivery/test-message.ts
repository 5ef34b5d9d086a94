import { createSignal } from "@sig/core";
import type { Attempt } from "../attempts/attempt.js";
import { describeAttempt, logAttempt } from "../attempts/log.js";
import type { StoredEndpoint } from "../endpoints/directory.js";
import { messageIdOf } from "../messages/message.js";
import type { Parts } from "../parts.js";
import { requester } from "./request.js";

/** Makes one attempt with a message that is not stored. Whatever the answer, the endpoint stays as it is. */
export async function sendTest(parts: Parts, stored: StoredEndpoint, type: string, data: unknown): Promise<Attempt> {
  const signal = createSignal({ type, source: "/test" });
  const messageId = messageIdOf(signal);
  const json = JSON.stringify({ type, timestamp: signal.time, data });
  const answer = await requester(parts)(stored, { id: messageId, json, trace: {} });
  const { changes, id, attempt } = logAttempt(
    parts,
    { endpoint: stored.id, messageId, type },
    { ...answer, error: answer.error?.message },
  );
  await parts.space.write(changes);
  return describeAttempt(parts.keyring, stored.id, id, attempt);
}
