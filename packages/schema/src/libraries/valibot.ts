import { closedOver } from "../shape/closure.js";
import { fingerprint } from "../shape/fingerprint.js";
import type { RewriteName } from "../shape/rewrites.js";
import { sampleOf } from "../shape/samples.js";
import {
  ANYTHING,
  all,
  among,
  any,
  type Bound,
  bound,
  EVERY_KIND,
  each,
  items,
  type Kind,
  kind,
  matching,
  NOTHING,
  not,
  objectOf,
  opaque,
  rewritten,
  type Shape,
  type Test,
} from "../shape/shape.js";
import type { StandardSchema } from "../standard-schema.js";
import { orUndefined, type Read, readGraph, requiredOf, wholeTest } from "./reader.js";

/** A schema or an action. Valibot's are plain objects that hold all their arguments. */
interface Part {
  readonly kind: string;
  readonly type: string;
  readonly "~run": (dataset: { typed: boolean; value: unknown }, config: object) => { readonly issues?: unknown };
  readonly [argument: string]: unknown;
}
type Node = Part & StandardSchema;

const PLAIN: ReadonlySet<string> = new Set(["string", "number", "boolean", "null", "date", "bigint"]);
const WRAPPERS: ReadonlySet<string> = new Set(["optional", "exact_optional", "undefinedable"]);
const OTHER_KEYS = { object: "unsaid", loose_object: ANYTHING, strict_object: NOTHING } as const;
const IDLE: ReadonlySet<string> = new Set(["brand", "flavor", "readonly"]);
const REWRITES: Readonly<Record<string, RewriteName>> = {
  trim: "trim",
  to_lower_case: "toLowerCase",
  to_upper_case: "toUpperCase",
};
const RELATIONS: Readonly<Record<string, Bound["relation"]>> = { min: ">=", max: "<=", gt: ">", lt: "<" };

/** The Valibot schema that this is, or that `toStandardJsonSchema` has wrapped. */
export function valibotSourceOf(schema: StandardSchema): Node | undefined {
  const standard: StandardSchema["~standard"] & { jsonSchema?: { input(options: object): unknown } } =
    schema["~standard"];
  if (standard.vendor !== "valibot") return undefined;
  if ("~run" in schema) return schema as Node;
  // The converter shows each schema to this hook, and the outermost last.
  let source: Node | undefined;
  const overrideSchema = (context: { valibotSchema: Node }): void => {
    source = context.valibotSchema;
  };
  try {
    standard.jsonSchema?.input({ target: "draft-07", libraryOptions: { errorMode: "ignore", overrideSchema } });
  } catch {
    return undefined;
  }
  return source?.["~standard"].validate === standard.validate ? source : undefined;
}

/** The values that a Valibot schema accepts. What is not understood stays a test. */
export function valibotShape(root: Node): Shape {
  return readGraph(root, (node, read) => {
    const exact = "fallback" in node ? ofFallback(node) : node.pipe ? ofPipe(node, read) : ofType(node, read);
    return exact ?? opaque(testOf(node, `Valibot's ${"fallback" in node ? "fallback" : node.type}`), ANYTHING);
  });
}

/** It takes any value, unless it only seems to have a fallback because a pipe has copied its first schema's. */
function ofFallback(node: Node): Shape | undefined {
  return node.pipe ? undefined : kind(...EVERY_KIND);
}

function ofType(node: Node, read: Read<Node>): Shape | undefined {
  const { type } = node;
  const child = (name: string): Node => node[name] as Node;
  if (PLAIN.has(type)) return kind(type as Kind);
  if (WRAPPERS.has(type)) return read(child("wrapped"));
  switch (type) {
    case "any":
    case "unknown":
      return ANYTHING;
    case "literal":
      return among([node.literal]);
    case "picklist":
    case "enum":
      return among(node.options as unknown[]);
    case "nullable":
    case "nullish":
      // A default takes the place of null, and may not be valid.
      return testOf(node, type).passes(null)
        ? any(read(child("wrapped")), kind("null"))
        : all(read(child("wrapped")), not(kind("null")));
    case "union":
    case "variant":
      return any(...(node.options as Node[]).map(read));
    case "lazy":
      return read(targetOf(node));
    case "array":
      return all(kind("array"), items([], orUndefined(child("item"), read)));
    case "tuple":
    case "loose_tuple":
    case "strict_tuple":
    case "tuple_with_rest": {
      const first = node.items as Node[];
      const least = first.findLastIndex((item) => !testOf(item, type).passes(undefined)) + 1;
      const rest = node.rest ? orUndefined(child("rest"), read) : type === "strict_tuple" ? NOTHING : ANYTHING;
      return all(
        kind("array"),
        bound("items", ">=", least),
        items(
          first.map((item) => orUndefined(item, read)),
          rest,
        ),
      );
    }
    case "record":
      return all(kind("object"), each(not(read(child("key"))), NOTHING), each(ANYTHING, read(child("value"))));
    case "object":
    case "loose_object":
    case "strict_object":
    case "object_with_rest": {
      const properties = Object.entries(node.entries as Record<string, Node>);
      const others = type === "object_with_rest" ? read(child("rest")) : OTHER_KEYS[type];
      const required = requiredOf(node);
      return (
        required &&
        objectOf(
          properties.map(([name, value]) => [name, read(value)]),
          required,
          others,
        )
      );
    }
    default:
      return undefined;
  }
}

function ofPipe(node: Node, read: Read<Node>): Shape {
  const flat = (part: Part): Part[] =>
    part.pipe && !("fallback" in part) ? (part.pipe as Part[]).flatMap(flat) : [part];
  const [first, ...steps] = flat(node).filter((part) => part.kind !== "metadata" && !IDLE.has(part.type)) as [
    Node,
    ...Part[],
  ];
  const whole = (): Shape => ({ ...testOf(node, "a pipe of Valibot's"), isRefinement: true });
  // These speak of the value that was given only if the schema returns it as it is, or for an array its length.
  const isPlain = PLAIN.has(first.type) && !("fallback" in first);
  const exact = steps.reduceRight<Shape | undefined>((rest, step) => {
    const rewrite = first.type === "string" ? REWRITES[step.type] : undefined;
    if (rest === undefined || rewrite) return rest && rewrite && rewritten(rewrite, rest);
    const own =
      step.kind === "validation" ? (ofLimit(step, first.type) ?? (isPlain ? ofAction(step) : undefined)) : undefined;
    return own && all(own, rest);
  }, ANYTHING);
  return all(read(first), "fallback" in first ? whole() : (exact ?? whole()));
}

function ofLimit({ type, requirement }: Part, of: string): Shape | undefined {
  const [, side = "", what] =
    /^(?:(min|max|gt|lt)_)?(length|value)$/.exec(type === "non_empty" ? "min_length" : type) ?? [];
  const limit = type === "non_empty" ? 1 : requirement;
  const measure = ({ "length string": "units", "length array": "items", "value number": "value" } as const)[
    `${what} ${of}` as "length string"
  ];
  if (measure === undefined || typeof limit !== "number") return undefined;
  const relation = RELATIONS[side];
  return relation ? bound(measure, relation, limit) : all(bound(measure, ">=", limit), bound(measure, "<=", limit));
}

function ofAction(action: Part): Shape {
  const { type, requirement } = action;
  if (type === "integer") return { op: "multiple", step: 1 };
  const sample = sampleOf(type === "iso_timestamp" ? "date-time" : type.replace("iso_", ""));
  if (requirement instanceof RegExp) return matching(requirement, sample);
  const passes = (value: unknown): boolean => !action["~run"]({ typed: true, value }, {}).issues;
  const label = type === "check" ? "a refinement" : `Valibot's ${type}`;
  return {
    op: "test",
    label,
    passes,
    sample,
    isRefinement: true,
    identify: (name) => fingerprint(action, behaviourOf, name),
  };
}

function testOf(node: Node, label: string): Test {
  return wholeTest(node, label, (name) => fingerprint(node, behaviourOf, name));
}

const targets = new WeakMap<Part, Node>();

function targetOf(lazy: Part): Node {
  const target = targets.get(lazy) ?? (lazy.getter as () => Node)();
  targets.set(lazy, target);
  return target;
}

function behaviourOf(value: object): unknown {
  if (!("~run" in value)) return undefined;
  const part = value as Part;
  const { "~run": run, "~standard": _, reference, message: __, expects: ___, getter, ...rest } = part;
  // An action that shows no argument, though it takes some, has them only in its code.
  const showsAll =
    part.kind === "schema" || "requirement" in part || "operation" in part || Object(reference).length === 0;
  const code = showsAll ? undefined : (closedOver(run, /\b(\w+)\(\{\s*dataset\b/) ?? run);
  return { ...rest, code, target: getter && targetOf(part) };
}
