import { createHash } from "node:crypto";
import type { Signal } from "@sig/core";
import { serialize } from "@sig/serde";

/** One signal, as one endpoint is to get it. */
export interface Message {
  readonly tenant: string;
  readonly endpoint: string;
  readonly messageId: string;
  readonly type: string;
  /** When it was routed, in milliseconds since 1970. */
  readonly at: number;
  /** The JSON that is sent. */
  readonly body: string;
}

/** The same wherever a signal is routed, and however often. It begins with the time, so that indexes grow at one end. */
export function messageIdOf({ source, id, time }: Signal): string {
  const moment = Math.max(0, Date.parse(time ?? "") || 0);
  const digest = createHash("sha256").update(`${source}\n${id}`).digest("hex");
  return `msg_${moment.toString(36).padStart(10, "0")}${digest.slice(0, 24)}`;
}

export function isMessageId(text: string): boolean {
  return /^msg_[\da-z]{34}$/.test(text);
}

/** The payload that Standard Webhooks advises. Data that JSON cannot hold is written as in the signal's CloudEvent. */
export function standardBody(signal: Signal): unknown {
  const { type, time: timestamp = new Date().toISOString() } = signal;
  const { data, data_base64 } = JSON.parse(serialize(signal)) as Record<string, unknown>;
  return { type, timestamp, data: data ?? data_base64 ?? null };
}
