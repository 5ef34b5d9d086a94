import { SigError, type Signal, type SubscriptionContext } from "@sig/core";
import type { Attempt } from "../subscription/attempt.js";
import { after } from "../timing/clock.js";
import type { Batching } from "./options.js";

/** What the handler of a batch is given beside its signals. */
export interface BatchContext<Transaction = never> {
  /** The ordinary context of each signal, at the same index. Its `fail` fails that one alone. */
  readonly contexts: readonly SubscriptionContext<Transaction>[];
  /** Fires when the work should stop: on a time-out, on a lost lease, or when the bus has closed. */
  readonly abortSignal: AbortSignal;
}

export type BatchHandler<Handled = Signal> = (signals: Handled[], batch: BatchContext) => unknown;

/** A signal in a batch. Its attempt lasts until it is resolved or rejected. */
export interface Member {
  readonly signal: Signal;
  readonly context: SubscriptionContext;
  readonly attempt: Attempt;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Calls the handler, and gives each member its outcome. Resolves when the handler has stopped or been given up on.
 * `failedTogether` is told of the members that a throw or a time-out fails, and of that error.
 */
export function runBatch(
  members: readonly Member[],
  handler: BatchHandler,
  { timeout, grace, ack }: Batching,
  failedTogether: (failed: readonly Member[], error: unknown) => void,
): Promise<void> {
  function blameAll(error: unknown): void {
    const failed = members.filter(({ attempt }) => attempt.undecided);
    for (const { attempt } of failed) attempt.inCompany = members.length > 1;
    failedTogether(failed, error);
  }

  return new Promise((over) => {
    // While there is a member, its lease's timer keeps the process alive.
    const timer = after(timeout, () => {
      const error = new SigError("timeout", `the handler did not finish its batch within ${timeout} ms`);
      blameAll(error);
      for (const { attempt } of members) attempt.abort(error);
      after(grace, over).unref?.();
    });
    timer.unref?.();

    async function call(): Promise<void> {
      try {
        await handler(
          members.map(({ signal }) => signal),
          { contexts: members.map(({ context }) => context), abortSignal: following(members) },
        );
        for (const { resolve } of members) resolve();
        // What has not been acknowledged by hand still has to time out.
        if (ack === "manual" && members.some(({ attempt }) => attempt.undecided)) return;
      } catch (error) {
        blameAll(error);
        for (const { reject } of members) reject(error);
      }
      clearTimeout(timer);
    }
    void call().then(over);
  });
}

/** Fires when any member is aborted. The handler may then leave all of them undone, so it aborts the others too. */
function following(members: readonly Member[]): AbortSignal {
  const controller = new AbortController();
  const abort = (reason: SigError): void => {
    if (controller.signal.aborted) return;
    controller.abort(reason);
    for (const { attempt } of members) attempt.abort(reason);
  };
  for (const { attempt } of members) attempt.whenAborted(abort);
  return controller.signal;
}
