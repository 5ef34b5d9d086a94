import type { Namer } from "./shape.js";

/** Gives what decides how one of a library's objects or functions behaves, or nothing for one that it does not know. */
export type Behaviour = (value: object) => unknown;

/** Text that two values share only if they behave alike. Code counts as alike if `name` calls it the same. */
export function fingerprint(root: unknown, behaviourOf: Behaviour, name: Namer): string {
  const numbers = new Map<object, number>();

  function write(value: unknown): string {
    if (value === null || (typeof value !== "object" && typeof value !== "function")) {
      return `${typeof value} ${JSON.stringify(String(value))}`;
    }
    if (value instanceof RegExp || value instanceof Date) return write(String(value instanceof Date ? +value : value));
    if (numbers.has(value)) return `#${numbers.get(value)}`;
    const behaviour = behaviourOf(value);
    if (typeof value === "function" && behaviour === undefined) return name(value);
    numbers.set(value, numbers.size);
    if (behaviour !== undefined) return write(behaviour);
    if (Array.isArray(value)) return `[${value.map(write)}]`;
    if (Object.getPrototypeOf(value) !== Object.prototype) return name(value);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{${entries.map(([key, item]) => JSON.stringify(key) + write(item))}}`;
  }

  return write(root);
}
