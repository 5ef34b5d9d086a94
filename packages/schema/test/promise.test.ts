/** @module-tag slow */
import { createCatalog } from "@sig/schema";
import { jsonSchema } from "@sig/schema/json-schema";
import { deserialize, serialize } from "@sig/serde";
import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { randomFrom, runs } from "./generators/random.js";
import { anyValue, NAMES } from "./generators/values.js";
import { define } from "./outcomes.js";

// A version is a tree of plain data, from which come its schema in either back end, and values that fit it.

const inOrder = ({ a = "", b = "" }) => String(a) <= String(b);
const LEAVES = {
  text: [() => z.string(), { type: "string" }, ["", "abcdef", " a "]],
  short: [() => z.string().trim().max(2), { type: "string", maxLength: 2 }, ["", "ab"]],
  number: [() => z.number(), { type: "number" }, [0, 1.5, -3]],
  count: [() => z.int().min(0), { type: "integer", minimum: 0 }, [0, 7]],
  date: [() => z.date(), { type: "null" }, [new Date(0), null]],
  map: [
    () => z.record(z.string(), z.string()),
    { type: "object", additionalProperties: { type: "string" } },
    [{}, { zz: "a" }],
  ],
};

function anyField(random, depth) {
  const type = depth > 0 && random.chance(0.3) ? anyObject(random, depth - 1) : random.pick(Object.keys(LEAVES));
  return { type, isOptional: random.chance(0.6) };
}

function anyObject(random, depth) {
  const fields = Object.fromEntries(random.some(NAMES, 0, 3).map((name) => [name, anyField(random, depth)]));
  return { fields, others: random.pick(["strip", "strip", "open", "strict"]), isRefined: random.chance(0.15) };
}

function edited(random, object) {
  const name = random.pick(NAMES);
  const { [name]: field, ...rest } = object.fields;
  if (random.chance(0.15)) return { ...object, others: random.pick(["strip", "open", "strict"]) };
  if (field?.type.fields && random.chance(0.6))
    return { ...object, fields: { ...rest, [name]: { ...field, type: edited(random, field.type) } } };
  return { ...object, fields: field && random.chance(0.7) ? rest : { ...rest, [name]: anyField(random, 1) } };
}

const mapFields = ({ fields }, map) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, map(field, name)]));

function zodOf(node) {
  if (!node.fields) return LEAVES[node][0]();
  const make = { strip: z.object, open: z.looseObject, strict: z.strictObject }[node.others];
  const object = make(mapFields(node, ({ type, isOptional }) => (isOptional ? zodOf(type).optional() : zodOf(type))));
  return node.isRefined ? object.refine(inOrder) : object;
}

function documentOf(node) {
  if (!node.fields) return LEAVES[node][1];
  const required = Object.keys(node.fields).filter((name) => !node.fields[name].isOptional);
  const additionalProperties = { open: true, strict: false }[node.others];
  return {
    type: "object",
    properties: mapFields(node, ({ type }) => documentOf(type)),
    required,
    additionalProperties,
  };
}

/** Only an open object has other keys, and never one that a version declares. */
function dataFor(random, node) {
  if (!node.fields) return random.pick(LEAVES[node][2]);
  const value = mapFields(node, ({ type, isOptional }) =>
    isOptional && random.chance(0.3) ? undefined : dataFor(random, type),
  );
  return node.others === "open" && random.chance(0.5) ? { ...value, extra: anyValue(random) } : value;
}

function catalogOf(definitions, onWarning) {
  try {
    return createCatalog(definitions, { onWarning });
  } catch (error) {
    if (error.code === "incompatible_schema") return undefined;
    throw error;
  }
}

it("a catalog that starts with no warning reads all that any of its versions can create", { timeout: 0 }, () => {
  const counts = { started: 0, refused: 0, read: 0, withLeftovers: 0 };
  const property = fc.property(fc.integer(), (seed) => {
    const random = randomFrom(seed);
    const schemaOf = random.chance(0.5) ? zodOf : (node) => jsonSchema(documentOf(node));
    const trees = [anyObject(random, 1)];
    for (let count = random.int(2, 3); count > 0; count--) trees.push(edited(random, edited(random, trees.at(-1))));
    const definitions = trees.map((tree, index) => {
      const options = { version: `${index + 1}.0.0` };
      if (index === 0 || random.chance(0.6)) return define(schemaOf(tree), options);
      // As upcasts are mostly written, it leaves behind what its own version lets it.
      const own = define(schemaOf(tree));
      const made = random.times(9, 9, () => own.safeCreate({ data: dataFor(random, tree) })).find(({ ok }) => ok);
      const lift = (old) => {
        const left = Object.entries(tree.others === "strict" ? {} : old).filter(([name]) => !(name in tree.fields));
        counts.withLeftovers += Number(left.length > 0);
        return { ...Object.fromEntries(left), ...deserialize(serialize(made.value)).data };
      };
      return define(own.schema, { ...options, upcast: made && { [`${index}.0.0`]: lift } });
    });

    const warnings = [];
    const catalog = catalogOf(definitions, (text) => warnings.push(text));
    if (catalog === undefined || warnings.length > 0) return void counts.refused++;
    counts.started++;
    for (const [index, { safeCreate }] of definitions.entries()) {
      for (const made of random.times(15, 15, () => safeCreate({ data: dataFor(random, trees[index]) }))) {
        if (!made.ok) continue;
        expect(catalog.parse(deserialize(serialize(made.value))).dataversion).toBe(definitions.at(-1).version);
        counts.read++;
      }
    }
  });
  fc.assert(property, runs(400));
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(50);
});
