import type { HandlerContext } from "./handler.js";
import type { Signal } from "./signal.js";

/** What middleware sees of a target. It holds no secret, so it is safe to log. */
export interface TargetInfo {
  /** The name of the adapter, such as `webhook`. */
  readonly adapter: string;
  /** Where it delivers. For HTTP, the origin. */
  readonly destination: string;
}

/** A target, during one delivery. The rest is set by the time that `next` has settled, and is not enumerable. */
export interface DeliveryInfo extends TargetInfo {
  /** True if the target was tried. It was not if a circuit, the address guard or a middleware refused. */
  readonly tried?: boolean;
  /** The HTTP status, if a receiver answered. */
  readonly status?: number;
}

/** One attempt at a signal, as it begins. */
export interface AttemptInfo extends Pick<HandlerContext, "subscription" | "attempt" | "position"> {
  /** Absent if it cannot be decoded. */
  readonly signal: Signal | undefined;
  /** The very object that `handle` is about to get. Absent if the attempt fails before that, as when a catalog refuses. */
  readonly context: HandlerContext | undefined;
}

/** How an attempt has ended. One that was interrupted has an error with the code `closed` or `lease_lost`. */
export type AttemptOutcome =
  { readonly ok: true; readonly error?: undefined } | { readonly ok: false; readonly error: unknown };

/**
 * Wraps the three steps of a signal's way. The first in a list is the outermost. Each of those hooks calls `next` once,
 * with changed signals if it likes, or refuses by throwing. To return without calling `next` is `middleware_failed`.
 */
export interface Middleware {
  /** Runs before validation and storage. It must keep the count and the order of the signals. */
  publish?(signals: readonly Signal[], next: (signals?: readonly Signal[]) => Promise<void>): unknown;
  /** Runs around each call of a listener's or a subscription's handler. */
  handle?(signal: Signal, context: HandlerContext, next: (signal?: Signal) => Promise<void>): unknown;
  /** Runs around each delivery that a dispatcher makes. */
  deliver?(signal: Signal, target: DeliveryInfo, next: (signal?: Signal) => Promise<void>): unknown;
  /**
   * Is told when a subscription begins an attempt, and the function that it returns is told once how that has ended. It
   * sees what `handle` cannot: a time-out, a handler that hangs, `ack` and `fail`, and a signal that is refused on its way
   * to a handler, a listener's too. It only observes: what it throws is an `error` event.
   */
  onAttempt?(attempt: AttemptInfo): ((outcome: AttemptOutcome) => void) | undefined;
}
