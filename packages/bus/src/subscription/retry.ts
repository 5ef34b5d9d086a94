import { MAX_DURATION } from "@sig/core/internal";
import type { Refusal } from "../store/consumer.js";
import type { Settings } from "./options.js";

export type RetryPolicy = Pick<
  Settings,
  "maxAttempts" | "retryInterval" | "backoff" | "maxRetryInterval" | "retrySchedule" | "giveUpAfter"
>;

/** What follows a failed attempt. `attempts` is how many are now used. */
export type Verdict =
  | { readonly kind: "retry"; readonly attempts: number; readonly delay: number; readonly refusal?: Refusal }
  | { readonly kind: "dead"; readonly attempts: number };

const JITTER = 0.2;
/** A signal that is set aside comes back by itself after this long, in case its circuit's probe is refused for ever. */
const LONGEST_ASIDE = 3_600_000;

/** What else is known of a failure. */
interface Circumstances {
  /** How long ago the signal first failed, unless this is the first time. */
  readonly failingFor?: number | undefined;
  /** It has failed together with others, and may not be to blame. */
  readonly inCompany?: boolean | undefined;
}

/** Decides from whatever was thrown on attempt number `attempt`. `random` is from 0 to 1. */
export function afterFailure(
  thrown: unknown,
  attempt: number,
  policy: RetryPolicy,
  random: number,
  { failingFor, inCompany }: Circumstances = {},
): Verdict {
  const hints = hintsOf(thrown);
  // The destination was not tried, so this says nothing about the signal.
  const refused = hints.code === "circuit_open";
  const attempts = refused ? attempt - 1 : attempt;
  // What was closed here, as in a shutdown, may be open in the process that takes over.
  const final = hints.retryable === false && hints.code !== "closed";
  const timeLeft = (policy.giveUpAfter ?? Number.POSITIVE_INFINITY) - (failingFor ?? 0);
  const spent = !refused && (final || attempt >= policy.maxAttempts);
  if (!inCompany && (spent || (failingFor !== undefined && timeLeft <= 0))) return { kind: "dead", attempts };

  const delay = Math.ceil(Math.min(MAX_DURATION, waitAfter(hints, attempt, policy) * (1 + JITTER * random)));
  const { circuit, tried } = hints;
  if (!refused || typeof circuit !== "string" || !/^[^\p{Cc}\p{Cs}]{1,200}$/u.test(circuit)) {
    return { kind: "retry", attempts, delay };
  }
  const refusal = { circuit, tried: tried === true, atMost: Math.min(LONGEST_ASIDE, Math.max(0, timeLeft)) };
  return { kind: "retry", attempts, delay, refusal };
}

function waitAfter({ code, reason, retryAfter }: Hints, attempt: number, policy: RetryPolicy): number {
  const planned = plannedWait(attempt, policy);
  if (typeof retryAfter !== "number" || !(retryAfter >= 0)) return planned;
  // A receiver's Retry-After may be 0, or a date just past, which would spend every attempt in a moment.
  const onlyLengthens = policy.retrySchedule !== undefined || reason === "http_status" || code === "http_status";
  return onlyLengthens && code !== "circuit_open" ? Math.max(planned, retryAfter) : retryAfter;
}

function plannedWait(attempt: number, policy: RetryPolicy): number {
  const { retrySchedule, retryInterval, maxRetryInterval, backoff } = policy;
  // A refusal uses no attempt, so it may come after the last of the waits.
  if (retrySchedule !== undefined) return retrySchedule[attempt - 1] ?? retrySchedule.at(-1) ?? retryInterval;
  const cap = Math.max(maxRetryInterval, retryInterval);
  return retryInterval === 0 ? 0 : Math.min(cap, retryInterval * backoff ** (attempt - 1));
}

type Hints = Partial<Record<"code" | "retryable" | "retryAfter" | "reason" | "circuit" | "tried", unknown>>;

/** By shape and not by class, so that any library's error can carry them. */
export function hintsOf(thrown: unknown): Hints {
  try {
    const { code, retryable, retryAfter, details } = thrown as Hints & { details?: Hints };
    return { code, retryable, retryAfter, reason: details?.reason, circuit: details?.circuit, tried: details?.tried };
  } catch {
    return {};
  }
}
