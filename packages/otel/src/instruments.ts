import type { Counter, Histogram, MeterProvider, MetricOptions } from "@opentelemetry/api";
import { type Rule, rule } from "@sig/core/internal";

/** The name of the tracer and the meter. */
export const SCOPE = "@sig/otel";

export const METER_PROVIDER_RULE: Rule = rule.having("a MeterProvider", "getMeter");

/** What measures one kind of operation. */
export interface Instruments {
  readonly count: Counter;
  readonly duration: Histogram;
}

// The boundaries that the messaging conventions advise.
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

const seconds = (description: string): MetricOptions => ({
  description,
  unit: "s",
  advice: { explicitBucketBoundaries: BUCKETS },
});
const messages = (description: string): MetricOptions => ({ description, unit: "{message}" });

const made = new WeakMap<MeterProvider, Record<"send" | "process", Instruments>>();

/** A provider's instruments. Ask at each use: the global provider does nothing until an SDK takes its place. */
export function instrumentsOf(provider: MeterProvider): Record<"send" | "process", Instruments> {
  let instruments = made.get(provider);
  if (instruments === undefined) {
    const meter = provider.getMeter(SCOPE);
    instruments = {
      send: {
        count: meter.createCounter("messaging.client.sent.messages", messages("Attempts to publish or deliver.")),
        duration: meter.createHistogram("messaging.client.operation.duration", seconds("Time to publish or deliver.")),
      },
      process: {
        count: meter.createCounter("messaging.client.consumed.messages", messages("Attempts to handle a signal.")),
        duration: meter.createHistogram("messaging.process.duration", seconds("Time of an attempt.")),
      },
    };
    made.set(provider, instruments);
  }
  return instruments;
}
