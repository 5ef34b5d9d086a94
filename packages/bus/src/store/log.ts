import type { Signal } from "@sig/core";

/** Which signals to read. */
export interface LogQuery {
  /** Positions above this one… */
  readonly after: number;
  /** …up to and including this one. By default, the head. */
  readonly through?: number | undefined;
  /** Only types that match one of these, as `createMatcher` decides. */
  readonly patterns: readonly string[];
  /** At most this many. */
  readonly limit: number;
  /** Only signals with this id. */
  readonly id?: string | undefined;
  /** Only signals with this `correlationid`, or with none and this id: the first of the chain. */
  readonly correlationId?: string | undefined;
}

/** A part of the answer to a {@link LogQuery}. */
export interface LogPage {
  readonly records: readonly LogRecord[];
  /** How far the log was searched. The next page is `after` this. */
  readonly through: number;
  /** Whether the search reached the end of the query's range. */
  readonly done: boolean;
}

/** A stored signal, or the bytes of one that cannot be decoded and the reason. Its members may be getters. */
export type LogRecord =
  | { readonly position: number; readonly signal: Signal }
  | { readonly position: number; readonly signal?: undefined; readonly raw: Uint8Array; readonly error: unknown };

/** How much of its log a durable store keeps. It never removes what a subscription still needs. */
export interface Retention {
  /** Removes signals stored more than this many milliseconds ago. */
  readonly maxAge?: number | undefined;
  /** Removes all but about this many of the newest signals. */
  readonly maxCount?: number | undefined;
}
