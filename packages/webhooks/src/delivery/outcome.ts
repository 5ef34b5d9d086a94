import type { Answer } from "@sig/dispatch/internal";
import { logAttempt } from "../attempts/log.js";
import type { StoredEndpoint } from "../endpoints/directory.js";
import { afterAttempt } from "../endpoints/health.js";
import { isResend, type MessageJob } from "../messages/job.js";
import { noteMissed, noteReceived } from "../messages/missed.js";
import type { Parts } from "../parts.js";

/** An attempt that has been made. */
export interface Outcome {
  readonly job: MessageJob;
  /** As it was when the attempt began. */
  readonly endpoint: StoredEndpoint;
  readonly answer: Answer;
  /** Whether the message had a record as missed by then. */
  readonly wasMissed: boolean;
  /** Whether the schedule has no retry after it. */
  readonly last: boolean;
}

/** Logs an attempt, and notes what it means for the message and the endpoint. Resolves to whether to try again. */
export async function storeOutcome(parts: Parts, outcome: Outcome): Promise<boolean> {
  const { job, endpoint, answer, wasMissed } = outcome;
  const { keepFor } = parts.settings;
  const { error } = answer;
  const { changes } = logAttempt(parts, job.data, { ...answer, error: error?.message });
  if (!error && (wasMissed || isResend(job))) changes.push(noteReceived(job.data, keepFor));
  // A message that is resent may have been received before, and if not, its first job says so.
  if (error && !wasMissed && !isResend(job)) changes.push(noteMissed(job.data, job.source, keepFor));
  const logged = parts.space.write(changes);
  if (!error && !endpoint.failing) return logged.then(() => false);
  const [, disabledIt] = await Promise.all([logged, noteHealth(parts, outcome)]);
  if (!error) return false;
  if (!outcome.last && !disabledIt) return true;
  tellFailed(parts, job, error.message);
  return false;
}

/** Logs a message as failed for a reason on this side. */
export async function giveUp(parts: Parts, job: MessageJob, error: string): Promise<void> {
  const { changes } = logAttempt(parts, job.data, { error, status: undefined, latency: 0, excerpt: "" });
  if (!isResend(job)) changes.push(noteMissed(job.data, job.source, parts.settings.keepFor));
  await parts.space.write(changes);
  tellFailed(parts, job, error);
}

/** Resolves to whether this attempt has disabled the endpoint. */
async function noteHealth({ directory, settings, events }: Parts, { endpoint, answer }: Outcome): Promise<boolean> {
  const { era, failing, tenant, id } = endpoint;
  const { error, status } = answer;
  const result = { era, hadTurn: failing !== undefined, ok: !error, status, retryAfter: error?.retryAfter };
  let wasEnabled = false;
  const after = await directory.change(endpoint, (before) => {
    wasEnabled = !before.disabled;
    return afterAttempt(before, result, settings, Date.now());
  });
  const reason = wasEnabled ? after?.disabled : undefined;
  if (reason !== "gone" && reason !== "failing") return false;
  events.emit("endpoint_disabled", { tenant, endpoint: id, reason });
  return true;
}

function tellFailed(
  { events }: Parts,
  { data: { tenant, endpoint, messageId, type } }: MessageJob,
  error: string,
): void {
  events.emit("message_failed", { tenant, endpoint, messageId, type, error });
}
