import { checkCompatibility } from "@sig/schema";
import { fields, jsonSchema } from "@sig/schema/json-schema";
import { describe, expect, it } from "vitest";
import { isValid, thrown } from "./outcomes.js";
import { adapt, check, object, SAME, string, verdicts } from "./verdicts.js";

const integer = (rest) => ({ type: "integer", ...rest });
const array = (rest) => ({ type: "array", ...rest });
const tree = (value) => ({ anyOf: [value, array({ items: { $ref: "#" } })] });
const tagged = (...tags) => ({ oneOf: tags.map((tag) => object({ k: { const: tag }, [tag]: string() }, ["k"])) });

describe("in strict mode", () => {
  it.each([
    ["a type", integer(), { type: ["number", "null"] }],
    ["an enum", { enum: ["a", { b: [1] }] }, { enum: ["a", { b: [1] }, { b: [2] }] }],
    ["a constant", { const: 5 }, integer({ minimum: 5, maximum: 6 })],
    ["an exclusive bound", { type: "number", exclusiveMinimum: 0 }, { type: "number", minimum: 0 }],
    ["a length", string({ maxLength: 255 }), string({ maxLength: 70_000 })],
    ["multipleOf", { type: "number", multipleOf: 0.1 }, { type: "number", multipleOf: 0.01 }],
    ["a pattern", string({ pattern: "^[A-Z]{3}-\\d{4}$" }), string({ pattern: "^[A-Z]{2,}-\\d+$" })],
    ["a pattern against a length", string({ pattern: "^\\d{5}$" }), string({ maxLength: 5 })],
    ["a format", string({ format: "uuid" }), string()],
    ["a length beside a format", string({ format: "email", maxLength: 50 }), string({ format: "email" })],
    ["required", object({ a: string() }, ["a"]), object({ a: string() })],
    [
      "additional properties",
      object({}, [], { additionalProperties: false }),
      object({}, [], { additionalProperties: string() }),
    ],
    [
      "pattern properties",
      object({}, [], { patternProperties: { "^x": string() } }),
      object({}, [], { patternProperties: { "^x-": string() } }),
    ],
    ["property names", { type: "object", propertyNames: { enum: ["a", "b"] } }, { type: "object", maxProperties: 2 }],
    [
      "dependent properties",
      object({}, [], { dependentRequired: { a: ["b", "c"] } }),
      object({}, [], { dependentSchemas: { a: { required: ["b"] } } }),
    ],
    ["items", array({ items: integer(), maxItems: 100 }), array({ items: { type: "number" } })],
    [
      "a tuple",
      array({ prefixItems: [string(), integer()], items: false }),
      array({ items: { type: ["string", "integer"] } }),
    ],
    ["unique items", array({ items: { type: "boolean" }, uniqueItems: true }), array({ maxItems: 2 })],
    ["contains", array({ contains: integer(), minContains: 2 }), array({ contains: { type: "number" } })],
    ["anyOf", { anyOf: [integer({ maximum: 0 }), integer({ minimum: 2 })] }, integer()],
    ["oneOf", tagged("a", "b"), tagged("a", "b", "c")],
    ["oneOf to anyOf", { oneOf: [integer(), { minimum: 0 }] }, { anyOf: [integer(), { minimum: 0 }] }],
    ["allOf", { allOf: [object({}, ["a"]), object({}, ["b"])] }, object({}, ["b"])],
    ["not", { not: { type: "number" } }, { not: integer() }],
    ["if", { if: { required: ["a"] }, else: { required: ["b"] } }, { minProperties: 1 }],
    [
      "unevaluated properties",
      { ...tagged("a", "b"), unevaluatedProperties: false },
      { type: "object", maxProperties: 2 },
    ],
    ["a recursive $ref", tree(integer()), tree({ type: "number" })],
  ])("proves that %s was widened, and shows a value for the other way", (_, narrow, wide) => {
    expect(check(narrow, wide, "backward", { strict: true })).toEqual({ verdict: "compatible", problems: [] });
    const { verdict, problems } = check(narrow, wide, "forward", { strict: true });
    expect(verdict).toBe("incompatible");
    for (const { example } of problems)
      expect([isValid(adapt(wide), example), isValid(adapt(narrow), example)]).toEqual([true, false]);
  });

  it.each([
    ["anyOf with a recursive $ref, and itself", tree(string()), tree(string())],
    ["a recursion, and the same unrolled", tree(string()), { anyOf: [string(), array({ items: tree(string()) })] }],
    ["a range, and its members", integer({ exclusiveMinimum: 0, maximum: 3.5 }), { enum: [1, 2, 3] }],
    [
      "two steps, and their multiple",
      integer({ allOf: [{ multipleOf: 4 }, { multipleOf: 6 }] }),
      integer({ multipleOf: 12 }),
    ],
    ["a pattern, and its strings", string({ pattern: "^(ab?|c)$" }), { enum: ["a", "ab", "c"] }],
    [
      "a union inside, and outside",
      object({ a: { type: ["string", "null"] } }),
      { anyOf: [object({ a: string() }), object({ a: { type: "null" } })] },
    ],
    ["a recursion without end, and nothing", object({ next: { $ref: "#" } }, ["next"]), { not: {} }],
  ])("proves the same: %s", (_, first, second) => {
    expect(verdicts(first, second, { strict: true })).toEqual(SAME);
  });

  it("does not keep what it assumed of a recursion that then had a value", () => {
    // While a value for `a` is sought, `b` seems to have none, because it needs one for `a`.
    const [a, b] = [{ $ref: "#/$defs/a" }, { $ref: "#/$defs/b" }];
    const $defs = { a: { anyOf: [array({ minItems: 1 }), object({ b }, ["b"])] }, b: object({ a }, ["a"]) };
    expect(check({ ...object({ a, b }, ["a", "b"]), $defs }, { not: {} }, "backward", { strict: true }).verdict).toBe(
      "incompatible",
    );
  });
});

describe("levels", () => {
  const [narrow, wide] = [integer(), { type: "number" }];

  it("look one way, both ways or not at all", () => {
    const all = (old, current) =>
      ["backward", "forward", "full", "none"].map((level) => check(old, current, level).verdict[0]).join("");
    expect([all(narrow, wide), all(wide, narrow), all(narrow, narrow)]).toEqual(["ciic", "icic", "cccc"]);
  });

  it("refuse a wrong argument", () => {
    const schema = adapt(narrow);
    for (const args of [
      [narrow, schema, "full"],
      [schema, schema],
      [schema, schema, "full", { stict: true }],
    ]) {
      expect(thrown(() => checkCompatibility(...args)).code).toBe("invalid_options");
    }
  });
});

describe("by default writers send only what they declare", () => {
  const [old, added] = [object({ a: string() }), object({ a: string(), b: integer() })];

  it.each([
    ["an open object", (each) => each],
    ["an item", (each) => array({ items: each })],
    ["a nullable property", (each) => object({ inner: { anyOf: [each, { type: "null" }] } })],
    [
      "an alternative, though another has that name",
      (each) => ({
        oneOf: [{ allOf: [each, object({ k: { const: 1 } }, ["k"])] }, object({ k: { const: 2 }, b: string() }, ["k"])],
      }),
    ],
    ["a recursive object", (each) => ({ allOf: [each, object({ next: { $ref: "#" } })] })],
  ])("so a new optional property on %s is compatible, and with strict is not", (_, within) => {
    expect(verdicts(within(old), within(added))).toEqual(SAME);
    expect(check(within(old), within(added), "backward", { strict: true }).verdict).toBe("incompatible");
  });

  it.each([
    ["an object that lists no properties", { type: "object" }],
    ["a pattern", object({}, [], { patternProperties: { "^b": true } })],
    ["a schema for the additional ones", object({}, [], { additionalProperties: string() })],
    [
      "another alternative that may hold too",
      { anyOf: [object({ a: string() }, ["a"]), object({ b: string() }, ["b"])] },
    ],
  ])("but %s declares it", (_, writer) => {
    expect(check(writer, { ...writer, not: { required: ["a", "b"] } }).verdict).toBe(
      writer.patternProperties ? "compatible" : "incompatible",
    );
    expect(check(writer, added).verdict).toBe("incompatible");
  });
});

describe("problems", () => {
  it("name each break, with a whole value", () => {
    const order = (sku, required) =>
      object({ id: string({ format: "uuid" }), lines: array({ items: object({ sku }, ["sku"]) }) }, required);
    const id = "00000000-0000-0000-8000-00000000000a";
    const rejects = "the new schema rejects what the old one allows";
    expect(check(order(string(), ["id"]), order(string({ maxLength: 2 }), ["id", "lines"])).problems).toEqual([
      { path: "#/lines", message: `${rejects}: is required, and must be an array`, example: { id } },
      {
        path: "#/lines/0/sku",
        message: `${rejects}: must have at most 2 characters, not 3`,
        example: { id, lines: [{ sku: "aaa" }] },
      },
    ]);
  });

  it("find the one break among 500 properties, and stop at 20", () => {
    const wide = (max) =>
      object(
        Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`p${index}`, integer({ maximum: max(index) })])),
      );
    expect(
      check(
        wide(() => 5),
        wide((index) => (index === 321 ? 4 : 6)),
      ).problems,
    ).toMatchObject([{ path: "#/p321", example: { p321: 5 } }]);
    expect(
      check(
        wide(() => 5),
        wide(() => 4),
      ).problems,
    ).toHaveLength(20);
  });

  it("say why, when nothing can be decided", () => {
    const coded = (test) => jsonSchema(object({ a: string({ format: "sku" }) }), { formats: { sku: test } });
    const isSku = (text) => text === "S-1";
    expect(check(coded(isSku), coded(isSku)).verdict).toBe("compatible");
    expect(
      check(
        coded(isSku),
        coded((text) => isSku(text)),
      ),
    ).toEqual({
      verdict: "unknown",
      problems: [{ path: "#/a", message: expect.stringContaining("depends on the format sku") }],
    });
  });

  it("use the schema's own examples where none can be built", () => {
    const old = string({ pattern: "^(.)-\\1$", examples: ["x-x"] });
    expect(check(old, { ...old, maxLength: 2 }).problems).toMatchObject([{ example: "x-x" }]);
  });

  it("end in unknown, and not in a hang, for a puzzle that is too hard", { tags: ["slow"] }, () => {
    const holes = Array.from({ length: 11 }, (_, hole) => hole);
    const pigeons = [...holes, 11];
    const roosts = pigeons.map((pigeon) => ({ anyOf: holes.map((hole) => ({ required: [`${pigeon} in ${hole}`] })) }));
    const shared = holes.flatMap((hole) =>
      pigeons.flatMap((a) => pigeons.slice(a + 1).map((b) => ({ required: [`${a} in ${hole}`, `${b} in ${hole}`] }))),
    );
    expect(
      check({ type: "object", allOf: roosts }, { anyOf: shared }, "backward", { strict: true }).problems[0].message,
    ).toContain("too many cases");
  });
});

describe("defaults", () => {
  const amount = { type: "integer", required: true };

  it("let a new required field be added", () => {
    expect(
      verdicts(fields({ amount }), fields({ amount, currency: { type: "string", required: true, default: "USD" } })),
    ).toEqual(SAME);
    const filled = object({ a: string({ default: "x" }) }, ["a"]);
    expect(
      [true, false].map((applyDefaults) => check(object({}), jsonSchema(filled, { applyDefaults })).verdict),
    ).toEqual(["compatible", "incompatible"]);
  });

  it("are not overlooked where filling one in breaks another rule", () => {
    const limited = (a) => jsonSchema(object({ a, b: string() }, [], { maxProperties: 1 }), { applyDefaults: true });
    expect(check(limited(string()), limited(string({ default: "x" }))).verdict).not.toBe("compatible");
  });
});
