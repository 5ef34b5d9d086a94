import { defined } from "../document/draft-7.js";
import { ANYTHING, type Bound, conjunctsOf, NOTHING, type Shape, type Test } from "../shape/shape.js";
import { bySource, digest } from "./digest.js";
import { boundsByKeyword, type Keywords, type Written } from "./written.js";

/** A shape with more in it than this is written once, as a part. In place, shapes that share others could double at each level. */
const MAX_WEIGHT = 2000;

/** The same schema gives the same result, in any process and however its code is arranged. */
export function writeShape(root: Shape): Written {
  const parts: Written[] = [];
  const numbers = new Map<Shape, number>();
  const open = new Set<Shape>();
  const done = new Map<Shape, readonly [Written, number]>();
  let weight = 0;

  function partFor(shape: Shape): { readonly part: number } {
    if (!numbers.has(shape)) numbers.set(shape, parts.push(false) - 1);
    return { part: numbers.get(shape) as number };
  }

  function write(shape: Shape): Written {
    if (shape === ANYTHING || shape === NOTHING) return shape === ANYTHING;
    if (open.has(shape)) return partFor(shape);
    const before = weight;
    if (!done.has(shape)) {
      open.add(shape);
      const written = merged(shape, write);
      open.delete(shape);
      const isPart = numbers.has(shape) || weight - before > MAX_WEIGHT;
      if (isPart) parts[partFor(shape).part] = written;
      done.set(shape, isPart ? [partFor(shape), 1] : [written, weight - before + 1]);
    }
    const [written, own] = done.get(shape) as [Written, number];
    weight = before + own;
    return written;
  }

  const main = write(root);
  return parts.length > 0 ? { ...(main as Keywords), parts } : main;
}

type Write = (shape: Shape) => Written;

/** All the conjuncts of a shape in one object, but for those whose keywords are taken. */
function merged(shape: Shape, write: Write): Written {
  const conjuncts = conjunctsOf(shape);
  const properties = new Map<string, Written>();
  const required = new Set<string>();
  const keywords: Keywords = {};
  const allOf: Keywords[] = [];
  for (const part of conjuncts) {
    if (part.op === "required") required.add(part.name);
    else if (part.op === "property") {
      if (properties.has(part.name)) allOf.push({ someProperties: { [part.name]: write(part.value) } });
      else properties.set(part.name, write(part.value));
    } else {
      const own = defined(keywordsOf(part, write)) as Keywords;
      const isCode = (each: Keywords): boolean => (each.pattern ?? each.rule) !== undefined;
      const clashes = Object.keys(own).some((keyword) => keyword in keywords) || (isCode(own) && isCode(keywords));
      if (clashes) allOf.push(own);
      else Object.assign(keywords, own);
    }
  }
  const isListed = conjuncts.some((part) => part.op === "all" && part.listsProperties);
  return defined({
    type: keywords.type,
    [isListed ? "properties" : "someProperties"]:
      isListed || properties.size > 0 ? Object.fromEntries(properties) : undefined,
    required: required.size > 0 ? [...required].sort() : undefined,
    open: conjuncts.some((part) => part.op === "all" && part.isOpen) || undefined,
    ...keywords,
    allOf: allOf.length > 0 ? allOf : undefined,
  }) as Keywords;
}

function keywordsOf(
  shape: Exclude<Shape, { op: "required" | "property" }>,
  write: Write,
): Readonly<Record<string, unknown>> {
  switch (shape.op) {
    case "all":
      return {};
    case "any":
      return { anyOf: shape.of.map(write) };
    case "not":
      return { not: write(shape.of) };
    case "kind":
      return { type: shape.kinds.length === 1 ? shape.kinds[0] : shape.kinds };
    case "enum":
      return { enum: [...shape.values].map(writeValue) };
    case "bound":
      return ofBound(shape);
    case "multiple":
      return { multipleOf: shape.step };
    case "test":
      return ofTest(shape);
    case "rewritten":
      return { after: { [shape.by]: write(shape.result) } };
    case "each":
      return { each: { keys: write(shape.keys), values: write(shape.value) } };
    case "item":
      return { itemAt: { [shape.index]: write(shape.value) } };
    case "items":
      return { items: write(shape.value), itemsFrom: shape.from || undefined };
    case "contains":
      return { contains: write(shape.value), minContains: shape.count };
    case "unique":
      return { uniqueItems: true };
  }
}

function ofBound({ measure, relation, limit }: Bound): Record<string, number> {
  const [keyword = ""] = boundsByKeyword.find(([, bound]) => bound[0] === measure && bound[1] === relation) ?? [];
  // JSON has no infinity.
  return { [keyword]: Math.max(-Number.MAX_VALUE, Math.min(limit, Number.MAX_VALUE)) };
}

function ofTest(test: Test): Record<string, unknown> {
  const { label, pattern, kind, isRefinement } = test;
  if (pattern) return { rule: label.endsWith(String(pattern)) ? undefined : label, pattern: String(pattern) };
  return { rule: label, [isRefinement ? "refinement" : "code"]: codeOf(test), on: kind };
}

export function codeOf(test: Test): string {
  return digest(test.identify(bySource));
}

function writeValue(value: unknown): unknown {
  if (value === undefined) return { undefined: "" };
  const isJson = value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return isJson ? value : { [typeof value]: String(value) };
}
