import { SigError, type SubscriptionContext } from "@sig/core";
import { Cancellation } from "@sig/core/internal";
import type { Answer } from "@sig/dispatch/internal";
import type { StoredEndpoint } from "../endpoints/directory.js";
import { waitForTurn } from "../endpoints/health.js";
import { isResend, type MessageJob } from "../messages/job.js";
import { type Missed, noteMissed } from "../messages/missed.js";
import type { Parts } from "../parts.js";
import { missedName } from "../storage/names.js";
import { parse } from "../storage/space.js";
import { storeOutcome } from "./outcome.js";
import { putOff, refusal } from "./put-off.js";
import { requester } from "./request.js";
import { Turns } from "./turns.js";

type Context = SubscriptionContext & { readonly cancellation?: unknown };

/** The handler that makes one attempt at a message. It throws for as long as the message is to come back. */
export function deliverer(parts: Parts): (job: MessageJob, context: Context) => Promise<void> {
  const { settings, space, directory, events } = parts;
  const { maxInFlight, pool, timeout, retrySchedule, keepFor } = settings;
  const slots = Math.min(maxInFlight, pool?.connections ?? maxInFlight);
  const turns = new Turns(directory, Math.max(1, Math.floor(slots / 2)), timeout);
  const request = requester(parts);

  /** Resolves to the error to throw, if there is one. */
  async function attempt(job: MessageJob, context: Context): Promise<SigError | undefined> {
    const { data: message } = job;
    const ref = { tenant: message.tenant, id: message.endpoint };
    const [endpoint, missed] = await Promise.all([
      directory.find(ref),
      space.get(missedName(ref.id, message.messageId)),
    ]);
    if (!endpoint || (missed && !isResend(job) && parse<Missed>(missed).job !== job.source)) return undefined;
    if (endpoint.disabled) {
      if (missed || isResend(job)) return undefined;
      await space.write([noteMissed(message, job.source, keepFor)]);
      // If it was enabled meanwhile, it may have been recovered already.
      return attempt(job, context);
    }
    const { failing } = endpoint;
    if (failing && !(await turns.take(endpoint, failing))) {
      return refusal(
        ref.id,
        `the endpoint ${ref.id} is failing, and gets one request at a time`,
        waitForTurn(failing, Date.now()),
      );
    }
    try {
      const answer = await post(job, endpoint, context);
      const last = context.attempt > retrySchedule.length;
      const again = await storeOutcome(parts, { job, endpoint, answer, wasMissed: missed !== undefined, last });
      if (!again || !answer.error) return undefined;
      const { message: reason, retryAfter } = answer.error;
      return new SigError("dispatch_failed", `the endpoint ${ref.id} failed: ${reason}`, { retryAfter });
    } catch (error) {
      if (failing) await turns.giveBack(endpoint);
      throw error;
    } finally {
      if (failing) turns.leave(endpoint);
    }
  }

  function post(job: MessageJob, stored: StoredEndpoint, context: Context): Promise<Answer> {
    // A bus's context can tell of an abort without making an AbortSignal, which saves microseconds.
    const abortSignal = context.cancellation instanceof Cancellation ? context.cancellation : context.abortSignal;
    return request(stored, { id: job.data.messageId, json: job.data.body, trace: job, abortSignal });
  }

  return async (job, context) => {
    const error = await attempt(job, context).catch((fault: unknown) => putOff(events, fault, job.data.endpoint));
    if (error) throw error;
  };
}
