import { SigError, type Signal, type SubscriptionContext } from "@sig/core";
import { messageOf, show } from "@sig/core/internal";
import { jsonOf } from "@sig/dispatch/internal";
import { putOff } from "../delivery/put-off.js";
import { Audiences } from "../endpoints/audiences.js";
import { isTenant } from "../endpoints/rules.js";
import type { Parts } from "../parts.js";
import { FIRST, messageJob } from "./job.js";
import { type Message, messageIdOf, standardBody } from "./message.js";
import { noteMissed } from "./missed.js";

/** The most messages of one signal that are stored at once. */
const STEP = 100;

/**
 * The handler on the user's bus, which stores a message for each endpoint that wants the signal. Doing so again changes
 * nothing. The positions that endpoints took before `logSince` are those of another log, and hold nothing back.
 */
export function router(
  parts: Parts,
  logSince: number,
): (signal: Signal, context: SubscriptionContext) => Promise<void> {
  const { settings, space, jobs, directory, events } = parts;
  const { tenant: tenantOf = ({ recipient }) => recipient, body = standardBody } = settings;
  const audiences = new Audiences(space);

  async function store(signal: Signal, enabled: Message[], disabled: readonly Message[]): Promise<void> {
    if (disabled.length > 0) {
      await space.write(disabled.map((message) => noteMissed(message, FIRST, settings.keepFor)));
      // One that was enabled meanwhile may have been recovered already.
      const now = await Promise.all(disabled.map(({ tenant, endpoint }) => directory.find({ tenant, id: endpoint })));
      enabled.push(...disabled.filter((_, index) => !now[index]?.disabled));
    }
    await jobs.publish(enabled.map((message) => messageJob(message, FIRST, signal)));
  }

  return async (signal, { position }) => {
    try {
      const tenant = tenantIn(signal, tenantOf);
      if (!isTenant(tenant)) return;
      const members = (await audiences.of(tenant)).filter(
        ({ wants, after, createdAt }) => (position > after || createdAt < logSince) && wants(signal.type),
      );
      if (members.length === 0) return;
      const { type } = signal;
      const [messageId, at, json] = [messageIdOf(signal), Date.now(), jsonOf(body, signal)];
      for (let start = 0; start < members.length; start += STEP) {
        const [enabled, disabled]: [Message[], Message[]] = [[], []];
        for (const member of members.slice(start, start + STEP)) {
          (member.disabled ? disabled : enabled).push({ tenant, endpoint: member.id, messageId, type, at, body: json });
        }
        await store(signal, enabled, disabled);
      }
    } catch (error) {
      // What is wrong with the signal makes it a dead letter on its bus. A fault of the store must not.
      if (!(error instanceof SigError && SIGNAL_FAULTS.has(error.code))) throw putOff(events, error);
      events.report(error);
      throw error;
    }
  };
}

const SIGNAL_FAULTS: ReadonlySet<string> = new Set(["encode_failed", "handler_failed", "limit_exceeded"]);

function tenantIn(signal: Signal, tenantOf: (signal: Signal) => unknown): unknown {
  try {
    const tenant = tenantOf(signal);
    if (typeof tenant === "string" || tenant === undefined || tenant === null) return tenant;
    throw new Error(`it must return a string or undefined, not ${show(tenant)}`);
  } catch (cause) {
    throw new SigError("handler_failed", `tenant failed: ${messageOf(cause)}`, { cause, retryable: false });
  }
}
