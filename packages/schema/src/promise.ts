import { SigError } from "@sig/core";

/**
 * Whether an answer is a promise, of whichever realm or library. Nobody will wait for one, so this also keeps its
 * rejection from ending the process.
 */
export function isAbandonedPromise(answer: unknown): answer is PromiseLike<unknown> {
  if (typeof (answer as PromiseLike<unknown> | null | undefined)?.then !== "function") return false;
  Promise.resolve(answer).catch(() => {});
  return true;
}

/** Throws if `answer` is a promise. `what` is the schema, the rule or the upcast that gave it. */
export function refusePromise(answer: unknown, what: string): void {
  if (isAbandonedPromise(answer)) throw asynchronous(what);
}

export function asynchronous(what: string): SigError {
  const advice = "signals are validated synchronously, so do such work before create, or in the handler";
  return new SigError("invalid_schema", `${what} is asynchronous: ${advice}`);
}
