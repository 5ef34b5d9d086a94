import { sampleOf } from "../shape/samples.js";
import {
  type All,
  ANYTHING,
  all,
  among,
  any,
  bound,
  EVERY_KIND,
  type Kind,
  kind,
  matching,
  NOTHING,
  opaque,
  type Shape,
  unexpressed,
} from "../shape/shape.js";
import { shapeOfCheck, testOf } from "./checks.js";
import { ofCoercion } from "./coercions.js";
import { ofArray, ofObject, ofPipe, ofRecord, ofTuple, ofUnion, orUndefined, type Read } from "./composites.js";
import { ofIntersection } from "./intersections.js";
import { checksOf, defOf, defOfCheck, rewrites, targetOf, typeOf, type ZodNode } from "./reflection.js";
import { ofStringChecks } from "./strings.js";
import { accepts, WIRE_BIGINT, WIRE_DATE } from "./wire.js";

// The shape is read from Zod's definitions, and not from the exported JSON Schema, which is near but not exact: it has
// no refinements, no flags of patterns, and it calls a `Date` a string. What is not understood here stays a test.

/** Versions share most of their nodes, which then have the very same shapes. */
const finished = new WeakMap<ZodNode, Shape>();

/** The values that a Zod schema accepts on receipt. */
export function zodShape(root: ZodNode): Shape {
  const shapes = new Map<ZodNode, Shape>();

  function read(unknown: unknown): Shape {
    const node = unknown as ZodNode;
    const known = finished.get(node) ?? shapes.get(node);
    if (known) return known;
    const checks = checksOf(node);
    if (checks.length === 0 && ["any", "unknown"].includes(typeOf(node))) return ANYTHING;
    const shape: All = { op: "all", of: [] };
    shapes.set(node, shape);
    const plain = withChecks(node, checks, ofType(node, read));
    shape.of.push(defOf(node).coerce ? ofCoercion(node, plain) : plain);
    return shape;
  }

  const shape = orUndefined(root, read);
  for (const [node, each] of shapes) finished.set(node, each);
  return shape;
}

/** Once a check changes the value, those after it no longer speak of the value that was given. */
function withChecks(node: ZodNode, checks: readonly object[], type: Shape): Shape {
  const isString = typeOf(node) === "string";
  const changing = checks.filter(rewrites);
  const plain = (): Shape =>
    all(...checks.filter((check) => !rewrites(check)).map((check) => shapeOfCheck(node, check)));
  const exact = isString ? ofStringChecks(node, checks) : changing.length === 0 ? plain() : undefined;
  const shape = exact
    ? all(type, exact)
    : all(isString ? type : ANYTHING, opaque(testOf(node, "a transform"), all(type, plain())));
  return changing.some((check) => defOfCheck(check).format !== "url") ? unexpressed("a transform", shape) : shape;
}

function ofType(node: ZodNode, read: Read): Shape {
  const def = defOf(node);
  const type = typeOf(node);
  switch (type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return kind(type as Kind);
    case "any":
    case "unknown":
      return ANYTHING;
    case "never":
    case "undefined":
    case "void":
      return NOTHING;
    case "date":
      return any(
        all(kind("string"), { ...matching(WIRE_DATE, sampleOf("date-time")), label: "the wire form of a date" }),
        kind("date"),
      );
    case "bigint": {
      const isSafe = all(bound("value", ">=", Number.MIN_SAFE_INTEGER), bound("value", "<=", Number.MAX_SAFE_INTEGER));
      return all(
        kind("string", "number", "bigint"),
        { ...matching(WIRE_BIGINT), label: "the wire form of a big integer" },
        { op: "multiple", step: 1 },
        isSafe,
      );
    }
    case "literal":
    case "enum":
    case "nativeenum": {
      const values = "value" in def ? [def.value] : Object.values((def.values ?? def.entries) as object);
      // The object of a numeric enum also maps its numbers back to their names, and a check may refuse any value.
      const isListed = def.checks === undefined && values.every((value) => typeof value === "string");
      return among(values.filter((value) => value !== undefined && (isListed || accepts(node, value))));
    }
    case "template_literal":
      return all(kind("string"), matching((node._zod as unknown as { pattern: RegExp }).pattern));
    case "optional":
    case "nonoptional":
    case "default":
    case "prefault":
    case "readonly":
      return read(def.innerType);
    case "nullable":
      return any(read(def.innerType), kind("null"));
    case "branded":
      return read(def.type);
    case "lazy":
      return read(targetOf(node));
    case "catch":
      return unexpressed("a catch, which takes any value", any(read(def.innerType), kind(...EVERY_KIND)));
    case "pipe":
    case "pipeline":
    case "effects":
      return ofPipe(node, def, read);
    case "array":
      return ofArray(def, read);
    case "tuple":
      return ofTuple(node, def, read);
    case "object":
      return ofObject(node, read);
    case "record":
      return ofRecord(node, def, read);
    case "union":
    case "discriminatedunion":
      return ofUnion(node, def, read);
    case "intersection":
      return ofIntersection(node, read);
    default: {
      const label = type === "custom" ? "a custom schema" : `a ${type}`;
      return unexpressed(label, all(type === "map" || type === "set" ? kind("other") : ANYTHING, testOf(node, label)));
    }
  }
}
