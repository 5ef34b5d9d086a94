import { runInNewContext } from "node:vm";
import { jsonSchema } from "@sig/schema/json-schema";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { define, thrown } from "./outcomes.js";
import { check, object, SAME, string, verdicts, WIDER } from "./verdicts.js";

describe.each([
  ["z.looseObject", (shape) => z4.looseObject(shape), z4],
  ["a catch-all", (shape) => z4.object(shape).catchall(z4.unknown()), z4],
  ["Zod 3's passthrough", (shape) => z3.object(shape).passthrough(), z3],
  ["v.looseObject", (shape) => v.looseObject(shape), v],
  ...[true, {}, { description: "Any." }].map((additionalProperties) => [
    `additionalProperties: ${JSON.stringify(additionalProperties)}`,
    (shape) => jsonSchema(object(shape, [], { additionalProperties })),
  ]),
  ["unevaluatedProperties: true", (shape) => object(shape, [], { unevaluatedProperties: true })],
])("a writer that takes any key, by %s", (_, open, library) => {
  const optional = library ? library.optional(library.string()) : string();

  it("may gain an optional property", () => {
    expect(verdicts(open({}), open({ note: optional }))).toEqual(SAME);
  });

  it.each([
    { additionalProperties: false },
    { additionalProperties: string() },
    { propertyNames: { maxLength: 9 } },
    { patternProperties: { "^note$": string() }, properties: { other: { properties: { note: true } } } },
  ])("is not read by %j", (reader) => {
    expect(check(open({}), reader)).toMatchObject({
      verdict: "incompatible",
      problems: [{ example: expect.anything() }],
    });
  });
});

describe.each([
  ["Zod 3", z3],
  ["Zod 4", z4],
])("%s", (_, z) => {
  const text = () => z.string();

  it.each([
    ["a length after trim", text().trim().min(1).max(500), text().trim().min(1).max(5000)],
    ["a length after two changes", text().trim().toLowerCase().max(5), text().trim().toLowerCase().max(9)],
    [
      "a pattern after a change of case",
      text()
        .toUpperCase()
        .regex(/^[A-Z]{2}$/),
      text()
        .toUpperCase()
        .regex(/^[A-Z]+$/),
    ],
    ["a format after trim", text().trim().email(), text().trim()],
    ["a trim before a least length", text().trim().min(2), text().min(2)],
    ["a trim before a greatest length", text().max(5), text().trim().max(5)],
    ["a trim before a pattern", text().regex(/^\d+$/), text().trim().regex(/^\d+$/)],
    ["a length after a URL", text().url().max(30), text().url().max(40)],
    ["a coercion", z.number().int(), z.coerce.number()],
    [
      "a tuple with an optional item",
      z.tuple([z.null(), text().optional()]),
      z.tuple([text().nullable(), text().optional()]),
    ],
  ])("decides %s", (_, narrow, wide) => {
    expect(verdicts(narrow, wide)).toEqual(WIDER);
  });

  describe("a refinement of an object", () => {
    const inOrder = ({ from, to }) => from < to;
    const stay = (more) => z.object({ from: z.date(), to: z.date(), nights: z.number().max(9), ...more });
    const refined = (more) => stay(more).refine(inOrder);

    it("lets an optional property be added, and another widen", () => {
      expect(check(refined(), refined({ note: text().optional() })).verdict).toBe("compatible");
      expect(verdicts(refined(), refined({ nights: z.number() }))).toEqual(WIDER);
    });

    it("is not the same if what it is given changes", () => {
      const few = (value) => Object.keys(value).length < 2;
      const [before, after] = [{}, { b: text().default("") }].map((more) =>
        z.object({ a: z.null(), ...more }).refine(few),
      );
      expect(check(before, after).verdict).toBe("incompatible");
    });

    it.each([inOrder, ({ nights }) => nights === 3.21])(
      "hides no required property, within it or beside it: %#",
      (rule) => {
        const [shared, guest] = [stay().refine(rule), text()];
        expect(check(z.object({ shared }), z.object({ shared, guest })).problems).toMatchObject([{ path: "#/guest" }]);
        expect(check(shared, stay({ guest }).refine(rule))).toMatchObject({
          verdict: "incompatible",
          problems: [{ path: "#/guest" }],
        });
      },
    );
  });

  it("proves every built-in compatible with a copy of itself, also under a refinement", () => {
    const given = {
      hash: ["sha256"],
      stringFormat: ["sku", /^S/],
      instanceof: [Uint8Array],
      literal: [1],
      enum: [["a"]],
      nativeEnum: [{ a: 1 }],
      templateLiteral: [["a"]],
      custom: [Boolean],
      lazy: [text],
      map: [text(), text()],
      preprocess: [String, text()],
      ...Object.fromEntries(["object", "looseObject", "strictObject"].map((name) => [name, [{}]])),
      ...Object.fromEntries(["union", "xor", "tuple"].map((name) => [name, [[text(), z.null()]]])),
      ...Object.fromEntries(
        ["record", "partialRecord", "looseRecord", "intersection", "pipe"].map((name) => [name, [text(), text()]]),
      ),
      ...Object.fromEntries(
        ["array", "set", "optional", "exactOptional", "nullable", "nullish", "readonly", "success"].map((name) => [
          name,
          [text()],
        ]),
      ),
    };
    const methods = {
      catch: ["a"],
      default: ["a"],
      prefault: ["a"],
      regex: [/a/],
      includes: ["a"],
      startsWith: ["a"],
      endsWith: ["a"],
      min: [1],
      max: [1],
      length: [1],
      refine: [Boolean],
      superRefine: [Boolean],
      transform: [String],
    };
    const makers = [
      ...Object.keys(z).map((name) => [name, () => z[name](...(given[name] ?? []))]),
      ...keysOf(text()).map((name) => [`string().${name}`, () => text()[name](...(methods[name] ?? []))]),
      ...keysOf(z.number()).map((name) => [`number().${name}`, () => z.number()[name](1)]),
    ].filter(
      ([name, make]) =>
        /^[a-z]/.test(name) && !/config|setErrorMap|Async|spa$|register|promise|function/.test(name) && isUsable(make),
    );
    const rule = () => true;
    const within = (schema) => z.object({ a: schema.catch(null) }).refine(rule);
    const unproved = makers.filter(([, make]) =>
      [(each) => each, within].some((wrap) => check(wrap(make()), wrap(make())).verdict !== "compatible"),
    );
    expect(unproved.map(([name]) => name)).toEqual([]);
    expect(makers.length).toBeGreaterThan(80);
  });
});

function keysOf(value) {
  const own = value && value !== Object.prototype ? Object.getOwnPropertyNames(value) : [];
  return own.length > 0
    ? [...own, ...keysOf(Object.getPrototypeOf(value))].filter((name) => name !== "constructor")
    : [];
}

/** Whether a call without the right arguments has yet made a schema that works. */
function isUsable(make) {
  try {
    const schema = make();
    schema?.then?.(null, () => {});
    for (const value of ["a", 1, null, {}, [1]]) schema.safeParse(value);
    return true;
  } catch {
    return false;
  }
}

it.each([
  ["normalize", (form) => z4.string().normalize(form).max(1), "NFC", "NFD"],
  ["stringbool", (truthy) => z4.stringbool({ truthy }), ["a"], ["b"]],
  ["stringbool's case", (given) => z4.stringbool({ case: given }), "insensitive", "sensitive"],
  ["instanceof", (Class) => z4.instanceof(Class), Map, Set],
  ["Zod 3's instanceof", (Class) => z3.instanceof(Class), Map, Set],
  ["stringFormat", (pattern) => z4.stringFormat("a", pattern), /a/, /b/],
])("tells %s with other arguments apart", (_, make, first, second) => {
  expect(check(make(first), make(second)).verdict).not.toBe("compatible");
});

const positive = (n) => n > 0;
const valibot = (more, max) =>
  v.object({
    email: v.pipe(v.string(), v.trim(), v.email(), v.maxLength(max)),
    at: v.date(),
    lines: v.array(
      v.object({
        n: v.pipe(v.number(), v.check(positive)),
        ...(more && { note: more === "?" ? v.optional(v.string()) : v.string() }),
      }),
    ),
  });

describe.each([
  ["Valibot", valibot],
  ["Valibot with Standard JSON Schema", (...given) => toStandardJsonSchema(valibot(...given))],
  [
    "ArkType",
    (more, max) =>
      type({
        email: `string.email <= ${max}`,
        name: "string.trim",
        at: "Date",
        lines: type({
          n: type("number").narrow(positive),
          ...(more && { [more === "?" ? "note?" : "note"]: "string" }),
        }).array(),
      }),
  ],
])("%s", (_, make) => {
  it("decides a new property, and a changed limit", () => {
    expect(verdicts(make("", 20), make("?", 20))).toEqual(SAME);
    expect(check(make("", 20), make("!", 20)).problems).toMatchObject([{ path: "#/lines/0/note" }]);
    expect(verdicts(make("", 20), make("", 30))).toEqual(WIDER);
  });
});

it.each([
  ["a validator", (later) => define({ "~standard": { version: 1, vendor: "t", validate: later } })],
  ["a check", (check) => define(z4.string(), { check })],
  ["a format", (own) => define(jsonSchema({ format: "own" }, { formats: { own } }))],
])("a promise of another realm, from %s, is refused", (_, make) => {
  const later = () => runInNewContext("Promise.reject(new Error())");
  expect(thrown(() => make(later).create({ data: "a" }))).toMatchObject({
    code: "invalid_schema",
    message: expect.stringContaining("asynchronous"),
  });
});
