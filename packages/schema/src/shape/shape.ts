import type { RewriteName } from "./rewrites.js";

/**
 * The set of values that a schema accepts, as a formula. Every back end is brought to this form, and the compatibility
 * checker knows no other. Shapes may form cycles, through a property or an item.
 */
export type Shape =
  All | { readonly op: "any"; readonly of: readonly Shape[] } | { readonly op: "not"; readonly of: Shape } | Atom;

export interface All {
  readonly op: "all";
  readonly of: Shape[];
  /** Marks an object schema that lists its properties, even if the list is empty. */
  readonly listsProperties?: boolean | undefined;
  /** Marks one that also says that it takes any other property. */
  readonly isOpen?: boolean | undefined;
  /** Names what the exported JSON Schema does not say of this shape, as in "a refinement". */
  readonly unexpressed?: string | undefined;
  /** Values that are worth trying. */
  readonly examples?: readonly unknown[] | undefined;
}

/** An atom that speaks of one kind of value holds for every value of another kind. */
export type Atom =
  | { readonly op: "kind"; readonly kinds: readonly Kind[] }
  | { readonly op: "enum"; readonly values: ReadonlySet<unknown> }
  | Bound
  | { readonly op: "multiple"; readonly step: number }
  | Test
  | { readonly op: "rewritten"; readonly by: RewriteName; readonly result: Shape }
  | { readonly op: "required"; readonly name: string }
  | { readonly op: "property"; readonly name: string; readonly value: Shape }
  | Each
  | { readonly op: "item"; readonly index: number; readonly value: Shape }
  | { readonly op: "items"; readonly from: number; readonly value: Shape }
  | Contains
  | { readonly op: "unique" };

/** `date`, `bigint` and `other` (a `Map`, say) are not JSON, but a signal's data keeps them. */
export type Kind = "null" | "boolean" | "number" | "string" | "array" | "object" | "date" | "bigint" | "other";

export const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "null", "object", "array"];
export const EVERY_KIND: readonly Kind[] = [...JSON_KINDS, "date", "bigint", "other"];

/** `characters` are code points, and `units` are UTF-16 code units. */
export type Measure = "value" | "characters" | "units" | "items" | "properties";

export interface Bound {
  readonly op: "bound";
  readonly measure: Measure;
  readonly relation: ">=" | ">" | "<=" | "<";
  readonly limit: number;
}

/** Names a function, or an object that cannot be looked into. */
export type Namer = (code: object) => string;

/** Code that decides. */
export interface Test {
  readonly op: "test";
  /** Two tests that give the same text decide alike, for a value that is in the rest of both their shapes. */
  readonly identify: (name: Namer) => string;
  /** Names it in a message, as in "a refinement". */
  readonly label: string;
  readonly passes: (value: unknown) => boolean;
  /** The kind that it speaks of. Without one it speaks of all. */
  readonly kind?: Kind | undefined;
  /** Matches exactly the strings that pass. */
  readonly pattern?: RegExp | undefined;
  /** Matches some strings that are likely to pass. */
  readonly sample?: RegExp | undefined;
  /** Marks a user's rule for values that the rest of its shape describes. */
  readonly isRefinement?: boolean | undefined;
  /** Marks one from a lock file, whose code is gone. `passes` may then refuse what that code took. */
  readonly isRecalled?: boolean | undefined;
}

/** Every property whose name is in `keys` has a value in `value`. */
export interface Each {
  readonly op: "each";
  readonly keys: Shape;
  readonly value: Shape;
}

/** At least `count` items are in `value`. */
export interface Contains {
  readonly op: "contains";
  readonly count: number;
  readonly value: Shape;
}

export const ANYTHING: Shape = { op: "all", of: [] };
export const NOTHING: Shape = { op: "any", of: [] };

export function all(...parts: readonly Shape[]): Shape {
  const of = parts.filter((part) => part !== ANYTHING);
  return of.length > 1 ? { op: "all", of } : (of[0] ?? ANYTHING);
}

export function any(...branches: readonly Shape[]): Shape {
  if (branches.includes(ANYTHING)) return ANYTHING;
  const of = branches.filter((branch) => branch !== NOTHING);
  return of.length > 1 ? { op: "any", of } : (of[0] ?? NOTHING);
}

export function not(shape: Shape): Shape {
  if (shape === ANYTHING) return NOTHING;
  if (shape === NOTHING) return ANYTHING;
  return shape.op === "not" ? shape.of : { op: "not", of: shape };
}

export function kind(...kinds: readonly Kind[]): Shape {
  return { op: "kind", kinds };
}

/** One of these values, none of which is an object or an array. */
export function among(values: Iterable<unknown>): Shape {
  return { op: "enum", values: new Set(values) };
}

export function bound(measure: Measure, relation: Bound["relation"], limit: number | undefined): Shape {
  return limit === undefined ? ANYTHING : { op: "bound", measure, relation, limit };
}

const patterns = new WeakMap<RegExp, Test>();

export function matching(pattern: RegExp, sample?: RegExp): Test {
  const test = patterns.get(pattern) ?? patternTest(pattern);
  patterns.set(pattern, test);
  return sample ? { ...test, sample } : test;
}

function patternTest(given: RegExp): Test {
  // Without `g`, with which a pattern would remember where it last matched.
  const pattern = new RegExp(given.source, given.flags.replace(/[gd]/g, ""));
  const text = String(pattern);
  const passes = (value: unknown): boolean => (value as string).search(pattern) >= 0;
  return { op: "test", identify: () => text, label: `the pattern ${text}`, kind: "string", passes, pattern };
}

/** The strings that are in `result` once they are trimmed, or changed in another way. */
export function rewritten(by: RewriteName, result: Shape): Shape {
  return result === ANYTHING ? result : { op: "rewritten", by, result };
}

/**
 * An object with these properties, of which it must have `required`. Any other is in `others`, or else is `"unsaid"`:
 * accepted, but not expected of a writer.
 */
export function objectOf(
  properties: readonly (readonly [string, Shape])[],
  required: Iterable<string>,
  others: Shape | "unsaid",
): Shape {
  const of: Shape[] = [
    kind("object"),
    ...[...required].map((name): Shape => ({ op: "required", name })),
    ...properties.map(([name, value]): Shape => ({ op: "property", name, value })),
  ];
  if (others !== "unsaid" && others !== ANYTHING) of.push(each(not(among(properties.map(([name]) => name))), others));
  return { op: "all", of, listsProperties: true, isOpen: others === ANYTHING };
}

export function each(keys: Shape, value: Shape): Shape {
  return { op: "each", keys, value };
}

/** The first items are in the shapes of `prefix`, one each, and all the others in `rest`. */
export function items(prefix: readonly Shape[], rest: Shape): Shape {
  const first = prefix.map((value, index): Shape => (value === ANYTHING ? value : { op: "item", index, value }));
  return all(...first, rest === ANYTHING ? rest : { op: "items", from: prefix.length, value: rest });
}

export function constant(value: unknown): Shape {
  if (Array.isArray(value)) {
    return all(
      kind("array"),
      bound("items", ">=", value.length),
      bound("items", "<=", value.length),
      items(value.map(constant), ANYTHING),
    );
  }
  if (typeof value !== "object" || value === null || value instanceof Date) return among([value]);
  const properties = Object.entries(value).flatMap(([name, item]): Shape[] => [
    { op: "required", name },
    { op: "property", name, value: constant(item) },
  ]);
  return all(kind("object"), ...properties, each(not(among(Object.keys(value))), NOTHING));
}

/** The same values as `test` alone. `likely` says where to look for one first. */
export function opaque(test: Test, likely: Shape): Shape {
  return any(all(likely, test), test);
}

export function unexpressed(what: string, shape: Shape): Shape {
  return { op: "all", of: [shape], unexpressed: what };
}

export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.op === "all" || shape.op === "any") return shape.of;
  if (shape.op === "not") return [shape.of];
  if (shape.op === "each") return [shape.keys, shape.value];
  if (shape.op === "rewritten") return [shape.result];
  return "value" in shape ? [shape.value] : [];
}

/** A shape, and all that it is a conjunction of. */
export function conjunctsOf(shape: Shape): Shape[] {
  const parts = new Set([shape]);
  for (const part of parts) if (part.op === "all") for (const inner of part.of) parts.add(inner);
  return [...parts];
}

/** A shape and all that are within it, each once. */
export function reachableFrom(root: Shape): Set<Shape> {
  const shapes = new Set([root]);
  for (const shape of shapes) for (const part of partsOf(shape)) shapes.add(part);
  return shapes;
}
