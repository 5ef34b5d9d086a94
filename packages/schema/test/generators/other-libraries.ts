import { type } from "arktype";
import * as valibot from "valibot";
import { NAMES, NUMBERS } from "./values.js";
import { REFINEMENTS } from "./zod-schemas.js";

// The recipes of the Zod generator, as near as each library comes to them.

const v = { ...valibot };
const PATTERNS = [/^a/, /^[a-c]+$/i, /^.$/, /^.$/u];
const keysOf = (parts, seed) => parts.map((_, index) => NAMES[index + (seed >> 1)]);

export function buildValibot({ type, seed, parts, steps, wrappers }) {
  const built = parts.map(buildValibot);
  const [first, second] = built;
  const others = steps.findLast(([name]) => name !== "partial")?.[0];
  const makers = {
    enum: () => v.picklist(["a", "b", "c", "ab"].slice(seed)),
    literal: () => v.literal(["a", 1, true, 2][seed]),
    coerce: () => v.pipe(v.unknown(), v.transform(String), v.maxLength(seed)),
    object: () =>
      (({ strict: v.strictObject, passthrough: v.looseObject })[others] ?? v.object)(
        Object.fromEntries(keysOf(parts, seed).map((name, index) => [name, built[index]])),
      ),
    array: () => v.array(first),
    tuple: () => v.tuple([first, second]),
    record: () =>
      v.record([v.string(), v.string(), v.pipe(v.string(), v.maxLength(1)), v.picklist(["a", "b"])][seed], first),
    union: () => v.union(built),
    tagged: () =>
      v.variant("a", [v.object({ a: v.literal("a"), b: first }), v.object({ a: v.literal("b"), b: second })]),
    intersection: () => v.objectWithRest({ a: first }, second),
  };
  const isNumber = type === "number";
  const actions = {
    min: (n) => (isNumber ? v.minValue(NUMBERS[n]) : v.minLength(n)),
    max: (n) => (isNumber ? v.maxValue(NUMBERS[n]) : v.maxLength(n)),
    gt: (n) => v.gtValue(NUMBERS[n]),
    lt: (n) => v.ltValue(NUMBERS[n]),
    length: v.length,
    int: () => v.integer(),
    regex: (n) => v.regex(PATTERNS[n]),
    startsWith: () => v.startsWith("a"),
    endsWith: () => v.nonEmpty(),
    datetime: () => v.isoTimestamp(),
    multipleOf: (n) => v.multipleOf(n + 1),
  };
  const wrap = {
    default: (schema, n) => v.nullish(schema, ["a", 1, true, {}][n]),
    refine: (schema, n) => v.pipe(schema, v.check(REFINEMENTS[n % 2])),
    catch: (schema) => v.fallback(schema, "a"),
    readonly: (schema) => v.pipe(schema, v.readonly()),
  };
  const checks = type === "object" ? [] : steps.map(([name, n]) => actions[name]?.(n) ?? v[name]());
  const base = (makers[type] ?? v[type])();
  return wrappers.reduce(
    (schema, [name, n]) => (wrap[name] ? wrap[name](schema, n) : v[name](schema)),
    checks.length > 0 ? v.pipe(base, ...checks) : base,
  );
}

/** It throws for a recipe that nothing satisfies, as ArkType does. */
export function buildArkType({ type: name, seed, parts, steps, wrappers }) {
  const built = parts.map(buildArkType);
  const [first, second] = built;
  const isOptional = (index) => parts[index].wrappers.some(([wrapper]) => wrapper === "optional");
  const makers = {
    enum: () => type.enumerated(...["a", "b", "c", "ab"].slice(seed)),
    literal: () => type.unit(["a", 1, true, null][seed]),
    coerce: () => type("string.numeric.parse"),
    date: () => type("Date"),
    object: () =>
      type(
        Object.fromEntries(
          keysOf(parts, seed).map((key, index) => [key + (isOptional(index) ? "?" : ""), built[index]]),
        ),
      ),
    array: () => first.array(),
    tuple: () => type(seed === 0 ? [first, "...", second.array()] : [first, isOptional(1) ? [second, "?"] : second]),
    record: () => type({ "[string]": first }),
    union: () => first.or(second),
    tagged: () => type({ a: "'a'", b: first }).or({ a: "'b'", b: second }),
    intersection: () => type({ a: first }).and({ [NAMES[seed]]: second }),
  };
  const isNumber = name === "number";
  const apply = {
    min: (t, n) => (isNumber ? t.atLeast(NUMBERS[n]) : t.atLeastLength(n)),
    max: (t, n) => (isNumber ? t.atMost(NUMBERS[n]) : t.atMostLength(n)),
    gt: (t, n) => t.moreThan(NUMBERS[n]),
    lt: (t, n) => t.lessThan(NUMBERS[n]),
    length: (t, n) => t.exactlyLength(n),
    int: (t) => t.divisibleBy(1),
    multipleOf: (t, n) => t.divisibleBy(n + 1),
    regex: (t, n) => t.matching(PATTERNS[n]),
    email: (t) => t.and("string.email"),
    url: (t) => t.and("string.url"),
    strict: (t) => t.onUndeclaredKey("reject"),
    passthrough: (t) => t.onUndeclaredKey("delete"),
    partial: (t) => t.partial(),
    nullable: (t) => t.or("null"),
    refine: (t, n) => t.narrow(REFINEMENTS[n % 2]),
  };
  return [...steps, ...wrappers].reduce((t, [step, n]) => apply[step]?.(t, n) ?? t, makers[name]?.() ?? type(name));
}
