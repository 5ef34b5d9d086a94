// Browsers have neither the module nor any context to keep.
const AsyncResource = globalThis.process?.getBuiltinModule?.("node:async_hooks")?.AsyncResource;

/**
 * Binds a user's function to the `AsyncLocalStorage` context of this call. Otherwise it would run in that of whichever
 * request happened to wake the bus. Each call gets a scope of its own, so what one enters reaches no other.
 */
export function inThisContext<First, Second, Result>(
  call: (first: First, second: Second) => Result,
): (first: First, second: Second) => Result {
  if (AsyncResource === undefined) return call;
  const origin = new AsyncResource("sig.subscriber");
  const inOwnScope = (first: First, second: Second): Result =>
    new AsyncResource("sig.call").runInAsyncScope(call, undefined, first, second);
  return (first, second) => origin.runInAsyncScope(inOwnScope, undefined, first, second);
}
