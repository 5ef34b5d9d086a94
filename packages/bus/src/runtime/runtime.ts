import type { Catalog, Handler, HandlerContext, Middleware, SigError, Signal } from "@sig/core";
import { runHooks } from "@sig/core/internal";
import type { Interests } from "../definitions/interests.js";
import { inThisContext } from "../handling/scope.js";
import type { StoreCapabilities, StoreConnection } from "../store/store.js";
import type { Conditions } from "./conditions.js";
import type { Events } from "./events.js";

/** What the parts of one bus share. */
export interface Runtime {
  readonly connection: StoreConnection<unknown>;
  readonly capabilities: StoreCapabilities;
  /** The error for what the store does not offer. `what` completes "the store cannot …". */
  unsupported(what: string): SigError;
  readonly catalog: Catalog | undefined;
  readonly interests: Interests;
  readonly middleware: readonly Middleware[];
  readonly events: Events;
  readonly conditions: Conditions;
  /** To be called when the bus has got a listener or a subscription. */
  readonly joined: () => void;
}

/** A handler inside the `handle` hooks, if there are any, and bound to the context of this call. */
export function withMiddleware<Context extends HandlerContext>(
  runtime: Runtime,
  handler: Handler<never, Context>,
): Handler<Signal, Context> {
  // The pattern and the catalog are what make a signal fit the handler's type.
  const inner = handler as Handler<Signal, Context>;
  const hooks = runtime.middleware.filter((middleware) => middleware.handle);
  if (hooks.length === 0) return inThisContext(inner);
  return inThisContext((signal, context) =>
    runHooks(
      "handle",
      hooks,
      signal,
      (middleware, value, next) => middleware.handle?.(value, context, next),
      (value) => inner(value, context),
    ),
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
