import type { Subscription } from "@sig/bus";
import type { SigError, Signal } from "@sig/core";
import { invalidOption, show } from "@sig/core/internal";
import { deliverer } from "./delivery/deliver.js";
import { putOff } from "./delivery/put-off.js";
import { isMessageJob } from "./messages/job.js";
import { withLogSince } from "./messages/log-since.js";
import { recoverPage } from "./messages/recover.js";
import { router } from "./messages/route.js";
import type { Parts } from "./parts.js";

const DELIVERIES = "webhooks.deliveries";
/** What an attempt may spend on the store, beside its request. */
const STORE_TIME = 120_000;
/** Enough for their messages to share commits. */
const ROUTED_AT_ONCE = 1000;

/** Starts the subscription that delivers, and resolves to the one on the user's bus, which routes. */
export async function start(parts: Parts): Promise<Subscription> {
  const { settings, jobs } = parts;
  const { bus, pattern, name, from, lease } = settings;
  await parts.ready();
  const other = (await jobs.stats()).subscriptions.find((one) => one.name !== DELIVERIES);
  if (other) throw notItsOwn(`has the subscription ${show(other.name)}`);
  const delivering = await deliver(parts);
  try {
    if ((await bus.stats()).subscriptions.some((one) => one.name === DELIVERIES)) {
      await jobs.removeSubscription(DELIVERIES);
      throw notItsOwn("is that of the bus");
    }
    const options = { name, from, lease, update: true, maxInFlight: ROUTED_AT_ONCE, timeout: STORE_TIME };
    return await withLogSince(parts, (since) => bus.subscribe(pattern, router(parts, since), options));
  } catch (error) {
    await delivering.close({ timeout: 0 });
    throw error;
  }
}

function deliver(parts: Parts): Promise<Subscription> {
  const { lease, maxInFlight, retrySchedule, perEndpoint, timeout } = parts.settings;
  const attempt = deliverer(parts);
  const recover = (job: Signal): Promise<void> =>
    recoverPage(parts, job).catch((error: unknown) => Promise.reject(putOff(parts.events, error)));
  return parts.jobs.subscribe(
    "webhooks.*",
    (job, context) => (isMessageJob(job) ? attempt(job, context) : recover(job)),
    {
      name: DELIVERIES,
      maxInFlight,
      perKey: { maxInFlight: perEndpoint?.maxInFlight ?? 10, rateLimit: perEndpoint?.rateLimit },
      retrySchedule,
      timeout: timeout + STORE_TIME,
      lease,
    },
  );
}

/** `keepFor` would remove another's signals, and the jobs would reach its handlers. */
function notItsOwn(problem: string): SigError {
  return invalidOption("createWebhooks", "store", `store ${problem}: give webhooks a file or a schema of their own`);
}
