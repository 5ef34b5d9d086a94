import { all, opaque, type Shape } from "../shape/shape.js";
import { changesOf } from "./changes.js";
import { testOf } from "./checks.js";
import type { Read } from "./composites.js";
import {
  checksOf,
  defOf,
  otherKeysOf,
  propertiesOf,
  rewrites,
  someNode,
  transforms,
  typeOf,
  type ZodNode,
} from "./reflection.js";
import { hasWireForm } from "./wire.js";

const LABEL = "an intersection";

/** Zod lets each side vouch for the other's keys, merges what the two return, and fails where those differ. */
export function ofIntersection(node: ZodNode, read: Read): Shape {
  const sides = [defOf(node).left, defOf(node).right] as ZodNode[];
  const both = all(...sides.map(read));
  const meeting = meetingPartsOf(sides);
  // Reading a wire form for one side changes what the other is given.
  if (meeting.some((part) => hasWireForm(part) || vouches(part, sides.includes(part)))) {
    return opaque(testOf(node, LABEL), both);
  }
  if (!meeting.some((part) => someNode(part, returnsAnother))) return both;
  return all(both, testOf(node, LABEL, ["merges", ...sides.map((side) => changesOf(side))]));
}

/** The schemas that are given the same value. Two plain objects meet only in the properties that both have. */
function meetingPartsOf(sides: readonly ZodNode[]): readonly ZodNode[] {
  const isPlain = (side: ZodNode): boolean =>
    typeOf(side) === "object" && otherKeysOf(side) === "strip" && !checksOf(side).some(rewrites);
  if (!sides.every(isPlain)) return sides;
  const [left = {}, right = {}] = sides.map(propertiesOf);
  return Object.keys(left).flatMap((key) => (Object.hasOwn(right, key) ? ([left[key], right[key]] as ZodNode[]) : []));
}

/** Whether it judges keys that it does not name. Zod 3 heeds that only between the sides themselves. */
function vouches(part: ZodNode, isSide: boolean): boolean {
  const judges = (node: ZodNode): boolean =>
    typeOf(node) === "object" ? otherKeysOf(node) !== "strip" : typeOf(node) === "record";
  return (isSide || part._zod !== undefined) && someNode(part, judges);
}

function returnsAnother(node: ZodNode): boolean {
  const { coerce, format } = defOf(node);
  return (
    transforms(node) ||
    Boolean(coerce) ||
    format === "url" ||
    ["default", "prefault", "map", "set"].includes(typeOf(node))
  );
}
