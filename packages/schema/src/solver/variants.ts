import { isPlainObject } from "../data/plain.js";

// Code cannot be reasoned about, but it can be tried.

const [EARLY, LATE] = ["2025-01-01T00:00:00Z", "2027-01-01T00:00:00Z"];
const TEXTS = ["", "b", "ab", "1", EARLY, LATE];
const NUMBERS = [0, 1, 2, -1, 10, 1000];

/** Values that differ from this one in one place. */
export function* variantsOf(value: unknown): Generator<unknown> {
  if (typeof value === "string") yield* [`${value}a`, ...TEXTS];
  else if (typeof value === "number") yield* [value + 1, value - 1, ...NUMBERS];
  else if (typeof value === "bigint") yield* NUMBERS.map(BigInt);
  else if (typeof value === "boolean") yield !value;
  else if (value instanceof Date) yield* [new Date(EARLY), new Date(LATE)];
  else if (Array.isArray(value)) {
    if (value.length > 0) yield [...value, value.at(-1)];
    for (const [index, item] of value.entries()) for (const other of variantsOf(item)) yield value.with(index, other);
  } else if (isPlainObject(value)) {
    for (const [key, item] of Object.entries(value))
      for (const other of variantsOf(item)) yield { ...value, [key]: other };
  }
}
