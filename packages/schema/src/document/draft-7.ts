import type { Location } from "./registry.js";
import type { Schema, SchemaObject } from "./schema.js";

/** Rewrites the keywords of one schema, in any dialect, as draft 7 has them. What must move goes to `allOf`. */
export function inDraft7Terms(schema: SchemaObject, { dialect, source }: Location): SchemaObject {
  const { prefixItems, dependentRequired, dependentSchemas, ...rest } = schema;
  const result: Record<string, unknown> = rest;
  const moved: Schema[] = [];

  if (dialect === "draft-04") {
    for (const [flag, bound] of [
      ["exclusiveMinimum", "minimum"],
      ["exclusiveMaximum", "maximum"],
    ] as const) {
      const isExclusive = result[flag] === true;
      result[flag] = isExclusive ? result[bound] : undefined;
      if (isExclusive) result[bound] = undefined;
    }
  }
  if (prefixItems) Object.assign(result, { items: prefixItems, additionalItems: schema.items });
  // No draft allows an empty list of items, though Zod writes one for an empty tuple.
  if (Array.isArray(result.items) && result.items.length === 0) result.items = result.additionalItems;
  if (!Array.isArray(result.items)) result.additionalItems = undefined;

  for (const dependencies of [dependentRequired, dependentSchemas] as SchemaObject["dependencies"][]) {
    if (dependencies && result.dependencies) moved.push({ dependencies });
    else result.dependencies ??= dependencies;
  }

  const { contains, minContains, maxContains } = schema;
  // What `contains` matches counts as evaluated only since 2020-12, and a `not` hides it.
  const hides =
    contains !== undefined && dialect === "2019-09" && JSON.stringify(source.schema).includes('"unevaluatedItems"');
  if (hides) moved.push({ not: { not: defined({ contains, minContains, maxContains }) } });
  if (hides || contains === undefined) result.contains = result.minContains = result.maxContains = undefined;

  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  if (schema.if === undefined) result.then = result.else = undefined;
  if (!Array.isArray(schema.examples)) result.examples = undefined;
  if (moved.length > 0) result.allOf = [...(schema.allOf ?? []), ...moved];
  return defined(result);
}

export function defined(schema: Readonly<Record<string, unknown>>): SchemaObject {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
