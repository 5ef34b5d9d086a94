import { type Middleware, SigError, type Signal } from "@sig/core";
import { runHooks } from "@sig/core/internal";
import { type Events, handlerFailed } from "../runtime/events.js";

/**
 * Passes signals through the `publish` hooks to `last` before it returns, or throws. What it returns resolves when the
 * hooks have finished. By then there is no caller to tell, so what they throw later is reported.
 */
export function runHooksSync(
  hooks: readonly Middleware[],
  given: readonly Signal[],
  last: (signals: readonly Signal[]) => void,
  events: Events,
): Promise<void> {
  let isWritten = false;
  let failure: { readonly error: unknown } | undefined;
  function noting<Answer>(run: () => Answer): Answer {
    try {
      return run();
    } catch (error) {
      failure = { error };
      throw error;
    }
  }

  const finished = runHooks(
    "publish",
    hooks,
    given,
    (middleware, signals, next) => noting(() => middleware.publish?.(signals, next)),
    (signals) => {
      if (failure !== undefined) throw failure.error;
      noting(() => last(signals));
      isWritten = true;
    },
  );
  if (!isWritten) failure ??= { error: tooLate() };
  const thrown = failure;
  const reported = finished.catch((error: unknown) => {
    if (error !== thrown?.error) events.report(handlerFailed("a publish middleware", error));
  });
  if (thrown !== undefined) throw thrown.error;
  return reported;
}

function tooLate(): SigError {
  return new SigError(
    "middleware_failed",
    "publishInSync: a publish middleware did not call next at once, and a synchronous transaction cannot wait for it",
  );
}
