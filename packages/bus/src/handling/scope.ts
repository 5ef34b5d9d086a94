// Browsers have neither the module nor any context to keep.
const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");

/**
 * Node 24 replaces the context when a call enters another, and a scope puts the old one back. Before that, or with
 * `--no-async-context-frame`, it is written into the scope, which therefore must not be used twice.
 */
const SCOPES_RESTORE =
  hooks !== undefined &&
  Number.parseInt(process.versions.node, 10) >= 24 &&
  !("_propagate" in hooks.AsyncLocalStorage.prototype || "Bun" in globalThis || "Deno" in globalThis);

/**
 * Binds a user's function to the `AsyncLocalStorage` context of this call. Otherwise it would run in that of whichever
 * request happened to wake the bus. What one call enters reaches no other.
 */
export function inThisContext<First, Second, Result>(
  call: (first: First, second: Second) => Result,
): (first: First, second: Second) => Result {
  if (hooks === undefined) return call;
  const { AsyncResource } = hooks;
  const origin = new AsyncResource("sig.subscriber");
  if (SCOPES_RESTORE) return (first, second) => origin.runInAsyncScope(call, undefined, first, second);
  const inOwnScope = (first: First, second: Second): Result =>
    new AsyncResource("sig.call").runInAsyncScope(call, undefined, first, second);
  return (first, second) => origin.runInAsyncScope(inOwnScope, undefined, first, second);
}
