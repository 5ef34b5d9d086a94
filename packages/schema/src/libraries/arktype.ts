import { fingerprint } from "../shape/fingerprint.js";
import { sampleOf } from "../shape/samples.js";
import {
  ANYTHING,
  all,
  among,
  any,
  bound,
  each,
  items,
  type Kind,
  kind,
  matching,
  NOTHING,
  objectOf,
  opaque,
  type Shape,
  type Test,
} from "../shape/shape.js";
import type { StandardSchema } from "../standard-schema.js";
import { orUndefined, type Read, readGraph, wholeTest } from "./reader.js";

/** ArkType reduces a type to a graph of nodes. `inner` holds all that one asks of a value. */
interface Node extends StandardSchema {
  readonly kind: string;
  readonly inner: Readonly<Record<string, unknown>>;
  readonly meta?: { readonly format?: string };
  /** What an alias stands for. */
  readonly resolution?: Node;
}

const DOMAINS: ReadonlySet<unknown> = new Set(["string", "number", "bigint"]);

export function isArkType(schema: StandardSchema): schema is Node {
  return schema["~standard"].vendor === "arktype" && isNode(schema);
}

function isNode(value: object): value is Node {
  return "inner" in value && "kind" in value && "json" in value;
}

/** The values that an ArkType type accepts. What is not understood stays a test. */
export function arkTypeShape(root: Node): Shape {
  return readGraph(
    root,
    (node, read) => ofNode(node, read) ?? opaque(testOf(node, `ArkType's ${node.kind}`), ANYTHING),
  );
}

function ofNode(node: Node, read: Read<Node>): Shape | undefined {
  const { unit, branches, domain, proto } = node.inner;
  switch (node.kind) {
    case "alias":
      return node.resolution && read(node.resolution);
    case "unit":
      return unit === undefined ? NOTHING : Object(unit) === unit ? undefined : among([unit]);
    case "union":
      return any(...(branches as Node[]).map(read));
    case "domain":
      return DOMAINS.has(domain) ? kind(domain as Kind) : undefined;
    case "proto":
      return proto === Date ? kind("date") : proto === Array ? kind("array") : undefined;
    case "morph": {
      // ArkType 2 names what a morph takes, and in 3 that is the first of its steps.
      const input: Node | object | undefined = node.inner.in ?? (node.inner.morphs as object[])[0];
      return input && isNode(input)
        ? all(read(input), { ...testOf(node, "a transform"), isRefinement: true })
        : undefined;
    }
    case "intersection":
      return ofIntersection(node, read);
    default:
      return undefined;
  }
}

function ofIntersection(node: Node, read: Read<Node>): Shape | undefined {
  const { domain, proto, structure, ...rules } = node.inner as Record<string, Node | undefined>;
  const isObject = domain?.inner.domain === "object";
  const basis = domain ?? proto;
  const parts = [
    isObject ? structure && ofObject(structure, read) : basis ? ofNode(basis, read) : ANYTHING,
    isObject || !structure ? ANYTHING : ofArray(structure, read),
    ...Object.values(rules).flatMap((each) => [each ?? []].flat().map((rule) => ofRule(rule, node))),
  ];
  return parts.every((part) => part !== undefined) ? all(...parts) : undefined;
}

function ofObject({ inner }: Node, read: Read<Node>): Shape | undefined {
  const {
    required = [],
    optional = [],
    index = [],
    undeclared,
    order: _,
    ...unknown
  } = inner as Record<string, Node[] | undefined>;
  const properties = [...required, ...optional].map(
    ({ inner: { key, value } }) => [key as string, value as Node] as const,
  );
  const isUnderstood =
    Object.keys(unknown).length === 0 &&
    properties.every(([key]) => typeof key === "string") &&
    index.every(({ inner: { signature } }) => (signature as Node).inner.domain === "string");
  if (!isUnderstood) return undefined;
  const indexed = index.map(({ inner: { value } }) => each(ANYTHING, read(value as Node)));
  const others = String(undeclared) === "reject" && index.length === 0 ? NOTHING : "unsaid";
  const names = properties.slice(0, required.length).map(([key]) => key);
  return all(
    objectOf(
      properties.map(([key, value]) => [key, read(value)]),
      names,
      others,
    ),
    ...indexed,
  );
}

/** Its lengths are among the rules. */
function ofArray({ inner: { sequence, undeclared: _, ...unknown } }: Node, read: Read<Node>): Shape | undefined {
  const {
    prefix = [],
    optionals = [],
    variadic,
    minVariadicLength: __,
    ...others
  } = (sequence as Node | undefined)?.inner ?? {};
  if (sequence === undefined || Object.keys({ ...unknown, ...others }).length > 0) return undefined;
  const first = [...(prefix as Node[]), ...(optionals as Node[])].map((item) => orUndefined(item, read));
  return items(first, variadic ? orUndefined(variadic as Node, read) : NOTHING);
}

function ofRule(rule: Node, node: Node): Shape {
  const { rule: limit, exclusive, flags } = rule.inner as { rule: number; exclusive?: boolean; flags?: string };
  const length = node.inner.proto ? "items" : "units";
  switch (rule.kind) {
    case "min":
      return bound("value", exclusive ? ">" : ">=", limit);
    case "max":
      return bound("value", exclusive ? "<" : "<=", limit);
    case "minLength":
      return bound(length, ">=", limit);
    case "maxLength":
      return bound(length, "<=", limit);
    case "exactLength":
      return all(bound(length, ">=", limit), bound(length, "<=", limit));
    case "pattern":
      return matching(new RegExp(String(limit), flags), sampleOf(rule.meta?.format ?? ""));
    default: {
      if (rule.kind === "divisor" && Number.isInteger(limit)) return { op: "multiple", step: limit };
      // A predicate is given the value as it came, unless something within changes it.
      const test = testOf(
        node,
        rule.kind === "predicate" ? "a refinement" : `ArkType's ${rule.kind}`,
        node.inner.structure ? node : rule,
      );
      return { ...test, isRefinement: true, sample: sampleOf(rule.meta?.format ?? node.meta?.format ?? "") };
    }
  }
}

function testOf(node: Node, label: string, part: Node = node): Test {
  const behaviourOf = (value: object): unknown =>
    isNode(value) ? [value.kind, value.kind === "alias" ? value.resolution : { ...value.inner }] : undefined;
  return wholeTest(node, label, (name) => fingerprint(part, behaviourOf, name));
}
