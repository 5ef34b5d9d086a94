import { matches } from "../shape/matches.js";
import { NOTHING, type Shape } from "../shape/shape.js";
import { isPlainObject } from "./plain.js";

/** A copy of a value that has, in each object whose shape lists its properties, only those that it declares. */
export function withoutUndeclared(shape: Shape, value: unknown): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const parts = new Set([shape]);
  for (const part of parts) {
    if (part.op !== "all" && part.op !== "any") continue;
    for (const inner of part.of) if (part.op === "all" || matches(inner, value)) parts.add(inner);
  }
  const at = (key: string | number): Shape[] => [...parts].flatMap((part) => shapeAt(part, key) ?? []);
  const within = (of: Shape[], item: unknown): unknown => withoutUndeclared({ op: "all", of }, item);
  if (Array.isArray(value)) return value.map((item, index) => within(at(index), item));
  const isListed = [...parts].some((part) => part.op === "all" && part.listsProperties);
  const entries = Object.entries(value).map(([key, item]) => ({ key, item, shapes: at(key) }));
  const kept = entries.filter(({ shapes }) => !isListed || shapes.length > 0);
  return Object.fromEntries(kept.map(({ key, item, shapes }) => [key, within(shapes, item)]));
}

/** What an atom declares of one property or item. */
function shapeAt(atom: Shape, key: string | number): Shape | undefined {
  if (atom.op === "property" || atom.op === "required") {
    return atom.name !== key ? undefined : atom.op === "property" ? atom.value : { op: "all", of: [] };
  }
  if (atom.op === "item") return atom.index === key ? atom.value : undefined;
  if (atom.op === "items") return typeof key === "number" && key >= atom.from ? atom.value : undefined;
  const isDeclared = atom.op === "each" && atom.value !== NOTHING && typeof key === "string" && matches(atom.keys, key);
  return isDeclared ? atom.value : undefined;
}
