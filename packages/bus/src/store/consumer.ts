import type { ErrorData } from "./dead-letter.js";
import type { KeyLimits, SharedLimits } from "./limits.js";
import type { LogRecord } from "./log.js";

// A member that names a capability, as in "With `limits`", is only for a store that declares it in `StoreCapabilities`.

/** What the last consumer to join a subscription sets for all. It needs no `update`. */
export interface CommonOptions {
  /** With `selection`: only signals with this `recipient`. Together with `topic`, either will do. */
  readonly recipient?: string | undefined;
  /** With `selection`: only signals with this `topic`. */
  readonly topic?: string | undefined;
  /** With `limits`. If the subscription is ordered, it has only a `rateLimit`. */
  readonly perKey?: KeyLimits | undefined;
  /** With `limits`. */
  readonly shared?: SharedLimits | undefined;
}

/** A subscription, and how one process takes part in it. */
export interface ConsumerOptions extends CommonOptions {
  /** Up to 200 characters, none of them a control character. */
  readonly name: string;
  /** Sorted, and with no repeats, so two lists are the same if they are equal. */
  readonly patterns: readonly string[];
  /**
   * Signals with the same `orderKey` are delivered in order, one at a time among all consumers: the next one only when
   * the last is stored as `done` or `dead`. A key that waits holds up no other. A signal with no key is not ordered.
   */
  readonly ordered: boolean;
  /** A new subscription starts above this position. An existing one ignores it. */
  readonly after: number;
  /** Replaces the stored `patterns` and `ordered`, and keeps the progress. */
  readonly update: boolean;
  /** How long this consumer's claims outlast its latest exchange, in milliseconds. */
  readonly lease: number;
  /** How many of its claims it runs at once. The store needs it only to count `inFlight`. */
  readonly maxInFlight: number;
  /**
   * To be called when an exchange may find something new. A call for nothing is harmless. With `changed`, the
   * subscription itself may have been paused or sought, and the bus exchanges even if it has no room.
   */
  readonly wake: (changed?: boolean) => void;
}

/** One process's share of a subscription. */
export interface Consumer {
  /**
   * Settles, renews and claims, in that order and in one round trip. Calls never overlap, and while anything is held
   * there is one at least every third of a lease. Only an exchange renews: a consumer that stops calling has crashed.
   *
   * After a rejection the bus sends the same outcomes again, so storing them twice must be harmless.
   */
  exchange(request: ExchangeRequest): Promise<ExchangeResult>;
  /** Stops `wake` and releases resources. The bus has tried to hand everything back in a last exchange. */
  close(): Promise<void>;
}

/** What a consumer has done, still has, and wants. */
export interface ExchangeRequest {
  readonly outcomes: readonly Outcome[];
  /** The positions that it still holds. Any other claim of this consumer is handed back, with no attempt used. */
  readonly held: readonly number[];
  /** How many more it has room for. At 0 it may be paused, so the store should keep nothing aside for it. */
  readonly limit: number;
  /** Asks for `settledThrough`. */
  readonly wantProgress: boolean;
  /** With `failures`: the error of the latest attempt among `outcomes` that failed. */
  readonly lastFailure?: ErrorData | undefined;
}

/**
 * What became of a delivery. `attempts` is the new total. An outcome for a claim that was lost is ignored, but for
 * `done` with `lateSuccess`.
 */
export type Outcome =
  | { readonly kind: "done"; readonly position: number }
  /** Deliver it again, to any consumer, no sooner than `delay` milliseconds from now and with `crashes` at 0. */
  | {
      readonly kind: "retry";
      readonly position: number;
      readonly attempts: number;
      readonly delay: number;
      /** With `failures`: the attempt failed or was refused, and was not merely interrupted. */
      readonly failed?: boolean | undefined;
      /** With `circuits`. */
      readonly refusal?: Refusal | undefined;
    }
  | { readonly kind: "dead"; readonly position: number; readonly attempts: number; readonly error: ErrorData }
  /** It stays held, and is about to run alone. Storing `attempts` first is what makes a crash count. */
  | { readonly kind: "start"; readonly position: number; readonly attempts: number };

/**
 * An open circuit has refused a signal, and will refuse all that are like it. So the store sets it aside, and after
 * `delay` delivers just one of that circuit's, as a probe: the newest of those that were `tried` least. Once a signal
 * that was set aside gets any other outcome, more of them are due.
 */
export interface Refusal {
  /** Names the circuit, in up to 200 characters. */
  readonly circuit: string;
  /** The signal was sent as a probe, and failed. */
  readonly tried: boolean;
  /** The longest that it may be set aside, in milliseconds. */
  readonly atMost: number;
}

/** The store's answer to an {@link ExchangeRequest}. */
export interface ExchangeResult {
  /** At most `limit` new claims. */
  readonly deliveries: readonly Delivery[];
  /** The positions in `held` or `outcomes` that are no longer this consumer's. */
  readonly lost: readonly number[];
  /** When another exchange may find more with no call of `wake`, in milliseconds. Absent for never. */
  readonly wakeIn?: number | undefined;
  /** If asked for: every matching signal up to this position is `done` or `dead`, whoever handled it. */
  readonly settledThrough?: number | undefined;
  /** The subscription is no longer the one that was joined, so there will be no more deliveries. */
  readonly ended?: "updated" | "removed" | undefined;
  /** It is paused for all, so there are no deliveries. The bus hands back what it has not started. */
  readonly paused?: boolean | undefined;
  /**
   * It has been sought since this consumer's last answer, so no claim from before counts any more. The bus aborts their
   * handlers, and never reports a late success for them. It lists those that are not `lost` as held until they stop.
   */
  readonly sought?: boolean | undefined;
  /** With `selection` or `limits`: what holds for all, if another consumer has set other options than this one did. */
  readonly common?: CommonOptions | undefined;
}

/** A claimed signal. */
export interface Delivery {
  readonly record: LogRecord;
  /** The attempts that it has used. */
  readonly attempts: number;
  /**
   * How many leases on it have run out since its last `retry`. Above 0 it may be what killed a process, and it is
   * delivered alone: only to a consumer that holds nothing, which gets nothing more while it holds this. With
   * `wideRecovery` that is so only above 1.
   */
  readonly crashes: number;
  /** With `failures`: how many milliseconds ago it first `failed`. A redrive forgets that. */
  readonly failingFor?: number | undefined;
}
