import { type Attributes, type BatchObservableResult, type MeterProvider, metrics } from "@opentelemetry/api";
import { checkArgument, checkOptions, type Rules, rule } from "@sig/core/internal";
import { errorTypeOf } from "./attributes.js";
import { METER_PROVIDER_RULE, SCOPE } from "./instruments.js";
import { observeSchedules, type Timekeeping } from "./schedules.js";
import { GAUGES, type Standing } from "./subscriptions.js";

/** A bus, or anything else that reports its subscriptions as a bus does. */
export interface ObservedBus extends Timekeeping {
  stats(): PromiseLike<{ readonly subscriptions: readonly Standing[] }>;
}

/** What {@link observeBus} takes. */
export interface ObserveOptions {
  /** By default the global one, which must be registered by now. */
  readonly meterProvider?: MeterProvider | undefined;
  /** Added to every measurement, to tell one bus from another. */
  readonly attributes?: Attributes | undefined;
}

/** The gauges of one bus. */
export interface BusObserver extends AsyncDisposable {
  /** Stops reporting. It also stops by itself once the bus is closed. */
  close(): Promise<void>;
}

const RULES: Rules<ObserveOptions> = { meterProvider: METER_PROVIDER_RULE, attributes: rule.object };

/**
 * Reports how each subscription stands, and how late schedules are. For each collection it calls `stats()` once, and
 * looks at the soonest schedule.
 */
export function observeBus(bus: ObservedBus, options: ObserveOptions = {}): BusObserver {
  checkArgument("observeBus", "bus", bus, rule.having("a bus", "stats"));
  checkOptions("observeBus", options, RULES);
  const meter = (options.meterProvider ?? metrics).getMeter(SCOPE);
  const common = { "messaging.system": "sig", ...options.attributes };
  const schedules = observeSchedules(bus, meter, common);
  const gauges = GAUGES.map(({ name, read, ...about }) => ({ read, gauge: meter.createObservableGauge(name, about) }));
  const observables = [...gauges.map(({ gauge }) => gauge), schedules.gauge];

  async function collect(result: BatchObservableResult): Promise<void> {
    try {
      for (const subscription of (await bus.stats()).subscriptions) {
        const attributes = { "messaging.destination.subscription.name": subscription.name, ...common };
        for (const { read, gauge } of gauges) {
          const value = read(subscription);
          if (value !== undefined) result.observe(gauge, value, attributes);
        }
      }
      await schedules.collect(result);
    } catch (error) {
      if (errorTypeOf(error) !== "closed") throw error;
      await close();
    }
  }

  async function close(): Promise<void> {
    meter.removeBatchObservableCallback(collect, observables);
    schedules.stop();
  }

  meter.addBatchObservableCallback(collect, observables);
  return { close, [Symbol.asyncDispose]: close };
}
