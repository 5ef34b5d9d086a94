import { recogniseAcrossCopies } from "./across-copies.js";
import { printable } from "./internal/text.js";

/** The codes that Sig itself raises. They are stable, so match on them and not on messages. */
export type ErrorCode =
  | "aborted"
  | "backpressure"
  | "circuit_open"
  | "closed"
  | "crashed"
  | "decode_failed"
  | "dispatch_failed"
  | "encode_failed"
  | "endpoint_disabled"
  | "handler_failed"
  | "incompatible_schema"
  | "invalid_data"
  | "invalid_options"
  | "invalid_pattern"
  | "invalid_schema"
  | "invalid_signal"
  | "invalid_signature"
  | "lease_lost"
  | "limit_exceeded"
  | "middleware_failed"
  | "not_found"
  | "store_failed"
  | "subscription_conflict"
  | "timeout"
  | "unknown_subscription"
  | "unknown_type"
  | "unsupported";

/** What a {@link SigError} carries beside its code and message. */
export interface SigErrorOptions {
  /** Facts for programs and logs, as plain data. */
  readonly details?: Readonly<Record<string, unknown>> | undefined;
  /** The error underneath. */
  readonly cause?: unknown;
  /** Whether trying again may succeed. By default true, but for the codes that blame the input, and `closed`. */
  readonly retryable?: boolean | undefined;
  /** How long to wait before trying again, in milliseconds. */
  readonly retryAfter?: number | undefined;
}

const FINAL_CODES: ReadonlySet<string> = new Set<ErrorCode>([
  "decode_failed",
  "encode_failed",
  "endpoint_disabled",
  "incompatible_schema",
  "invalid_data",
  "invalid_options",
  "invalid_pattern",
  "invalid_schema",
  "invalid_signal",
  "invalid_signature",
  "limit_exceeded",
  "middleware_failed",
  "not_found",
  "subscription_conflict",
  "unknown_subscription",
  "unknown_type",
  "unsupported",
  "closed",
]);

/**
 * Every error that Sig raises. Throw your own from a handler to steer its retries:
 *
 * ```ts
 * throw new SigError("card_declined", "the card was declined", { retryable: false });
 * ```
 */
export class SigError extends Error {
  static {
    recogniseAcrossCopies(SigError, "SigError");
  }

  override readonly name: string = "SigError";
  /** A stable snake_case word: one of {@link ErrorCode}, or your own. */
  readonly code: ErrorCode | (string & {});
  /** Facts for programs and logs, as plain data. */
  readonly details: Readonly<Record<string, unknown>>;
  /** Whether trying again may succeed. When false, a subscription makes the signal a dead letter at once. */
  readonly retryable: boolean;
  /** How long to wait before trying again, in milliseconds. */
  declare readonly retryAfter?: number;

  constructor(code: ErrorCode | (string & {}), message: string, options: SigErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.details = options.details ?? {};
    this.retryable = options.retryable ?? !FINAL_CODES.has(code);
    if (options.retryAfter !== undefined) this.retryAfter = options.retryAfter;
  }
}

/** One problem with a value. */
export interface Issue {
  /** Where it is, as a JSON Pointer after `#`: `#/items/0/sku`, or `#` for the whole. */
  readonly path: string;
  /** What is wrong there. */
  readonly message: string;
}

const ISSUES_IN_MESSAGE = 10;
const PATH_IN_MESSAGE = 200;

/** A path holds keys from outside, of any length and with any character. */
function showPath(path: string): string {
  return printable(path.length > PATH_IN_MESSAGE ? `${path.slice(0, PATH_IN_MESSAGE)}…` : path);
}

/** A signal or its data is invalid. `issues` holds every problem, and the message lists the first ten. */
export class ValidationError extends SigError {
  static {
    recogniseAcrossCopies(ValidationError, "ValidationError");
  }

  override readonly name: string = "ValidationError";
  /** Every problem. For `invalid_data` the paths are relative to the data. */
  readonly issues: readonly Issue[];

  constructor(code: ErrorCode | (string & {}), summary: string, issues: readonly Issue[], options?: SigErrorOptions) {
    const lines = issues.slice(0, ISSUES_IN_MESSAGE).map(({ path, message }) => `${showPath(path)}: ${message}`);
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
    super(code, lines.length === 0 ? summary : `${summary}: ${lines.join("; ")}`, options);
    this.issues = issues;
  }
}
