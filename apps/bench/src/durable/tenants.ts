import { createSignal } from "@sig/core";
import { order, SOURCE, TYPE } from "../order.js";
import type { SigShape } from "../queues/sig.js";
import type { Contender, Workload } from "../workload.js";
import { closedLoop } from "./closed-loop.js";

/** Each signal is for the next of so many tenants. */
function forTenants(engine: "sqlite" | "postgres", shape: SigShape, attribute?: string, tenants = 1): Contender {
  const signal = (number: number) =>
    createSignal({ type: TYPE, source: SOURCE, [String(attribute)]: `t${number % tenants}`, data: order(number) });
  return closedLoop(async () => (await import("../queues/sig.js")).sig(engine, shape), attribute ? { signal } : {});
}

export const tenantWorkloads: readonly Workload[] = (["sqlite", "postgres"] as const).map((engine) => ({
  name: `tenants-${engine}`,
  engines: [engine],
  contenders: {
    "one subscription": forTenants(engine, {}),
    "1,000 by recipient": forTenants(engine, { subscriptions: 1000, byRecipient: true }, "recipient", 1000),
    "perKey, 10,000 keys": forTenants(engine, { perKey: { maxInFlight: 5 } }, "partitionkey", 10_000),
  },
  comparisons: [
    { subject: "1,000 by recipient", against: ["one subscription"], atLeast: engine === "sqlite" ? 0.2 : 0.1 },
    { subject: "perKey, 10,000 keys", against: ["one subscription"], atLeast: 0.5 },
  ],
}));
