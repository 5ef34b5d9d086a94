import { SigError } from "@sig/core";
import PQueue from "p-queue";
import type { Target } from "./adapter.js";
import { circuitName } from "./breaker/circuit.js";

/** A target that did not get the signal. */
export interface BatchFailure {
  /** Its place in the list of targets. */
  readonly index: number;
  readonly error: SigError;
}

/** How a delivery to many targets went. */
export interface BatchResult {
  /** How many targets got the signal. */
  readonly delivered: number;
  /** All the others, in the order of the list. */
  readonly failures: readonly BatchFailure[];
}

/** Tries one target, and resolves to its error if it has one. */
export type Attempt = (target: Target) => Promise<SigError | undefined>;

/** Tries every target at once. Rejects, once all have ended, if any failed. */
export async function fanOut(targets: readonly Target[], attempt: Attempt): Promise<void> {
  const errors = await Promise.all(targets.map(attempt));
  const failures = errors.flatMap((error, index) => (error ? [{ index, error }] : []));
  if (failures.length > 0) throw combine(failures, targets.length);
}

/** Tries every target: each batch one target at a time, and at most `concurrency` batches at once. */
export async function fanOutInBatches(
  targets: readonly Target[],
  attempt: Attempt,
  batchSize: number,
  concurrency: number,
): Promise<BatchResult> {
  const failures: BatchFailure[] = [];
  const queue = new PQueue({ concurrency });
  for (let start = 0; start < targets.length; start += batchSize) {
    await queue.onSizeLessThan(concurrency);
    void queue.add(async () => {
      for (const [offset, target] of targets.slice(start, start + batchSize).entries()) {
        const error = await attempt(target);
        if (error) failures.push({ index: start + offset, error });
      }
    });
  }
  await queue.onIdle();
  return { delivered: targets.length - failures.length, failures: failures.sort((a, b) => a.index - b.index) };
}

const FAILURES_IN_MESSAGE = 3;
/** Callers act on these codes, so one that every failure has becomes the code of the whole. */
const SHARED_CODES = ["aborted", "circuit_open", "closed", "timeout"];

function combine(failures: readonly BatchFailure[], total: number): SigError {
  const errors = failures.map(({ error }) => error);
  const lines = failures.slice(0, FAILURES_IN_MESSAGE).map(({ index, error }) => `[${index}] ${error.message}`);
  if (failures.length > lines.length) lines.push(`and ${failures.length - lines.length} more`);
  const summary = `${failures.length} of ${total} targets failed`;
  const shared = SHARED_CODES.find((code) => errors.every((error) => error.code === code));
  return new SigError(shared ?? "dispatch_failed", `${summary}: ${lines.join("; ")}`, {
    details: {
      ...(shared === "circuit_open" && jointCircuit(errors)),
      delivered: total - failures.length,
      failures: failures.map(({ index, error: { code, message, details, retryable, retryAfter } }) => ({
        index,
        error: { code, message, details, retryable, retryAfter },
      })),
    },
    cause: new AggregateError(errors, summary),
    retryable: errors.some((error) => error.retryable),
    retryAfter: errors.reduce((longest, error) => Math.max(longest, error.retryAfter ?? 0), 0) || undefined,
  });
}

/** Names the circuits that refused as one, so that a subscription can set the signal aside behind them. */
function jointCircuit(errors: readonly SigError[]): object {
  const names = [...new Set(errors.map(({ details }) => details.circuit))].sort();
  const tried = errors.some(({ details }) => details.tried === true);
  return { circuit: names.length === 1 ? names[0] : circuitName(names.join()), ...(tried && { tried }) };
}
