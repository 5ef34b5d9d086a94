import { all, any, type Kind, kind, not, type Shape, type Test, unexpressed } from "../shape/shape.js";
import { testOf } from "./checks.js";
import { checksOf, typeOf, type ZodNode } from "./reflection.js";

const LABEL = "a coercion";

/** A coercion does nothing to a value that is of its kind already, and for which `plain` is the shape. */
export function ofCoercion(node: ZodNode, plain: Shape): Shape {
  const own = kind(typeOf(node) as Kind);
  return unexpressed(LABEL, any(all(own, plain), all(not(own), ...ofOtherKinds(node))));
}

function ofOtherKinds(node: ZodNode): Shape[] {
  if (typeOf(node) !== "number") return [testOf(node, LABEL)];
  // In parts, so that versions with other checks, or of the other major version, have some in common.
  return [
    { op: "all", of: [asNumber("a number", (number) => !Number.isNaN(number))], examples: ["Infinity", ["Infinity"]] },
    ...(node._zod ? [asNumber("finite", Number.isFinite)] : []),
    ...checksOf(node).map((check) => testOf(node, LABEL, check === node ? node : ["coerced", check])),
  ];
}

function asNumber(what: string, holds: (number: number) => boolean): Test {
  function passes(value: unknown): boolean {
    try {
      return holds(Number(value));
    } catch {
      return false;
    }
  }
  return { op: "test", label: LABEL, identify: () => `coerces to ${what}`, passes };
}
