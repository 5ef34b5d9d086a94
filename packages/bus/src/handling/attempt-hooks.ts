import type { AttemptInfo, AttemptOutcome } from "@sig/core";
import { handlerFailed } from "../runtime/events.js";
import { isThenable, type Runtime } from "../runtime/runtime.js";

/** Tells the `onAttempt` hooks that an attempt begins. Returns the function that tells them how it has ended. */
export type AttemptHooks = (attempt: AttemptInfo) => (outcome: AttemptOutcome) => void;

/** Nothing if no middleware has the hook, so that no attempt has to be described. */
export function attemptHooksOf({ middleware, events }: Runtime): AttemptHooks | undefined {
  const observers = middleware.filter((each) => each.onAttempt);
  if (observers.length === 0) return undefined;
  const report = (error: unknown): void => events.report(handlerFailed("an onAttempt middleware", error));
  const guarded = (call: () => unknown): unknown => {
    try {
      const result = call();
      if (isThenable(result)) result.then(undefined, report);
      return result;
    } catch (error) {
      return report(error);
    }
  };
  return (attempt) => {
    const endings = observers.map((each) => guarded(() => each.onAttempt?.(attempt))).reverse();
    return (outcome) => {
      for (const end of endings) if (typeof end === "function") guarded(() => end(outcome));
    };
  };
}
