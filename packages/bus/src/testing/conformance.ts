import { checkOptions, rule } from "@sig/core/internal";
import { deadLetterCases } from "./cases/dead-letters.js";
import { failureCases } from "./cases/failures.js";
import { leaseCases } from "./cases/leases.js";
import { limitCases } from "./cases/limits.js";
import { logCases } from "./cases/log.js";
import { modelCases } from "./cases/model.js";
import { orderCases } from "./cases/order.js";
import { recordCases } from "./cases/records.js";
import { recoveryCases } from "./cases/recovery.js";
import { repeatCases, storedScheduleCases } from "./cases/repeats.js";
import { requestCases } from "./cases/requests.js";
import { retryCases } from "./cases/retries.js";
import { scheduleModelCases } from "./cases/schedule-model.js";
import { scheduleCases } from "./cases/schedules.js";
import { selectionCases } from "./cases/selection.js";
import { steeringCases } from "./cases/steering.js";
import { storageCases } from "./cases/storage.js";
import { subscriptionCases } from "./cases/subscriptions.js";
import { type Cases, type StoreUnderTest, Trial } from "./trial.js";

/** One test, for any runner. `run` rejects if the store fails it. */
export interface ConformanceTest {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/**
 * The tests that every store must pass. They wait on conditions for up to a minute, so give them a longer time-out.
 *
 * ```ts
 * for (const { name, run } of conformanceTests({ createStore: (options) => myStore(freshPlace(), options) })) {
 *   test(name, run);
 * }
 * ```
 */
export function conformanceTests(subject: StoreUnderTest): ConformanceTest[] {
  checkOptions("conformanceTests", subject, { createStore: rule.required(rule.function), durable: rule.boolean });
  const groups: Record<string, Cases> = {
    log: logCases,
    subscriptions: subscriptionCases,
    retries: retryCases,
    "dead letters": deadLetterCases,
    order: orderCases,
    leases: leaseCases,
    recovery: recoveryCases,
    failures: failureCases,
    selection: selectionCases,
    limits: limitCases,
    steering: steeringCases,
    "requests and batches": requestCases,
    model: modelCases,
    records: recordCases,
    schedules: { ...scheduleCases, ...scheduleModelCases, ...(subject.durable !== false && storedScheduleCases) },
    repeats: repeatCases,
    ...(subject.durable !== false && { storage: storageCases }),
  };
  return Object.entries(groups).flatMap(([group, cases]) =>
    Object.entries(cases).map(([name, body]) => ({ name: `${group}: ${name}`, run: () => Trial.run(subject, body) })),
  );
}
