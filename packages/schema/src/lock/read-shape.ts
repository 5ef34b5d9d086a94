import { type Rule, rule, show } from "@sig/core/internal";
import { isObject } from "../document/schema.js";
import { isRewriteName } from "../shape/rewrites.js";
import {
  type All,
  ANYTHING,
  among,
  any,
  bound,
  EVERY_KIND,
  each,
  kind,
  matching,
  NOTHING,
  not,
  reachableFrom,
  rewritten,
  type Shape,
  type Test,
} from "../shape/shape.js";
import { bySource } from "./digest.js";
import { codeOf } from "./write-shape.js";
import { boundsByKeyword, type Keywords, type Written } from "./written.js";

const REFUSES = (): boolean => false;

const shapeRule: Rule = rule.either(rule.boolean, rule.object);
const kindRule: Rule = rule.oneOf(...EVERY_KIND);
const numberRule: Rule = { expected: "a number", test: Number.isFinite };
const stringRule: Rule = { expected: "a string", test: (value) => typeof value === "string" };
const list = (each: Rule): Rule => ({
  expected: "a list",
  test: (value) => Array.isArray(value) && value.every(each.test),
});

const RULES: ReadonlyMap<string, Rule> = new Map([
  ["type", rule.either(kindRule, list(kindRule))],
  ["on", kindRule],
  ["enum", { expected: "a list", test: Array.isArray }],
  ["required", list(stringRule)],
  ["pattern", { expected: "a pattern", test: (value) => /^\/.+\/[a-z]*$/s.test(String(value)) }],
  ...rulesFor("multipleOf minContains itemsFrom part", numberRule),
  ...rulesFor(boundsByKeyword.map(([keyword]) => keyword).join(" "), numberRule),
  ...rulesFor("rule code refinement", stringRule),
  ...rulesFor("open uniqueItems", rule.boolean),
  ...rulesFor("properties someProperties itemAt after each", rule.object),
  ...rulesFor("items contains not", shapeRule),
  ...rulesFor("allOf anyOf parts", list(shapeRule)),
]);

function rulesFor(keywords: string, each: Rule): [string, Rule][] {
  return keywords.split(" ").map((keyword) => [keyword, each]);
}

/**
 * The shape that was written. Its code is gone, so where `current` has code with the same source, that stands for it.
 *
 * @throws Error for what `writeShape` cannot have written. A keyword that was passed over would hide a break.
 */
export function readShape(root: Written, current: Shape = ANYTHING): Shape {
  const tests = [...reachableFrom(current)].filter((shape) => shape.op === "test");
  const living = new Map(tests.map((test) => [test.pattern ? String(test.pattern) : codeOf(test), test]));
  const given = (isObject(root) && Array.isArray(root.parts) && root.parts) || [];
  const parts = given.map((): All => ({ op: "all", of: [] }));

  function read(written: Written): Shape {
    if (typeof written === "boolean") return written ? ANYTHING : NOTHING;
    if (!isObject(written as unknown)) throw new Error(`${show(written)} is not a shape`);
    for (const [keyword, value] of Object.entries(written)) {
      if (!RULES.get(keyword)?.test(value)) throw new Error(`a shape cannot have ${show(keyword)} be ${show(value)}`);
    }
    const of = [...ofValue(written), ...ofCode(written, living), ...ofNested(written, read)];
    if (written.part !== undefined) {
      const part = parts[written.part];
      if (part === undefined) throw new Error(`a shape has no part ${written.part}`);
      of.push(part);
    }
    return { op: "all", of, listsProperties: written.properties !== undefined, isOpen: written.open };
  }

  for (const [index, part] of parts.entries()) part.of.push(read(given[index] as Written));
  return read(root);
}

function* ofValue(written: Keywords): Generator<Shape> {
  if (written.type) yield kind(...[written.type].flat());
  if (written.enum) yield among(written.enum.map(readValue));
  if (written.multipleOf !== undefined) yield { op: "multiple", step: written.multipleOf };
  if (written.uniqueItems) yield { op: "unique" };
  for (const name of written.required ?? []) yield { op: "required", name };
  for (const [keyword, [measure, relation]] of boundsByKeyword) {
    if (keyword in written) yield bound(measure, relation, Reflect.get(written, keyword));
  }
}

function readValue(value: unknown): unknown {
  if (!isObject(value)) return value;
  if ("bigint" in value) return BigInt(String(value.bigint));
  return "number" in value ? Number(value.number) : undefined;
}

function* ofCode(
  { pattern, rule: label, code, refinement, on }: Keywords,
  living: ReadonlyMap<string, Test>,
): Generator<Test> {
  if (pattern !== undefined) {
    const end = pattern.lastIndexOf("/");
    const test = living.get(pattern) ?? matching(new RegExp(pattern.slice(1, end), pattern.slice(end + 1)));
    yield { ...test, label: label ?? test.label };
  }
  const digest = code ?? refinement;
  if (digest === undefined) return;
  const twin = living.get(digest);
  yield {
    op: "test",
    label: label ?? "code",
    kind: on,
    isRefinement: refinement !== undefined,
    isRecalled: true,
    identify: () => twin?.identify(bySource) ?? digest,
    passes: twin?.passes ?? REFUSES,
    sample: twin?.sample,
  };
}

function* ofNested(written: Keywords, read: (written: Written) => Shape): Generator<Shape> {
  const { properties, someProperties, itemAt = {}, after = {}, allOf = [], itemsFrom = 0, minContains = 1 } = written;
  for (const [name, value] of Object.entries({ ...someProperties, ...properties }))
    yield { op: "property", name, value: read(value) };
  for (const [index, value] of Object.entries(itemAt)) yield { op: "item", index: Number(index), value: read(value) };
  for (const [by, result] of Object.entries(after)) {
    if (!isRewriteName(by)) throw new Error(`${show(by)} is no way to change a string`);
    yield rewritten(by, read(result));
  }
  if (written.each) {
    const keys = read(written.each.keys);
    // Which names code once let through cannot be told now, so all may have been.
    const isLost = [...reachableFrom(keys)].some((shape) => shape.op === "test" && shape.passes === REFUSES);
    if (!isLost) yield each(keys, read(written.each.values));
  }
  if (written.items !== undefined) yield { op: "items", from: itemsFrom, value: read(written.items) };
  if (written.contains !== undefined) yield { op: "contains", count: minContains, value: read(written.contains) };
  if (written.anyOf) yield any(...written.anyOf.map(read));
  if (written.not !== undefined) yield not(read(written.not));
  yield* allOf.map(read);
}
