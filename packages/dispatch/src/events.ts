import type { SigError, Signal, TargetInfo } from "@sig/core";
import type { EventEmitter } from "eventemitter3";
import type { CircuitState } from "./breaker/options.js";
import { warn } from "./failure.js";

/** A delivery begins. */
export interface StartEvent extends TargetInfo {
  readonly signal: Signal;
}

/** A delivery has ended. */
export type StopEvent = StartEvent & {
  /** In milliseconds, with middleware. */
  readonly latency: number;
  /** The HTTP status, if a receiver answered. */
  readonly status?: number;
} & ({ readonly ok: true; readonly error?: undefined } | { readonly ok: false; readonly error: SigError });

/** The circuit of a destination has changed its state. */
export interface CircuitEvent extends TargetInfo {
  readonly state: CircuitState;
}

/** What a dispatcher emits. Listeners run at once, and each `start` is followed by one `stop`. */
export interface DispatcherEvents {
  start: (event: StartEvent) => void;
  stop: (event: StopEvent) => void;
  circuit: (event: CircuitEvent) => void;
}

/** Emits an event. A listener that throws causes a warning, and changes nothing about the delivery. */
export function emit<Name extends keyof DispatcherEvents>(
  events: EventEmitter<DispatcherEvents>,
  name: Name,
  ...event: EventEmitter.EventArgs<DispatcherEvents, Name>
): void {
  try {
    events.emit(name, ...event);
  } catch (error) {
    warn(`a listener for the dispatcher's ${name} event threw`, error);
  }
}
