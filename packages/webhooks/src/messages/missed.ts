import type { Change } from "@sig/bus/internal";
import { missedName } from "../storage/names.js";
import type { Message } from "./message.js";

/**
 * The record of a message that did not simply arrive, which is what `recover` goes through. Only the job that it names
 * goes on trying, so recovering a message takes the place of its retries. It is empty once the message is received.
 */
export interface Missed {
  readonly job?: string;
  readonly message?: Message;
}

/** By default it holds only if there is no record, so that it undoes neither a receipt nor a recovery. */
export function noteMissed(message: Message, job: string, keepFor: number, ifVersion = 0): Change {
  return { ...placeOf(message, keepFor), value: JSON.stringify({ job, message } satisfies Missed), ifVersion };
}

export function noteReceived(message: Message, keepFor: number): Change {
  return { ...placeOf(message, keepFor), value: "{}" };
}

function placeOf({ endpoint, messageId, at }: Message, keepFor: number): { name: string; due: number } {
  return { name: missedName(endpoint, messageId), due: at + keepFor };
}
