import type { Bus } from "@sig/bus";
import type { ScheduleOptions, Signal } from "@sig/core";

/** Takes a batch of an import, and tells what has become of each signal. It is harmless to give it one again. */
export type Destination = (signals: readonly Signal[]) => Promise<("stored" | "duplicate")[]>;

/** The log. */
export function publishing(bus: Bus): Destination {
  return async (signals) => (await bus.publish(signals)).map(({ duplicate }) => (duplicate ? "duplicate" : "stored"));
}

/** A schedule for each signal. It is named after the signal, so one that waits already is replaced. */
export function scheduling(bus: Bus, when: ScheduleOptions): Destination {
  return (signals) => Promise.all(signals.map((signal) => bus.schedule(signal, when).then(() => "stored" as const)));
}
