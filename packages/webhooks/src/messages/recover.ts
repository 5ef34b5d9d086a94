import { createId, createSignal, type Signal } from "@sig/core";
import { checkOptions, rule } from "@sig/core/internal";
import { ID_RULE, TENANT_RULE } from "../endpoints/rules.js";
import type { Parts } from "../parts.js";
import { missedName } from "../storage/names.js";
import { parse } from "../storage/space.js";
import type { AtEndpoint } from "../webhooks.js";
import { messageJob, newSource, RECOVERY_JOB } from "./job.js";
import { type Missed, noteMissed } from "./missed.js";
import { requireEnabled } from "./resend.js";

const PAGE = 200;

/** One page of a recovery. Each stores the job for the next, so a recovery of any length survives a restart. */
interface Recovery {
  readonly endpoint: string;
  readonly since: number;
  /** The last record of the page before, or nothing. */
  readonly after: string;
}

export async function recover(parts: Parts, given: AtEndpoint & { readonly since: Date }): Promise<void> {
  checkOptions("recover", given, { tenant: TENANT_RULE, endpoint: ID_RULE, since: rule.required(rule.date) });
  await requireEnabled("recover", parts, given);
  const recovery = { endpoint: given.endpoint, since: given.since.getTime(), after: "" };
  await parts.jobs.publish(recoveryJob(`/recovery/${createId()}`, recovery));
}

/** Hands each missed message of the page to a new job. Doing so again only has newer jobs take over from these. */
export async function recoverPage({ space, jobs, settings }: Parts, job: Signal): Promise<void> {
  const recovery = job.data as Recovery;
  const page = await space.list(missedName(recovery.endpoint), recovery.after || undefined, PAGE);
  const source = newSource("recovered");
  const wanted = page.flatMap((record) => {
    const { message } = parse<Missed>(record);
    return message && message.at >= recovery.since ? [{ message, version: record.version }] : [];
  });
  const taken = await space.write(
    wanted.map(({ message, version }) => noteMissed(message, source, settings.keepFor, version)),
  );
  const next: Signal[] = wanted.filter((_, index) => taken[index]).map(({ message }) => messageJob(message, source));
  const last = page[PAGE - 1];
  if (last) next.push(recoveryJob(job.source, { ...recovery, after: last.name }));
  await jobs.publish(next);
}

function recoveryJob(source: string, recovery: Recovery): Signal {
  return createSignal({ type: RECOVERY_JOB, source, id: `after:${recovery.after}`, data: recovery });
}
