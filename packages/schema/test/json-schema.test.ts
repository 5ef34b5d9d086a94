import { jsonSchema } from "@sig/schema/json-schema";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { isMultiple, multipleTest } from "../src/decimal.js";
import { define, issuesOf, isValid, thrown } from "./outcomes.js";

const verdicts = (schema, ...values) => values.map((value) => isValid(schema, value));

describe("dialects", () => {
  const above0 = { minimum: 0, exclusiveMinimum: true };

  it.each([
    "http://json-schema.org/draft-04/schema#",
    "https://json-schema.org/draft-04/schema#",
    "http://json-schema.org/draft-04/schema",
    "https://json-schema.org/draft-04/schema",
  ])("reads %s as draft 4, whatever the option", ($schema) => {
    expect(verdicts(jsonSchema({ $schema, ...above0 }, { dialect: "2020-12" }), 0, 1)).toEqual([false, true]);
  });

  it("takes the option when there is no $schema, and else draft 7", () => {
    expect(isValid(jsonSchema(above0, { dialect: "draft-04" }), 0)).toBe(false);
    expect(() => jsonSchema(above0)).toThrow("draft-07: #/exclusiveMinimum: must be a number");
  });

  it("reads each referenced document in its own dialect", () => {
    const references = { "urn:old": { $schema: "http://json-schema.org/draft-04/schema#", ...above0 } };
    expect(
      verdicts(jsonSchema({ prefixItems: [{ $ref: "urn:old" }] }, { dialect: "2020-12", references }), [0], [1]),
    ).toEqual([false, true]);
  });

  it("gives no meaning to ajv's own keywords", () => {
    expect(verdicts(jsonSchema({ type: "string", nullable: true, $async: true }), null, "a")).toEqual([false, true]);
  });
});

describe("references", () => {
  it("keeps two documents with the same $id apart", () => {
    const [text, number] = ["string", "number"].map((type) =>
      jsonSchema({ $id: "https://example.com/a", definitions: { it: { type } }, items: { $ref: "a#/definitions/it" } }),
    );
    expect([...verdicts(text, ["a"], [1]), ...verdicts(number, ["a"], [1])]).toEqual([true, false, false, true]);
  });

  it("follows relative names, and pointers under keywords that it does not know", () => {
    const references = {
      "parts/a.json": { $ref: "b.json#/components/id" },
      "parts/b.json": { components: { id: { type: "integer" } } },
    };
    expect(verdicts(jsonSchema({ $ref: "parts/a.json" }, { references }), 1, "1")).toEqual([true, false]);
  });

  it("is not reached by later changes to the document, or to an export", () => {
    const document = { enum: ["a"] };
    const schema = jsonSchema(document);
    document.enum.push("b");
    schema.toJsonSchema().enum.push("c");
    expect([schema.toJsonSchema().enum, isValid(schema, "b")]).toEqual([["a"], false]);
  });
});

describe("an invalid schema fails when it is made, and names the place", () => {
  const cyclic = { properties: {} };
  cyclic.properties.self = cyclic;

  it.each([
    [{ properties: { a: { type: "text" } } }, {}, /#\/properties\/a\/type: .*"string"/],
    [{ required: "a", minLength: -1 }, {}, /#\/minLength.*#\/required/],
    [{ items: { $ref: "#/definitions/gone" } }, {}, /#\/items\/\$ref: "#\/definitions\/gone" cannot be resolved/],
    [{ $ref: "https://example.com/a.json" }, {}, /nothing is fetched/],
    [{ $ref: "a.json" }, { references: { "a.json": { minimum: "1" } } }, /a.json#\/minimum: must be a number/],
    [{ properties: { a: { pattern: "(" } } }, {}, /#\/properties\/a\/pattern: Invalid regular expression/],
    [{ $schema: "https://example.com/mine" }, {}, /#\/\$schema: .* is not one of the dialects/],
    [
      { definitions: { a: { anyOf: [{ $ref: "#/definitions/a" }] } }, $ref: "#/definitions/a" },
      {},
      /#\/definitions\/a: refers to itself/,
    ],
    [
      { properties: { a: { type: "string", default: 1 } } },
      { applyDefaults: true },
      /#\/properties\/a\/default: 1 is not valid/,
    ],
    [
      { properties: { next: { $ref: "#", default: {} } } },
      { applyDefaults: true },
      /#\/properties\/next\/default: .*never end/,
    ],
    [cyclic, {}, /is not JSON/],
  ])("%#", (document, options, message) => {
    expect(thrown(() => jsonSchema(document, options))).toMatchObject({
      code: "invalid_schema",
      message: expect.stringMatching(message),
    });
  });

  it.each([["{}"], [z.string()], [{}, { dialect: "7" }], [{}, { formats: { a: /a/ } }], [{}, { useDefaults: true }]])(
    "as does a wrong argument (%#)",
    (...args) => {
      expect(thrown(() => jsonSchema(...args)).code).toBe("invalid_options");
    },
  );
});

describe("formats", () => {
  it.each([
    [
      "date-time",
      ["2026-03-01T10:00:00+02:00"],
      ["2026-03-01T10:00:00+0200", "2026-03-01 10:00:00Z", "2026-02-30T10:00:00Z"],
    ],
    ["uuid", ["01A29743-a69a-7187-a270-d5fdfabff972"], ["urn:uuid:01a29743-a69a-7187-a270-d5fdfabff972", "01a29743"]],
    ["email", ['"a b@c"@example.com', "a@[127.0.0.1]", "a@[IPv6:::1]"], ["a@[127.0.0.300]", "a@b=c.com"]],
    ["duration", ["P1DT12H"], ["P", "1D"]],
  ])("asserts %s", (format, valid, invalid) => {
    expect([...valid, ...invalid].filter((text) => isValid(jsonSchema({ format }), text))).toEqual(valid);
  });

  it("passes an unknown one, adds or replaces by name, and can assert none", () => {
    const formats = { sku: (text) => text.startsWith("S-"), email: (text) => text === "me" };
    expect(verdicts(jsonSchema({ format: "sku" }), "x")).toEqual([true]);
    expect(verdicts(jsonSchema({ format: "sku" }, { formats }), "S-1", "x", 5)).toEqual([true, false, true]);
    expect(verdicts(jsonSchema({ format: "email" }, { formats }), "me", "a@example.com")).toEqual([true, false]);
    expect(verdicts(jsonSchema({ format: "email" }, { formats: false }), "x")).toEqual([true]);
  });
});

describe("values", () => {
  it("divides in decimal", () => {
    expect(verdicts(jsonSchema({ multipleOf: 0.01 }), 19.99, 19.995, 1e21, 0.1 + 0.2)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it("gives the same answer on the fast path for multiples as on the plain one", () => {
    const decimal = (min) =>
      fc
        .tuple(fc.integer({ min, max: 99_999 }), fc.integer({ min: -18, max: 14 }))
        .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
    const same = fc.property(
      fc.oneof(decimal(-99_999), fc.double()),
      fc.oneof(decimal(1), fc.constantFrom(0.01, 0.5, 3)),
      (value, step) => multipleTest(step)(value) === isMultiple(value, step),
    );
    fc.assert(same, { seed: 1, numRuns: 5000 });
  });

  it("treats the names of Object's members as any others", () => {
    const schema = jsonSchema(
      JSON.parse(
        '{"properties":{"__proto__":{"const":{"valueOf":1}}},"dependencies":{"__proto__":["toString"]},"additionalProperties":{"type":"string"}}',
      ),
    );
    const values = [
      '{"__proto__":{"valueOf":1},"toString":""}',
      '{"__proto__":{"valueOf":1}}',
      '{"__proto__":1,"toString":""}',
      "{}",
    ];
    expect(verdicts(schema, ...values.map((text) => JSON.parse(text)))).toEqual([true, false, false, true]);
    expect(isValid(jsonSchema({ items: { type: "string" }, uniqueItems: true }), ["__proto__", "__proto__"])).toBe(
      false,
    );
  });

  it("judges each array by itself", () => {
    expect(isValid(jsonSchema({ items: { contains: { const: 1 } } }), [[1], []])).toBe(false);
    expect(isValid(jsonSchema({ not: { items: [true, true, { const: 1 }], uniqueItems: true } }), [1, 1])).toBe(true);
  });

  it("takes a foreign integer that was read as a BigInt, and keeps it", () => {
    const schema = jsonSchema({ properties: { id: { type: "integer", minimum: 0 } } });
    expect(define(schema).create({ data: { id: 2n ** 60n } }).data.id).toBe(2n ** 60n);
    expect(isValid(schema, { id: -(2n ** 60n) })).toBe(false);
  });

  it("refuses NaN, and data that contains itself", () => {
    const loop = {};
    loop.next = loop;
    expect(isValid(jsonSchema({ type: "number" }), Number.NaN)).toBe(false);
    expect(issuesOf(jsonSchema({ properties: { next: { $ref: "#" } } }), loop)[0].message).toContain(
      "could not be validated",
    );
  });

  it("takes a pattern that only the older syntax of expressions allows", () => {
    expect(verdicts(jsonSchema({ pattern: "^a\\-\\_$" }), "a-_", "a")).toEqual([true, false]);
  });

  it("compiles a schema when it is first used, and never again", () => {
    const make = () =>
      jsonSchema(
        { anyOf: [{ required: ["a"] }, { required: ["b"] }], unevaluatedProperties: false },
        { dialect: "2020-12" },
      );
    make();
    const compile = vi.spyOn(globalThis, "Function");
    const { safeCreate } = define(make());
    expect(compile).not.toHaveBeenCalled();
    safeCreate({ data: {} });
    expect(compile).toHaveBeenCalled();
    compile.mockClear();
    for (const data of [{ a: 1 }, {}, 5]) safeCreate({ data });
    expect(compile).not.toHaveBeenCalled();
    compile.mockRestore();
  });
});

it.each([
  [{ type: ["integer", "null"] }, "1", "#", 'must be an integer or null, not the string "1"'],
  [{ enum: ["a", 1] }, "b", "#", 'must be one of "a", 1, not "b"'],
  [{ const: { a: 1 } }, 2, "#", 'must be {"a":1}, not 2'],
  [{ required: ["a"], properties: { a: { type: "array" } } }, {}, "#/a", "is required, and must be an array"],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, "#/b", 'is required when "a" is present'],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, "#/ab", 'is not allowed: a name here must fit {"maxLength":1}'],
  [{ unevaluatedProperties: { maxLength: 1 } }, { a: "xy" }, "#/a", "must have at most 1 character, not 2"],
  [{ exclusiveMinimum: 0 }, 0, "#", "must be greater than 0, not 0"],
  [{ pattern: "^a" }, "b", "#", 'must match the pattern /^a/, not "b"'],
  [{ format: "date" }, "x", "#", 'must be a valid date, such as "2026-03-01", not "x"'],
  [{ prefixItems: [true], items: false }, [1, 2], "#", "must have at most 1 item, not 2"],
  [{ uniqueItems: true }, [1, 2, 1], "#", "must not repeat an item, but those at 0 and 2 are equal"],
  [{ contains: { const: 1 }, maxContains: 1 }, [2], "#", 'must have from 1 to 1 of its items fit {"const":1}'],
  [{ not: { anyOf: [{ const: 1 }] } }, 1, "#", 'must not fit {"anyOf":[{"const":1}]}'],
  [
    { oneOf: [false, true, { minimum: 0 }] },
    1,
    "#",
    "must fit exactly one of the alternatives, but fits both (2) and (3)",
  ],
  [
    { anyOf: [{ required: ["a"] }, { required: ["b"] }] },
    {},
    "#",
    "fits none of the alternatives: (1) #/a: is required, (2) #/b: is required",
  ],
  [{ if: false, else: { minProperties: 1 } }, {}, "#", "must have at least 1 key, not 0"],
])("says in one sentence what %j wants of %j", (document, data, path, message) => {
  expect(issuesOf(jsonSchema(document, { dialect: "2020-12" }), data)).toEqual([{ path, message }]);
});

it("reads a vendor's own $schema as the dialect that is named, and else refuses it", () => {
  const document = { $schema: "https://vendor.example/meta#", minimum: 0, exclusiveMinimum: true };
  expect([0, 1].map((n) => isValid(jsonSchema(document, { dialect: "draft-04" }), n))).toEqual([false, true]);
  expect(() => jsonSchema(document, { dialect: "draft-07" })).toThrow("exclusiveMinimum");
  expect(() => jsonSchema(document)).toThrow("name that as the dialect");
});
