import { sampleOf } from "../shape/samples.js";
import {
  type All,
  ANYTHING,
  all,
  among,
  any,
  bound,
  constant,
  each,
  items,
  type Kind,
  kind,
  matching,
  NOTHING,
  not,
  type Shape,
} from "../shape/shape.js";
import { exactlyOne } from "../shape/tags.js";
import { isAnnotation } from "./dialect.js";
import { evaluatorsOf } from "./evaluators.js";
import { isNested, itemsOf, type Schema, type SchemaObject, targetOf, toRegExp } from "./schema.js";
import { type ReadShape, unevaluatedItems, unevaluatedProperties } from "./unevaluated-shape.js";

/** The formats that are asserted. */
export type Formats = ReadonlyMap<string, Format>;

/** `own` is the user's function behind it. One that has none is known by its name. */
export type Format = ((value: string) => boolean) & { readonly own?: object };

/** Reads the subschemas of one document. */
export function shapeReader(root: Schema, formats: Formats): ReadShape {
  const shapes = new Map<SchemaObject, Shape>();

  function read(schema: Schema | undefined): Shape {
    if (typeof schema !== "object") return schema === false ? NOTHING : ANYTHING;
    const known = shapes.get(schema);
    if (known) return known;
    if (Object.keys(schema).length === 0) return ANYTHING;
    const examples = [...(schema.examples ?? []), ...("default" in schema ? [schema.default] : [])];
    const isOpen = [schema.additionalProperties, schema.unevaluatedProperties].some(takesAnything);
    const shape: All = { op: "all", of: [], listsProperties: schema.properties !== undefined, isOpen, examples };
    shapes.set(schema, shape);
    const { unevaluatedProperties: otherProperties, unevaluatedItems: otherItems } = schema;
    const parts = [
      ...ofType(schema),
      ...ofScalars(schema, formats),
      ...ofObjects(schema, read),
      ...ofArrays(schema, read),
      ...ofCombinations(schema, read),
      read(schema.$ref === undefined ? true : targetOf(schema.$ref, root)),
      otherProperties === undefined || takesAnything(otherProperties)
        ? ANYTHING
        : unevaluatedProperties(evaluatorsOf(schema, "unevaluatedProperties", root), read(otherProperties), read),
      otherItems === undefined
        ? ANYTHING
        : unevaluatedItems(evaluatorsOf(schema, "unevaluatedItems", root), read(otherItems), read),
    ];
    for (const part of parts) if (part !== ANYTHING) shape.of.push(part);
    return shape;
  }

  return read;
}

function takesAnything(schema: Schema | undefined): boolean {
  return schema === true || (typeof schema === "object" && Object.keys(schema).every(isAnnotation));
}

function* ofType(schema: SchemaObject): Generator<Shape> {
  if (schema.type !== undefined) {
    const types = [schema.type].flat();
    yield kind(...types.map((type) => (type === "integer" ? "number" : type) as Kind));
    if (types.includes("integer") && !types.includes("number")) yield { op: "multiple", step: 1 };
  }
  if ("const" in schema) yield constant(schema.const);
  if (schema.enum) {
    yield any(among(schema.enum.filter((value) => !isNested(value))), ...schema.enum.filter(isNested).map(constant));
  }
}

function* ofScalars(schema: SchemaObject, formats: Formats): Generator<Shape> {
  yield bound("value", ">=", schema.minimum);
  yield bound("value", ">", schema.exclusiveMinimum);
  yield bound("value", "<=", schema.maximum);
  yield bound("value", "<", schema.exclusiveMaximum);
  if (schema.multipleOf !== undefined) yield { op: "multiple", step: schema.multipleOf };
  yield bound("characters", ">=", schema.minLength);
  yield bound("characters", "<=", schema.maxLength);
  if (schema.pattern !== undefined) yield matching(toRegExp(schema.pattern));
  const { format = "" } = schema;
  const test = formats.get(format);
  if (test === undefined) return;
  const passes = (value: unknown): boolean => Boolean(test(value as string));
  yield {
    op: "test",
    identify: (name) => (test.own ? name(test.own) : `format ${format}`),
    label: `the format ${format}`,
    kind: "string",
    passes,
    sample: sampleOf(format),
  };
}

function* ofObjects(schema: SchemaObject, read: ReadShape): Generator<Shape> {
  const required = (name: string): Shape => ({ op: "required", name });
  yield* (schema.required ?? []).map(required);
  const named = Object.entries(schema.properties ?? {});
  for (const [name, value] of named) yield { op: "property", name, value: read(value) };
  const covered = [among(named.map(([name]) => name))];
  for (const [pattern, value] of Object.entries(schema.patternProperties ?? {})) {
    const keys = matching(toRegExp(pattern));
    covered.push(keys);
    yield each(keys, read(value));
  }
  const others = read(schema.additionalProperties);
  if (others !== ANYTHING && !takesAnything(schema.additionalProperties)) yield each(not(any(...covered)), others);
  if (schema.propertyNames !== undefined) yield each(not(read(schema.propertyNames)), NOTHING);
  yield bound("properties", ">=", schema.minProperties);
  yield bound("properties", "<=", schema.maxProperties);
  for (const [name, dependent] of Object.entries(schema.dependencies ?? {})) {
    const then = Array.isArray(dependent) ? all(...dependent.map(required)) : read(dependent);
    yield any(not(all(kind("object"), required(name))), then);
  }
}

function* ofArrays(schema: SchemaObject, read: ReadShape): Generator<Shape> {
  const [prefix, rest] = itemsOf(schema);
  yield items(prefix.map(read), read(rest));
  yield bound("items", ">=", schema.minItems);
  yield bound("items", "<=", schema.maxItems);
  if (schema.uniqueItems) yield { op: "unique" };
  if (schema.contains === undefined) return;
  const { minContains = 1, maxContains } = schema;
  const value = read(schema.contains);
  if (minContains > 0) yield { op: "contains", count: minContains, value };
  if (maxContains !== undefined) yield not(all(kind("array"), { op: "contains", count: maxContains + 1, value }));
}

function* ofCombinations(schema: SchemaObject, read: ReadShape): Generator<Shape> {
  yield* (schema.allOf ?? []).map(read);
  if (schema.anyOf) yield any(...schema.anyOf.map(read));
  if (schema.oneOf) yield exactlyOne(schema.oneOf.map(read));
  if (schema.not !== undefined) yield not(read(schema.not));
  if (schema.if === undefined) return;
  yield any(not(read(schema.if)), read(schema.then));
  yield any(read(schema.if), read(schema.else));
}
