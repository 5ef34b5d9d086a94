import { SigError } from "@sig/core";
import { printable } from "@sig/core/internal";

/**
 * A JSON Schema in the one form that the validator, the checker and the exports all read. It is draft 7, with the four
 * later keywords that draft 7 cannot say. It has no `$id`, and a `$ref` stands alone and points to `#` or into the
 * root's `definitions`.
 */
export type Schema = boolean | SchemaObject;

export interface SchemaObject {
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly multipleOf?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?: string;
  readonly items?: Schema | Schema[];
  readonly additionalItems?: Schema;
  readonly unevaluatedItems?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly contains?: Schema;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly patternProperties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema;
  readonly unevaluatedProperties?: Schema;
  readonly propertyNames?: Schema;
  readonly required?: readonly string[];
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependencies?: Readonly<Record<string, Schema | string[]>>;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly not?: Schema;
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly [keyword: string]: unknown;
}

export const DEFINITIONS = "#/definitions/";

const HOLDS_SCHEMAS: ReadonlySet<string> = new Set(
  `items prefixItems additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames
  allOf anyOf oneOf not if then else`.split(/\s+/),
);
const NAMES_SCHEMAS: ReadonlySet<string> = new Set(
  "properties patternProperties dependencies dependentSchemas definitions $defs".split(" "),
);

export function holdsSchemas(keyword: string): boolean {
  return HOLDS_SCHEMAS.has(keyword) || NAMES_SCHEMAS.has(keyword);
}

/** Whether a value is an object or an array. */
export function isNested(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy of a schema of any dialect, in which each direct subschema is replaced. `keys` lead to it. */
export function mapSubschemas(schema: SchemaObject, map: (child: Schema, keys: string[]) => Schema): SchemaObject {
  const one = (value: unknown, keys: string[]): unknown =>
    typeof value === "boolean" || isObject(value) ? map(value, keys) : value;
  const mapped = Object.entries(schema).map(([keyword, value]) => {
    if (NAMES_SCHEMAS.has(keyword) && isObject(value)) {
      return [
        keyword,
        Object.fromEntries(Object.entries(value).map(([key, item]) => [key, one(item, [keyword, key])])),
      ];
    }
    if (!HOLDS_SCHEMAS.has(keyword)) return [keyword, value];
    if (!Array.isArray(value)) return [keyword, one(value, [keyword])];
    return [keyword, value.map((item, index) => one(item, [keyword, String(index)]))];
  });
  return Object.fromEntries(mapped);
}

/** Each direct subschema, with the keys that lead to it. */
export function subschemasOf(schema: Schema): [Schema, string[]][] {
  const found: [Schema, string[]][] = [];
  if (typeof schema === "boolean") return found;
  mapSubschemas(schema, (child, keys) => found.push([child, keys]) > 0);
  return found;
}

export function targetOf(ref: string, root: Schema): Schema {
  return ref === "#" ? root : ((root as SchemaObject).definitions?.[ref.slice(DEFINITIONS.length)] as Schema);
}

/** The schemas of the first items of an array, one each, and the schema of the rest. */
export function itemsOf({ items, additionalItems }: SchemaObject): [readonly Schema[], Schema | undefined] {
  return Array.isArray(items) ? [items, additionalItems] : [[], items];
}

/** JSON Schema's patterns are Unicode-aware. Many in use have escapes, such as `\-`, that only the older syntax takes. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

/** `place` is a JSON Pointer after `#`, with the URI of the document before it if that is not the main one. */
export function invalidSchema(place: string, problem: string): SigError {
  return new SigError("invalid_schema", `the schema is invalid: ${printable(`${place}: ${problem}`)}`, {
    details: { place },
  });
}
