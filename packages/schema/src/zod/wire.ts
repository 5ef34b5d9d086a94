import { isObject } from "../document/schema.js";
import { isAbandonedPromise } from "../promise.js";
import type { StandardSchema } from "../standard-schema.js";
import { defOf, propertiesOf, someNode, targetOf, typeOf, type ZodNode } from "./reflection.js";

const LEAP_YEAR = "(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
const MONTH_AND_DAY = "(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

/** RFC 3339, less the leap second that a `Date` cannot hold. It is one pattern so that the checker can reason about it. */
export const WIRE_DATE: RegExp = new RegExp(
  `^(?:\\d{4}-(?:${MONTH_AND_DAY})|${LEAP_YEAR}-02-29)[Tt]${CLOCK}:[0-5]\\d(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})$`,
);

/** Bounded, because reading digits takes more than linear time. */
export const WIRE_BIGINT: RegExp = /^-?\d{1,1000}$/;

const holdsWireForm = new WeakMap<ZodNode, boolean>();

/** Whether there is a date or a big integer in a schema. */
export function hasWireForm(root: ZodNode): boolean {
  const answer = holdsWireForm.get(root) ?? someNode(root, (node) => ["date", "bigint"].includes(typeOf(node)));
  holdsWireForm.set(root, answer);
  return answer;
}

/** Whether a schema, or one within another, takes a value on receipt. */
export function accepts(schema: unknown, value: unknown): boolean {
  return passes(schema, revive(schema, value));
}

/** One that throws, or is asynchronous, passes nothing. */
function passes(schema: unknown, value: unknown): boolean {
  const result = (schema as StandardSchema)["~standard"].validate(value);
  return !isAbandonedPromise(result) && !result.issues;
}

/** A value with a `Date` or a `BigInt` wherever the schema wants one and finds its wire form. The given one is kept. */
export function revive(schema: unknown, value: unknown): unknown {
  const node = schema as ZodNode | null | undefined;
  if (!node || !hasWireForm(node)) return value;
  const def = defOf(node);
  switch (typeOf(node)) {
    case "date":
      return typeof value === "string" && WIRE_DATE.test(value) ? new Date(value.toUpperCase()) : value;
    case "bigint": {
      const isInteger = typeof value === "string" ? WIRE_BIGINT.test(value) : Number.isSafeInteger(value);
      return isInteger ? BigInt(value as string | number) : value;
    }
    case "object": {
      const properties = propertiesOf(node);
      return reviveEntries(value, (key) => (Object.hasOwn(properties, key) ? properties[key] : def.catchall));
    }
    case "record":
      return reviveEntries(value, () => def.valueType);
    case "array":
      return Array.isArray(value) ? value.map((item) => revive(def.element ?? def.type, item)) : value;
    case "tuple":
      return Array.isArray(value)
        ? value.map((item, index) => revive((def.items as unknown[])[index] ?? def.rest, item))
        : value;
    case "union":
    case "discriminatedunion":
      return reviveUnion(node, value);
    case "intersection":
      return revive(def.right, revive(def.left, value));
    case "lazy":
      return revive(targetOf(node), value);
    case "branded":
      return revive(def.type, value);
    default:
      // A wrapper, or the first part of a pipe. What a preprocessor is given is its own affair.
      return (def.effect as { type?: string } | undefined)?.type === "preprocess"
        ? value
        : revive(def.innerType ?? def.in ?? def.schema, value);
  }
}

function reviveEntries(value: unknown, schemaOf: (key: string) => unknown): unknown {
  if (!isObject(value)) return value;
  let copy: Record<string, unknown> | undefined;
  for (const [key, item] of Object.entries(value)) {
    const revived = revive(schemaOf(key), item);
    if (Object.is(revived, item)) continue;
    copy ??= { ...value };
    copy[key] = revived;
  }
  return copy ?? value;
}

/** A value that some option takes as it is stays as it is. */
function reviveUnion(union: ZodNode, value: unknown): unknown {
  if (passes(union, value)) return value;
  const { options, discriminator: tag } = defOf(union) as { options: ZodNode[]; discriminator?: string };
  for (const option of options) {
    const isTagged = tag !== undefined && isObject(value) && typeOf(option) === "object";
    if (isTagged && !accepts(propertiesOf(option)[tag], value[tag])) continue;
    const revived = revive(option, value);
    if (passes(option, revived)) return revived;
  }
  return value;
}
