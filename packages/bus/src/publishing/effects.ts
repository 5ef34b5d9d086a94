import { type PublishResult, parseSignal, type Scheduled, type ScheduleOptions, type Signal } from "@sig/core";
import { checkOptions, rule } from "@sig/core/internal";
import { deriveId } from "./derive-id.js";

/** What handlers do through their context. It is allowed while the bus is closing, until it has closed. */
export interface Effects {
  /** Publishes a signal that the one at `causePosition` led to. */
  publish(signal: Signal, causePosition: number): Promise<PublishResult>;
  publishIn(transaction: unknown, signals: readonly Signal[], causePosition: number): Promise<void>;
  publishInSync(database: unknown, signals: readonly Signal[], causePosition: number): void;
  schedule(signal: Signal, options: ScheduleOptions, causePosition: number): Promise<Scheduled>;
  scheduleIn(
    transaction: unknown,
    signal: Signal,
    options: ScheduleOptions,
    causePosition: number,
  ): Promise<Pick<Scheduled, "name">>;
  once(transaction: unknown, subscription: string, position: number): Promise<boolean>;
  onceSync(database: unknown, subscription: string, position: number): boolean;
}

/** The options of a context's calls that publish. */
export interface EffectOptions {
  readonly key?: string | undefined;
}

/** The signal that is being handled, and for which subscription. */
export interface Cause {
  readonly signal: Signal;
  readonly subscription: string | undefined;
}

export function checkKey(caller: string, options: EffectOptions | undefined): string | undefined {
  checkOptions(caller, options, { key: rule.text });
  return options?.key;
}

/** Marks a signal with its cause. A key derives its id, together with its `index` if it is one of a list. */
export function causedBy({ signal: cause, subscription }: Cause, given: Signal, key?: string, index?: number): Signal {
  const signal = { ...parseSignal(given), correlationid: cause.correlationid ?? cause.id, causationid: cause.id };
  if (key === undefined) return signal;
  const parts = [subscription ?? null, cause.source, cause.id, key];
  return { ...signal, id: deriveId(index === undefined ? parts : [...parts, index]) };
}
