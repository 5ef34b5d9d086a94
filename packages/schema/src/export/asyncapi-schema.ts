import { defined } from "../document/draft-7.js";
import { isNested, isObject, type Schema, type SchemaObject } from "../document/schema.js";
import { equalityKey } from "../json-text.js";

/** Whether a value has a `$ref` in it. AsyncAPI's tools would follow that, even where it is only data. */
export function holdsRef(value: unknown): boolean {
  return isNested(value) && Object.entries(value as object).some(([key, item]) => key === "$ref" || holdsRef(item));
}

/** Says what one schema does, less its subschemas, in the ways that AsyncAPI allows. They are fewer than JSON Schema's. */
export function forAsyncApi(schema: SchemaObject): SchemaObject {
  const notes = Object.entries(schema).filter(([keyword]) => keyword.startsWith("x-") || keyword === "default");
  const unfit = notes.filter(([, value]) => holdsRef(value)).map(([keyword]) => [keyword, undefined]);
  const values = schema.enum && [...new Map(schema.enum.map((value) => [equalityKey(value), value])).values()];
  const isListed = values !== undefined && values.length > 0 && !holdsRef(values);
  const spelt: Schema[] = [
    ...(values && !isListed ? [{ anyOf: [false, ...values.map(spelledOut)] }] : []),
    ...(holdsRef(schema.const) ? [spelledOut(schema.const)] : []),
  ];
  return defined({
    ...schema,
    ...Object.fromEntries(unfit),
    ...withoutRefProperty(schema),
    enum: isListed ? values : undefined,
    const: holdsRef(schema.const) ? undefined : schema.const,
    examples: schema.examples?.filter((example) => !holdsRef(example)),
    deprecated: schema.deprecated === undefined ? undefined : Boolean(schema.deprecated),
    allOf: spelt.length > 0 ? [...(schema.allOf ?? []), ...spelt] : schema.allOf,
  });
}

/** The tools take even a property of that name for a reference, so it is written as a pattern. */
function withoutRefProperty({
  properties: { $ref, ...properties } = {},
  patternProperties,
}: SchemaObject): SchemaObject {
  return $ref === undefined ? {} : { properties, patternProperties: { ...patternProperties, "^\\$ref$": $ref } };
}

/** The schema of one value, in which `$ref` is only the name of a property. */
function spelledOut(value: unknown): Schema {
  if (!holdsRef(value)) return { const: value };
  if (!isObject(value)) {
    const items = (value as unknown[]).map(spelledOut);
    return { type: "array", items, minItems: items.length, additionalItems: false };
  }
  const properties = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, spelledOut(item)]));
  return { type: "object", properties, required: Object.keys(value), additionalProperties: false };
}
