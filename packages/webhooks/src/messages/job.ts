import { createId, createSignal, type Signal } from "@sig/core";
import type { Message } from "./message.js";

// The signals in the webhooks' own store. All the jobs for one message have the same id, by which `resend` finds it. Their
// sources tell them apart.

export const MESSAGE_JOB = "webhooks.message";
export const RECOVERY_JOB = "webhooks.recovery";
/** The source of the job that routing makes. */
export const FIRST = "/routed";

/** Sends a message, with all its retries. Its key is the endpoint. */
export type MessageJob = Signal<typeof MESSAGE_JOB, Message>;

export function messageJob(message: Message, source: string, cause?: Signal): MessageJob {
  const { traceparent, tracestate } = cause ?? {};
  return createSignal({
    type: MESSAGE_JOB,
    source,
    id: jobId(message),
    partitionkey: message.endpoint,
    data: message,
    metadata: traceparent === undefined ? undefined : { traceparent, tracestate },
  });
}

export function jobId({ messageId, endpoint }: Pick<Message, "messageId" | "endpoint">): string {
  return `${messageId}.${endpoint}`;
}

export function newSource(why: "resent" | "recovered"): string {
  return `/${why}/${createId()}`;
}

export function isMessageJob(job: Signal): job is MessageJob {
  return job.type === MESSAGE_JOB;
}

export function isResend({ source }: MessageJob): boolean {
  return source.startsWith("/resent/");
}
