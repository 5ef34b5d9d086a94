import { type PublishResult, type Scheduled, SigError, type Signal } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";
import { EventEmitter } from "eventemitter3";

/** One attempt of a subscription at a signal. */
export interface AttemptEvent {
  readonly subscription: string;
  readonly position: number;
  /** Absent if the signal cannot be decoded. */
  readonly signal: Signal | undefined;
  readonly attempt: number;
}

/** What a bus tells about its work in this process. The three about attempts come once the store has the outcome. */
export interface BusEvents {
  /** The store has a signal that this bus published, or had it already. */
  published: (event: PublishResult & { readonly signal: Signal }) => void;
  /** This bus has published a schedule's signal. `late` is how many milliseconds after `at`, by the store's clock. */
  fired: (event: PublishResult & Scheduled & { readonly type: string; readonly late: number }) => void;
  /** A subscription has handled a signal. */
  delivered: (event: AttemptEvent & { readonly signal: Signal }) => void;
  /** An attempt has failed, and the next is due in `delay` milliseconds. */
  retry: (event: AttemptEvent & { readonly error: unknown; readonly delay: number }) => void;
  /** A subscription has given up on a signal. */
  dead_letter: (event: AttemptEvent & { readonly error: unknown }) => void;
  /** A lane of listeners had no token for a signal. `dropped` is that lane's total so far. */
  rate_limited: (event: {
    readonly partition: number;
    readonly position: number;
    readonly signal: Signal;
    readonly dropped: number;
  }) => void;
  /** Something failed that has no caller to tell: a listener, the store, a lease. With no one listening, it is printed. */
  error: (error: SigError) => void;
}

/** Emits a bus's events, so that no observer's fault reaches the work that it observes. */
export class Events {
  readonly emitter: EventEmitter<BusEvents> = new EventEmitter();

  /** Lets a hot path skip building an event that nobody wants. */
  wanted(name: keyof BusEvents): boolean {
    return this.emitter.listenerCount(name) > 0;
  }

  emit<Name extends Exclude<keyof BusEvents, "error">>(
    name: Name,
    ...event: EventEmitter.EventArgs<BusEvents, Name>
  ): void {
    try {
      this.emitter.emit(name, ...event);
    } catch (error) {
      this.report(handlerFailed(`an observer of the "${name}" event`, error));
    }
  }

  report(error: SigError): void {
    try {
      if (!this.emitter.emit("error", error)) warn(error);
    } catch (second) {
      warn(error);
      warn(handlerFailed(`an observer of the "error" event`, second));
    }
  }

  /** Reports a failure of the store in work that has no caller. */
  reportStore(error: unknown): void {
    this.report(error instanceof SigError ? error : new SigError("store_failed", messageOf(error), { cause: error }));
  }
}

/** Wraps what a user's function threw, with `who` it was. */
export function handlerFailed(who: string, cause: unknown, details?: Record<string, unknown>): SigError {
  return new SigError("handler_failed", `${who} failed: ${messageOf(cause)}`, { cause, details });
}

function warn(error: SigError): void {
  console.warn(`Sig: ${printable(error.message)} [${error.code}; listen with bus.events.on("error", …) for more]`);
}
