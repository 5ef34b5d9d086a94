import type { Attributes, BatchObservableResult, Meter, ObservableGauge } from "@opentelemetry/api";
import { errorTypeOf } from "./attributes.js";
import { secondsSince } from "./subscriptions.js";

type OnFired = (event: { readonly type: string; readonly late: number }) => void;

/** What a bus tells of its schedules. */
export interface Timekeeping {
  readonly schedules?: { list(query: { limit: number }): PromiseLike<readonly { readonly at: Date }[]> } | undefined;
  readonly events?:
    | { on(name: "fired", listener: OnFired): unknown; off(name: "fired", listener: OnFired): unknown }
    | undefined;
}

interface ScheduleObserver {
  readonly gauge: ObservableGauge;
  collect(result: BatchObservableResult): Promise<void>;
  stop(): void;
}

// From a timer that is on time to an outage of a day.
const BUCKETS = [0.01, 0.05, 0.1, 0.5, 1, 5, 15, 60, 300, 900, 3600, 86_400];

/** A histogram of what this bus fires, and a gauge for what nobody does. */
export function observeSchedules(bus: Timekeeping, meter: Meter, attributes: Attributes): ScheduleObserver {
  const lateness = meter.createHistogram("sig.schedule.lateness", {
    description: "How long after its time a schedule was published.",
    unit: "s",
    advice: { explicitBucketBoundaries: BUCKETS },
  });
  const gauge = meter.createObservableGauge("sig.schedule.overdue", {
    description: "How long the soonest schedule that still waits has been due.",
    unit: "s",
  });
  const onFired: OnFired = ({ type, late }) =>
    lateness.record(Math.max(0, late) / 1000, { "messaging.destination.name": type, ...attributes });
  bus.events?.on("fired", onFired);
  return {
    gauge,
    async collect(result) {
      try {
        const page = await bus.schedules?.list({ limit: 1 });
        if (page !== undefined) result.observe(gauge, page[0] ? secondsSince(page[0].at) : 0, attributes);
      } catch (error) {
        if (errorTypeOf(error) !== "unsupported") throw error;
      }
    },
    stop: () => void bus.events?.off("fired", onFired),
  };
}
