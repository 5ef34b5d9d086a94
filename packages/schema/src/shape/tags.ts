import { all, any, conjunctsOf, not, type Shape } from "./shape.js";

/** The properties that every value of a shape has, and that have a list of values, with those values. */
type Tags = ReadonlyMap<string, ReadonlySet<unknown>>;

function tagsOf(parts: readonly Shape[]): Tags {
  const required = new Set(parts.flatMap((part) => (part.op === "required" ? [part.name] : [])));
  const tags = new Map<string, ReadonlySet<unknown>>();
  for (const part of parts) {
    if (part.op !== "property" || !required.has(part.name)) continue;
    for (const inner of conjunctsOf(part.value)) if (inner.op === "enum") tags.set(part.name, inner.values);
  }
  return tags;
}

/** For each branch of a union, the others that are not told from it by a tag, so that an object may be in both. */
export function overlapsOf(branches: readonly Shape[]): Shape[][] {
  const tags = branches.map((branch) => tagsOf(conjunctsOf(branch)));
  const differ = (first: Tags, second: Tags): boolean =>
    [...first].some(([name, values]) => second.has(name) && ![...values].some((value) => second.get(name)?.has(value)));
  return tags.map((own, index) => branches.filter((_, other) => other !== index && !differ(own, tags[other] as Tags)));
}

/** Exactly one of the branches. Where tags keep all of them apart, as they mostly do, that is any of them. */
export function exactlyOne(branches: readonly Shape[]): Shape {
  const isObject = (branch: Shape): boolean =>
    conjunctsOf(branch).some((part) => part.op === "kind" && part.kinds.join() === "object");
  if (branches.every(isObject) && overlapsOf(branches).flat().length === 0) return any(...branches);
  const overlaps = branches.slice(0, -1).map((branch, index) => all(branch, any(...branches.slice(index + 1))));
  return all(any(...branches), not(any(...overlaps)));
}
