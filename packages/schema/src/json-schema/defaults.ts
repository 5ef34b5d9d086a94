import { pointer, show } from "@sig/core/internal";
import { isPlainObject } from "../data/plain.js";
import { ASSERTIONS } from "../document/dialect.js";
import {
  invalidSchema,
  isObject,
  itemsOf,
  mapSubschemas,
  type Schema,
  type SchemaObject,
  subschemasOf,
  targetOf,
  toRegExp,
} from "../document/schema.js";
import { type Formats, shapeReader } from "../document/to-shape.js";
import { matches } from "../shape/matches.js";

/** Returns a value with its defaults filled in. It copies the plain objects that it adds to, and returns the rest as it is. */
export type Fill = (value: unknown) => unknown;

/** The keywords through which defaults are filled in. Which alternative of a union a value means is never guessed. */
const FILLED: ReadonlySet<unknown> = new Set([
  "properties",
  "additionalProperties",
  "items",
  "additionalItems",
  "allOf",
]);

/** The keywords for which a filled value can fare otherwise than the one that was given. */
const SENSITIVE =
  `enum const anyOf oneOf not if dependencies minProperties maxProperties propertyNames patternProperties
  unevaluatedProperties unevaluatedItems uniqueItems contains`.split(/\s+/);

function defaultsOf(schema: SchemaObject): [string, SchemaObject][] {
  const properties = Object.entries(schema.properties ?? {});
  return properties.filter((entry): entry is [string, SchemaObject] => isObject(entry[1]) && "default" in entry[1]);
}

/** Each schema that is reached from the root through the keywords that `follows` takes, with its place. */
function reachable(
  root: Schema,
  follows: (keyword: unknown) => boolean,
): Map<SchemaObject, { place: string; children: Schema[] }> {
  const places = new Map<Schema, string>([[root, "#"]]);
  const found = new Map<SchemaObject, { place: string; children: Schema[] }>();
  for (const [schema, place] of places) {
    if (typeof schema === "boolean") continue;
    const below = subschemasOf(schema).filter(([, [keyword]]) => follows(keyword));
    const children = below.map(([child, keys]): [Schema, string] => [child, place + pointer(keys).slice(1)]);
    if (schema.$ref) children.push([targetOf(schema.$ref, root), schema.$ref]);
    for (const [child, at] of children) if (!places.has(child)) places.set(child, at);
    found.set(schema, { place, children: children.map(([child]) => child) });
  }
  return found;
}

/** Those of them that have a default, or lead to one. */
function leadingToDefaults(root: Schema, follows: (keyword: unknown) => boolean): Map<SchemaObject, string> {
  const schemas = [...reachable(root, follows)].reverse();
  const found = new Map<SchemaObject, string>();
  for (let size = -1; size !== found.size; ) {
    size = found.size;
    for (const [schema, { place, children }] of schemas) {
      if (defaultsOf(schema).length > 0 || children.some((child) => found.has(child as SchemaObject)))
        found.set(schema, place);
    }
  }
  return found;
}

/** @throws SigError `invalid_schema` for a default that its own schema refuses. */
export function defaultsFiller(root: Schema, formats: Formats): Fill | undefined {
  const places = leadingToDefaults(root, (keyword) => FILLED.has(keyword));
  const fills = new Map<Schema | undefined, Fill>();
  const fillOf = (schema: Schema | undefined): Fill | undefined =>
    places.has(schema as SchemaObject) ? (value) => (fills.get(schema) as Fill)(value) : undefined;
  for (const schema of places.keys()) {
    const inPlace = [...(schema.allOf ?? []), schema.$ref ? targetOf(schema.$ref, root) : true].map(fillOf);
    const steps = [propertiesFiller(schema, fillOf), itemsFiller(schema, fillOf), ...inPlace].filter(
      (step) => step !== undefined,
    );
    fills.set(
      schema,
      steps.reduce((first, second) => (value) => second(first(value))),
    );
  }

  const read = shapeReader(root, formats);
  for (const [schema, place] of places) {
    for (const [name, property] of defaultsOf(schema)) {
      const at = place + pointer(["properties", name, "default"]).slice(1);
      if (!matches(read(property), filledDefault(property, fills.get(property), at))) {
        throw invalidSchema(at, `${show(property.default)} is not valid for its own schema`);
      }
    }
  }
  return fills.get(root);
}

function filledDefault(property: SchemaObject, fill: Fill | undefined, place: string): unknown {
  try {
    return fill ? fill(property.default) : property.default;
  } catch {
    throw invalidSchema(place, "has itself as a default within it, so filling it in would never end");
  }
}

function propertiesFiller(
  schema: SchemaObject,
  fillOf: (schema: Schema | undefined) => Fill | undefined,
): Fill | undefined {
  const { properties = {}, patternProperties = {} } = schema;
  const defaults = new Map(defaultsOf(schema).map(([name, property]) => [name, property.default]));
  const named = Object.entries(properties)
    .map(([name, property]) => ({ name, fill: fillOf(property), fallback: defaults.get(name) }))
    .filter(({ fill, fallback }) => fill || fallback !== undefined);
  const fillOther = fillOf(schema.additionalProperties);
  if (named.length === 0 && !fillOther) return undefined;
  const patterns = Object.keys(patternProperties).map(toRegExp);

  return (value) => {
    if (!isPlainObject(value)) return value;
    const changes: [string, unknown][] = [];
    for (const { name, fill, fallback } of named) {
      const given = Object.hasOwn(value, name) ? value[name] : undefined;
      const present = given !== undefined ? given : typeof fallback === "object" ? structuredClone(fallback) : fallback;
      const filled = fill ? fill(present) : present;
      if (filled !== given) changes.push([name, filled]);
    }
    const result = changes.length === 0 ? value : { ...value, ...Object.fromEntries(changes) };
    if (!fillOther) return result;
    const isOther = (name: string): boolean =>
      !Object.hasOwn(properties, name) && !patterns.some((each) => each.test(name));
    return Object.fromEntries(
      Object.entries(result).map(([name, item]) => [name, isOther(name) ? fillOther(item) : item]),
    );
  };
}

function itemsFiller(schema: SchemaObject, fillOf: (schema: Schema | undefined) => Fill | undefined): Fill | undefined {
  const [prefix, rest] = itemsOf(schema);
  const fills = [...prefix, rest].map(fillOf);
  if (fills.every((fill) => fill === undefined)) return undefined;
  return (value) =>
    Array.isArray(value) ? value.map((item, index) => fills[Math.min(index, prefix.length)]?.(item) ?? item) : value;
}

/** The schema in which a property with a default is not required. */
export function withOptionalDefaults(schema: Schema): Schema {
  if (typeof schema === "boolean") return schema;
  const mapped = mapSubschemas(schema, withOptionalDefaults);
  const optional = new Set(defaultsOf(schema).map(([name]) => name));
  return schema.required ? { ...mapped, required: schema.required.filter((name) => !optional.has(name)) } : mapped;
}

/** The schema of a value that has been filled. A definition that is also used where nothing is filled stays as it is. */
export function withRequiredDefaults(root: Schema): Schema {
  const used = new Map<Schema, { children: Schema[] }>(reachable(root, (keyword) => keyword !== "definitions"));
  const isUnfilled = ([, [keyword]]: [Schema, string[]]): boolean => !FILLED.has(keyword) && keyword !== "definitions";
  const unfilled = new Set(
    [...used.keys()]
      .flatMap(subschemasOf)
      .filter(isUnfilled)
      .map(([child]) => child),
  );
  for (const schema of unfilled) for (const child of used.get(schema)?.children ?? []) unfilled.add(child);

  function rewrite(schema: Schema): Schema {
    if (typeof schema === "boolean") return schema;
    const names = unfilled.has(schema) ? [] : defaultsOf(schema).map(([name]) => name);
    const mapped = mapSubschemas(schema, rewrite);
    return names.length > 0 ? { ...mapped, required: [...new Set([...(schema.required ?? []), ...names])] } : mapped;
  }
  return rewrite(root);
}

/** Whether {@link withOptionalDefaults} accepts exactly the values that are valid once they are filled. */
export function defaultsAreHarmless(root: Schema): boolean {
  const schemas = [...leadingToDefaults(root, (keyword) => keyword !== "definitions").keys()];
  return schemas.every((schema) => {
    const others = Object.keys(schema).filter((keyword) => ASSERTIONS["2019-09"].has(keyword) && keyword !== "type");
    const isMerged = schema.allOf !== undefined && schema.allOf.length + others.length > 2;
    return !isMerged && !SENSITIVE.some((keyword) => keyword in schema);
  });
}
