/** @module-tag slow */
import { checkCompatibility } from "@sig/schema";
import { jsonSchema } from "@sig/schema/json-schema";
import { zodSchema } from "@sig/schema/zod";
import fc from "fast-check";
import { expect, it } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { search } from "../src/compatibility/compare.js";
import { isPlainlyWithin } from "../src/compatibility/plainly.js";
import { shapeOf, sideOf } from "../src/compatibility/side.js";
import { jsonText } from "../src/json-text.js";
import { readShape } from "../src/lock/read-shape.js";
import { writeShape } from "../src/lock/write-shape.js";
import { identityOf } from "../src/shape/identity.js";
import { matches } from "../src/shape/matches.js";
import { reachableFrom } from "../src/shape/shape.js";
import { Validator } from "../src/validation.js";
import { declaresAll } from "./generators/declared.js";
import { anyDocument, edited } from "./generators/documents.js";
import { buildArkType, buildValibot } from "./generators/other-libraries.js";
import { randomFrom, runs } from "./generators/random.js";
import { anyValue, valueNear } from "./generators/values.js";
import { anyRecipe, build, editedRecipe } from "./generators/zod-schemas.js";

const VALUES_FOR_A_PAIR = 300;

const accepts = (schema, value) => new Validator(schema, "test").takes(value);

const hasCode = (shape) => [...reachableFrom(shape)].some(({ op, pattern }) => op === "test" && !pattern);

/** Judges pairs by the real validators, and returns how often each verdict came. */
function fuzz(name, numRuns, makePair) {
  const counts = { compatible: 0, incompatible: 0, unknown: 0, examples: 0, valuesTried: 0 };
  const property = fc.property(fc.integer(), (seed) => {
    const random = randomFrom(seed);
    const { pair, shown, like = pair, isCovered = () => true } = makePair(random);
    const fail = (what, value) =>
      expect.fail(`${what}: ${jsonText(value)}\n${shown.map((each) => jsonText(each)).join("\n")}`);
    const documents = like.map((schema) => schema.toJsonSchema("2020-12"));
    const values = Array.from({ length: VALUES_FOR_A_PAIR }, (_, index) =>
      index % 5 === 0 ? anyValue(random) : valueNear(random, documents[index % 2], documents[index % 2]),
    ).filter(isCovered);
    const accepted = pair.map((schema) => values.map((value) => accepts(schema, value)));
    for (const [side, schema] of pair.entries()) {
      const shape = shapeOf(schema);
      const misjudged = values.findIndex((value, index) => matches(shape, value) !== accepted[side][index]);
      if (misjudged >= 0) fail(`the model of schema ${side} and its validator differ`, values[misjudged]);
      const locked = readShape(JSON.parse(JSON.stringify(writeShape(shape))), shape);
      const lost = values.findIndex((value, index) => matches(locked, value) !== accepted[side][index]);
      if (lost >= 0 && !hasCode(shape)) fail(`schema ${side} and its locked shape differ`, values[lost]);
    }

    for (const [level, writer, reader] of [
      ["backward", 0, 1],
      ["forward", 1, 0],
    ]) {
      const strict = checkCompatibility(...pair, level, { strict: true });
      const lenient = checkCompatibility(...pair, level);
      counts[strict.verdict]++;
      const sides = [writer, reader].map((side) => sideOf(pair[side], "a"));
      if (isPlainlyWithin(...sides.map(({ shape }) => shape()), false, identityOf)) {
        const long = search(...sides, { strict: false, name: identityOf });
        if (long.verdict === "incompatible") fail(`${level}: the short cut passes over a break`, long);
      }
      if (strict.verdict === "compatible") {
        const index = values.findIndex((_, at) => accepted[writer][at] && !accepted[reader][at]);
        if (index >= 0) fail(`${level} compatible is contradicted`, values[index]);
        if (lenient.verdict === "incompatible") fail(`${level}: only the lenient check finds a break`, lenient);
        counts.valuesTried += accepted[writer].filter(Boolean).length;
      }
      if (lenient.verdict === "compatible" && name === "JSON Schema") {
        const isDeclared = declaresAll(pair[writer]["~sig"].document());
        const index = values.findIndex(
          (value, at) => accepted[writer][at] && !accepted[reader][at] && isDeclared(value),
        );
        if (index >= 0) fail(`${level} compatible is contradicted by declared properties`, values[index]);
      }
      for (const { example } of [...strict.problems, ...lenient.problems].filter((problem) => "example" in problem)) {
        if (!accepts(pair[writer], example) || accepts(pair[reader], example)) fail(`${level}: false example`, example);
        counts.examples++;
      }
    }
  });
  fc.assert(property, runs(numRuns));
  const verdicts = counts.compatible + counts.incompatible + counts.unknown;
  console.log(
    `${name}: ${((100 * counts.unknown) / verdicts).toFixed(1)}% of ${verdicts} verdicts are unknown`,
    jsonText(counts),
  );
  // Neither a checker that always doubts nor a generator of trivial pairs may pass.
  expect(counts.compatible).toBeGreaterThan(verdicts / 5);
  expect(counts.incompatible).toBeGreaterThan(verdicts / 5);
  expect(counts.valuesTried).toBeGreaterThan(counts.compatible * 20);
  return counts.unknown / verdicts;
}

it("never calls generated JSON Schemas compatible wrongly, gives true examples, and seldom says unknown", {
  timeout: 0,
}, () => {
  const unknown = fuzz("JSON Schema", 600, (random) => {
    const first = anyDocument(random);
    const second = random.chance(0.25)
      ? anyDocument(random, [first.type].flat()[0])
      : random.times(1, 3, () => 0).reduce((each) => edited(random, each), first);
    return { pair: [first, second].map((document) => jsonSchema(document)), shown: [first, second] };
  });
  expect(unknown).toBeLessThan(0.05);
});

it("does the same for generated Zod schemas, within a major version and across", { timeout: 0 }, () => {
  const unknown = fuzz("Zod", 300, (random) => {
    const first = anyRecipe(random);
    const second = editedRecipe(random, first);
    const majors = random.pick([
      [4, 4],
      [4, 4],
      [4, 4],
      [3, 3],
      [3, 3],
      [3, 4],
    ]);
    const pair = [first, second].map((recipe, side) => zodSchema(build(majors[side] === 3 ? z3 : z4, recipe)));
    return { pair, shown: [majors, first, second] };
  });
  expect(unknown).toBeLessThanOrEqual(0.05);
});

const holdsArray = (value) =>
  Array.isArray(value) || (value instanceof Object && Object.values(value).some(holdsArray));
const uses = (recipe, types) => types.includes(recipe.type) || recipe.parts.some((part) => uses(part, types));

it.each([
  ["Valibot", buildValibot],
  ["ArkType", buildArkType],
])("does the same for %s", { timeout: 0 }, (name, buildOwn) => {
  const unknown = fuzz(name, 150, function makePair(random) {
    const first = anyRecipe(random, random.pick([1, 2]));
    const shown = [first, editedRecipe(random, first)];
    // Both take an array where they describe an object, and no proof covers that.
    const hasObject = shown.some((recipe) => uses(recipe, ["object", "record", "tagged", "intersection"]));
    const isCovered = (value) => !hasObject || !holdsArray(value);
    try {
      return { pair: shown.map(buildOwn), like: shown.map((recipe) => zodSchema(build(z4, recipe))), shown, isCovered };
    } catch (error) {
      if (error.name !== "ParseError") throw error;
      return makePair(random);
    }
  });
  expect(unknown).toBeLessThan(0.2);
});
