import { firstDifference } from "../difference.js";
import { closedOver } from "../shape/closure.js";
import { defOf, typeOf, type ZodNode } from "./reflection.js";

/** A value that is the same each time, or the code that makes one. */
export type Fallback = { readonly value: unknown } | { readonly generator: object };

/** A function that only returns a variable, as Zod wraps a constant, or a literal that is empty or simple. */
const CONSTANT = /^\(\) ?=> ?(?:[\w.-]+|"[^"]*"|'[^']*'|\[\]|\(\{\}\))$/;

export function constantOf(make: () => unknown): Fallback {
  return CONSTANT.test(String(make)) ? { value: make() } : { generator: make };
}

/** What a `default` or a `prefault` fills in. */
export function defaultOf(node: ZodNode): Fallback {
  const def = defOf(node);
  if (!node._zod) return constantOf(def.defaultValue as () => unknown);
  // Zod 4 has a getter, behind which may be either.
  const getter = Object.getOwnPropertyDescriptor(def, "defaultValue")?.get;
  const given = getter && closedOver(getter, /typeof (\w+) ?===? ?"function"/);
  if (given) return constantOf(given as () => unknown);
  const value = def.defaultValue;
  return getter && firstDifference(value, def.defaultValue) ? { generator: getter } : { value };
}

/** What a function makes anew each time is no default that a reader of the documentation could rely on. */
export function hasGeneratedDefault(node: ZodNode): boolean {
  const type = typeOf(node);
  if (type === "catch") return "generator" in constantOf(defOf(node).catchValue as () => unknown);
  return (type === "default" || type === "prefault") && "generator" in defaultOf(node);
}
