import type { Signal } from "@sig/core";

/** What the bus needs of a definition. Those of `defineSignal` have it. */
export interface SignalDefinition<Parsed extends Signal = Signal> {
  readonly type: string;
  /** Gives a signal of that type as a handler should get it, or throws. */
  readonly parse: (signal: Signal) => Parsed;
}

export function isDefinition(value: unknown): value is SignalDefinition {
  const { type, parse }: Partial<SignalDefinition> = Object(value);
  return typeof type === "string" && typeof parse === "function";
}
