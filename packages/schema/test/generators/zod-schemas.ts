import { NAMES, NUMBERS } from "./values.js";

// A schema is generated as a recipe of plain data, so that it can be edited, and built on either major version.

export const REFINEMENTS = [
  (value) => (Object.keys(value ?? {}).length + String(value).length) % 2 === 0,
  (value) => value !== "a" && value !== 1,
];

const STEPS = {
  string: [
    "min",
    "max",
    "length",
    "regex",
    "startsWith",
    "endsWith",
    "email",
    "uuid",
    "datetime",
    "url",
    "trim",
    "toLowerCase",
  ],
  number: ["min", "max", "gt", "lt", "int", "multipleOf"],
  array: ["min", "max"],
  object: ["strict", "passthrough", "partial"],
};
const WRAPPERS = ["optional", "optional", "nullable", "default", "refine", "catch", "readonly"];
const LEAVES = [
  "string",
  "string",
  "number",
  "number",
  "boolean",
  "enum",
  "literal",
  "unknown",
  "date",
  "bigint",
  "coerce",
];
const PARENTS = ["object", "object", "object", "array", "tuple", "record", "union", "tagged", "intersection"];

export function anyRecipe(random, depth = 2) {
  const type = random.pick(depth > 0 && random.chance(0.8) ? PARENTS : LEAVES);
  const step = (names) => () => [random.pick(names), random.int(0, 3)];
  return {
    type,
    seed: random.int(0, 3),
    parts: PARENTS.includes(type) ? random.times(2, 3, () => anyRecipe(random, depth - 1)) : [],
    steps: STEPS[type] ? random.times(0, 2, step(STEPS[type])) : [],
    wrappers: random.chance(0.3) ? random.times(1, 2, step(WRAPPERS)) : [],
  };
}

export function editedRecipe(random, recipe) {
  const copy = structuredClone(recipe);
  const all = (each) => [each, ...each.parts.flatMap(all)];
  const target = random.pick(all(copy));
  const change = random.int(0, 4);
  if (change === 0) Object.assign(target, anyRecipe(random, 0));
  else if (change === 1) target.wrappers.push([random.pick(WRAPPERS), random.int(0, 3)]);
  else if (change === 2 && STEPS[target.type]) target.steps.push([random.pick(STEPS[target.type]), random.int(0, 3)]);
  else if (!target.steps.pop() && !target.wrappers.pop()) target.seed = (target.seed + 1) % 4;
  return copy;
}

export function build(z, { type, seed, parts, steps, wrappers }) {
  const [first, second, ...rest] = parts.map((part) => build(z, part));
  const makers = {
    enum: () => z.enum(["a", "b", "c", "ab"].slice(seed)),
    literal: () => z.literal(["a", 1, true, null][seed]),
    coerce: () => z.coerce.number(),
    object: () =>
      z.object(Object.fromEntries([first, second, ...rest].map((part, index) => [NAMES[index + (seed >> 1)], part]))),
    array: () => z.array(first),
    tuple: () => (seed === 0 ? z.tuple([first]).rest(second) : z.tuple([first, second])),
    record: () => z.record([z.string(), z.string(), z.string().max(1), z.enum(["a", "b"])][seed], first),
    union: () => z.union([first, second, ...rest]),
    tagged: () =>
      z.discriminatedUnion("a", [
        z.object({ a: z.literal("a"), b: first }),
        z.object({ a: z.literal("b"), b: second }),
      ]),
    intersection: () => z.intersection(z.object({ a: first }), z.object({ [NAMES[seed]]: second })),
  };
  const argument = (name, n) =>
    ({
      regex: [[/^a/, /^[a-c]+$/i, /^.$/, /^.$/u][n]],
      startsWith: ["a"],
      endsWith: ["b"],
      multipleOf: [[2, 4, 0.5, 0.1][n]],
      default: [["a", 1, true, {}][n]],
      catch: ["a"],
      refine: [REFINEMENTS[n % 2]],
    })[name] ?? (["min", "max", "length", "gt", "lt"].includes(name) ? [type === "number" ? NUMBERS[n] : n] : []);
  return [...steps, ...wrappers].reduce(
    (schema, [name, n]) => schema[name](...argument(name, n)),
    (makers[type] ?? z[type])(),
  );
}
