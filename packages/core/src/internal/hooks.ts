import { SigError } from "../errors.js";
import type { Middleware } from "../middleware.js";
import { type Rule, rule } from "./options.js";

const HOOKS = ["publish", "handle", "deliver"] as const;

function isMiddleware(value: Middleware | null | undefined): boolean {
  const hooks = [...HOOKS, "onAttempt" as const].map((name) => value?.[name]).filter((hook) => hook !== undefined);
  return hooks.length > 0 && hooks.every((hook) => typeof hook === "function");
}

/** The rule for a `middleware` option. */
export const middlewareRule: Rule = rule.listOf({
  expected: "an object with a publish, handle or deliver function, or an onAttempt function",
  test: (value) => isMiddleware(value as Middleware | null | undefined),
});

/**
 * Passes `value` through one hook of each middleware, and then to `last`. `call` invokes the hook, which each of
 * `middleware` must have.
 *
 * It resolves only if `last` ran and succeeded. A hook can replace an error, but by catching one, or by not waiting for
 * `next`, it cannot make lost work look done.
 */
export async function runHooks<Value>(
  name: (typeof HOOKS)[number],
  middleware: readonly Middleware[],
  value: Value,
  call: (middleware: Middleware, value: Value, next: (changed?: Value) => Promise<void>) => unknown,
  last: (value: Value) => unknown,
  index: number = 0,
): Promise<void> {
  const current = middleware[index];
  if (current === undefined) {
    await last(value);
    return;
  }
  let rest: Promise<void> | undefined;
  let returned = false;
  try {
    await call(current, value, (changed = value) => {
      rest =
        rest === undefined && !returned
          ? runHooks(name, middleware, changed, call, last, index + 1)
          : Promise.reject(new SigError("middleware_failed", `a ${name} middleware called next twice, or too late`));
      // Awaited below. This keeps it from counting as unhandled while the hook does something else.
      rest.catch(() => {});
      return rest;
    });
  } finally {
    returned = true;
  }
  if (rest === undefined) {
    throw new SigError("middleware_failed", `a ${name} middleware returned without calling next: to refuse, throw`);
  }
  await rest;
}
