import { isAbandonedPromise } from "../promise.js";
import { type All, ANYTHING, among, any, type Shape, type Test } from "../shape/shape.js";
import { keysOf, type StandardIssue, type StandardSchema } from "../standard-schema.js";

// What reading Valibot and reading ArkType have in common. Nothing here imports either.

/** Gives the shape of a node, less `undefined`: a property that is undefined is one that is absent. */
export type Read<Node> = (node: Node) => Shape;

/** Reads each node once, so that a recursive schema becomes a cycle. */
export function readGraph<Node extends StandardSchema>(
  root: Node,
  shapeOf: (node: Node, read: Read<Node>) => Shape,
): Shape {
  const shapes = new Map<Node, Shape>();
  function read(node: Node): Shape {
    const known = shapes.get(node);
    if (known) return known;
    const shape: All = { op: "all", of: [] };
    shapes.set(node, shape);
    const own = shapeOf(node, read);
    shape.of.push(own);
    return own === ANYTHING ? own : shape;
  }
  return orUndefined(root, read);
}

/** A signal may have no data, and an array keeps `undefined`. */
export function orUndefined<Node extends StandardSchema>(node: Node, read: Read<Node>): Shape {
  return issuesOf(node, undefined)?.length === 0 ? any(read(node), among([undefined])) : read(node);
}

/** The properties that an object schema misses in an empty object. */
export function requiredOf(object: StandardSchema): string[] | undefined {
  return issuesOf(object, {})?.map((issue) => String(keysOf(issue)[0]));
}

/** A test that runs a whole schema. */
export function wholeTest(schema: StandardSchema, label: string, identify: Test["identify"]): Test {
  return { op: "test", label, identify, passes: (value) => issuesOf(schema, value)?.length === 0 };
}

/** Nothing if the schema throws, or is asynchronous. */
function issuesOf(schema: StandardSchema, value: unknown): StandardIssue[] | undefined {
  try {
    const result = schema["~standard"].validate(value);
    return isAbandonedPromise(result) ? undefined : Array.from(result.issues ?? []);
  } catch {
    return undefined;
  }
}
