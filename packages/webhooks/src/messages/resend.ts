import type { StoreConnection } from "@sig/bus/store";
import { SigError } from "@sig/core";
import { checkOptions, show } from "@sig/core/internal";
import { ID_RULE, TENANT_RULE } from "../endpoints/rules.js";
import type { Parts } from "../parts.js";
import { missedName } from "../storage/names.js";
import { parse } from "../storage/space.js";
import type { AtEndpoint } from "../webhooks.js";
import { isMessageJob, jobId, MESSAGE_JOB, messageJob, newSource } from "./job.js";
import { isMessageId, type Message } from "./message.js";
import type { Missed } from "./missed.js";

type Log = Pick<StoreConnection, "read">;

export async function resend(
  parts: Parts,
  log: Log,
  given: AtEndpoint & { readonly messageId: string },
): Promise<void> {
  checkOptions("resend", given, { tenant: TENANT_RULE, endpoint: ID_RULE, messageId: ID_RULE });
  await requireEnabled("resend", parts, given);
  const message = isMessageId(given.messageId) ? await find(parts, log, given) : undefined;
  if (!message || message.at + parts.settings.keepFor <= Date.now()) {
    throw new SigError("not_found", `the endpoint has no message ${show(given.messageId)}, or it is past keepFor`);
  }
  await parts.jobs.publish(messageJob(message, newSource("resent")));
}

/** Nothing would be sent to a disabled endpoint, and the caller should hear that. */
export async function requireEnabled(call: string, parts: Parts, { tenant, endpoint }: AtEndpoint): Promise<void> {
  await parts.ready();
  if ((await parts.directory.require({ tenant, id: endpoint })).disabled) {
    throw new SigError("endpoint_disabled", `${call}: the endpoint ${endpoint} is disabled, so enable it first`);
  }
}

async function find(
  { space }: Parts,
  log: Log,
  wanted: Pick<Message, "endpoint" | "messageId">,
): Promise<Message | undefined> {
  const record = await space.get(missedName(wanted.endpoint, wanted.messageId));
  const missed = record && parse<Missed>(record).message;
  if (missed) return missed;
  for (let after = 0; ; ) {
    const { records, through, done } = await log.read({ after, patterns: [MESSAGE_JOB], id: jobId(wanted), limit: 1 });
    const job = records[0]?.signal;
    if (job && isMessageJob(job)) return job.data;
    if (done) return undefined;
    after = through;
  }
}
