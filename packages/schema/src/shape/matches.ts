import { isMultiple } from "../decimal.js";
import { firstRepeat } from "../json-text.js";
import { REWRITES } from "./rewrites.js";
import type { Atom, Bound, Kind, Measure, Shape } from "./shape.js";

export function kindOf(value: unknown): Kind {
  if (value === null) return "null";
  const type = typeof value;
  if (type === "string" || type === "number" || type === "boolean" || type === "bigint") return type;
  if (Array.isArray(value)) return "array";
  if (value instanceof Date) return "date";
  return Object.prototype.toString.call(value) === "[object Object]" ? "object" : "other";
}

const MEASURED: Readonly<Record<Measure, Kind>> = {
  value: "number",
  characters: "string",
  units: "string",
  items: "array",
  properties: "object",
};

/** The kind of value that an atom speaks of, or nothing if it speaks of all. */
export function subjectOf(atom: Atom): Kind | undefined {
  switch (atom.op) {
    case "kind":
    case "enum":
      return undefined;
    case "test":
      return atom.kind;
    case "bound":
      return MEASURED[atom.measure];
    case "multiple":
      return "number";
    case "rewritten":
      return "string";
    case "required":
    case "property":
    case "each":
      return "object";
    default:
      return "array";
  }
}

/** Whether a value is in a shape. */
export function matches(shape: Shape, value: unknown): boolean {
  if (shape.op === "all") return shape.of.every((part) => matches(part, value));
  if (shape.op === "any") return shape.of.some((branch) => matches(branch, value));
  if (shape.op === "not") return !matches(shape.of, value);
  const subject = subjectOf(shape);
  return (subject !== undefined && subject !== kindOf(value)) || holds(shape, value);
}

function holds(atom: Atom, value: unknown): boolean {
  const object = value as Readonly<Record<string, unknown>>;
  const array = value as readonly unknown[];
  switch (atom.op) {
    case "kind":
      return atom.kinds.includes(kindOf(value));
    case "enum":
      return atom.values.has(value);
    case "bound":
      return isWithin(atom, measure(atom.measure, value));
    case "multiple":
      return isMultiple(value as number, atom.step);
    case "test":
      return atom.passes(value);
    case "rewritten":
      return matches(atom.result, REWRITES[atom.by].apply(value as string));
    case "required":
      return Object.hasOwn(object, atom.name);
    case "property":
      return !Object.hasOwn(object, atom.name) || matches(atom.value, object[atom.name]);
    case "each":
      return Object.keys(object).every((key) => !matches(atom.keys, key) || matches(atom.value, object[key]));
    case "item":
      return atom.index >= array.length || matches(atom.value, array[atom.index]);
    case "items":
      return array.every((item, index) => index < atom.from || matches(atom.value, item));
    case "contains":
      return array.filter((item) => matches(atom.value, item)).length >= atom.count;
    case "unique":
      return firstRepeat(array) === undefined;
  }
}

function measure(what: Measure, value: unknown): number {
  if (what === "value") return value as number;
  if (what === "characters") return [...(value as string)].length;
  return what === "properties" ? Object.keys(value as object).length : (value as { length: number }).length;
}

function isWithin({ relation, limit }: Bound, size: number): boolean {
  if (size === limit) return relation.endsWith("=");
  return size > limit === relation.startsWith(">");
}
