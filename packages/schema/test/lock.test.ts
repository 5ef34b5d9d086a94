import { createSignal } from "@sig/core";
import { createCatalog } from "@sig/schema";
import { EMPTY_LOCK, lockText, parseLock, relock } from "@sig/schema/internal";
import { fields, jsonSchema } from "@sig/schema/json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { define } from "./outcomes.js";

const version = (number, shape, options) => define(z.object(shape), { version: number, ...options });

/** Locks each catalog in turn, through the text of the file. All but the last must be in order. */
function history(...catalogs) {
  let result = { lock: EMPTY_LOCK, findings: [], changes: [] };
  for (const definitions of catalogs) {
    expect(result.findings.filter(({ verdict }) => verdict === "incompatible")).toEqual([]);
    const before = parseLock(JSON.parse(lockText(result.lock)));
    result = relock(createCatalog([definitions].flat(), { prove: false }).definitions, before);
  }
  return result;
}
const verdicts = (...catalogs) => history(...catalogs).findings.map(({ verdict }) => verdict);
const edit = (...schemas) => verdicts(...schemas.map((schema) => define(schema)));
const BROKEN = ["incompatible"];

it("writes a file that reads well in a diff", () => {
  const schema = { id: z.string().trim().max(8), tags: z.array(z.enum(["a", "b"])).optional() };
  expect(lockText(history(version("1.0.0", schema)).lock)).toMatchInlineSnapshot(`
    "{
      "lockFormat": 1,
      "signals": {
        "t": {
          "1.0.0": {
            "compatibility": "backward",
            "shape": {
              "type": "object",
              "properties": {
                "id": { "type": "string", "after": { "trim": { "maxLength": 8 } } },
                "tags": { "type": "array", "items": { "enum": ["a", "b"] } }
              },
              "required": ["id"]
            }
          }
        }
      }
    }
    "
  `);
});

describe.each([
  [
    "Zod 4",
    (max, more) =>
      z.object({
        id: z.string().max(max),
        at: z.date(),
        site: z.url(),
        ...(more && { n: more === "?" ? z.int().optional() : z.int() }),
      }),
  ],
  [
    "Zod 3",
    (max, more) =>
      z3.object({
        id: z3.string().max(max),
        email: z3.string().email(),
        ...(more && { n: more === "?" ? z3.number().optional() : z3.number() }),
      }),
  ],
  [
    "JSON Schema",
    (maxLength, more) =>
      jsonSchema({
        type: "object",
        properties: {
          id: { type: "string", maxLength },
          at: { format: "date" },
          ...(more && { n: { type: "integer" } }),
        },
        required: more === "!" ? ["n"] : [],
      }),
  ],
  [
    "fields",
    (max, more) =>
      fields({
        id: { type: "integer", in: [1, 5, 9].filter((n) => n <= max) },
        ...(more && { n: { type: "integer", required: more === "!" } }),
      }),
  ],
  [
    "Valibot",
    (max, more) =>
      v.object({
        id: v.pipe(v.string(), v.maxLength(max)),
        site: v.pipe(v.string(), v.url()),
        ...(more && { n: more === "?" ? v.optional(v.number()) : v.number() }),
      }),
  ],
  [
    "ArkType",
    (max, more) => type({ id: `string <= ${max}`, at: "Date", ...(more && { [more === "?" ? "n?" : "n"]: "number" }) }),
  ],
])("a schema of %s that is edited in place", (_, make) => {
  it("is up to date if it is built again", () => {
    expect(history(define(make(5)), define(make(5)))).toMatchObject({ findings: [], changes: [] });
  });

  it("may widen, and gain an optional property", () => {
    expect(history(define(make(5)), define(make(9, "?")))).toMatchObject({
      findings: [],
      changes: [{ version: "1.0.0" }],
    });
  });

  it.each([
    ["narrow", 1, undefined, "#/id"],
    ["gain a required property", 5, "!", "#/n"],
  ])("may not %s", (_, max, more, path) => {
    const [before, after] = [define(make(5)), define(make(max, more))];
    const { findings } = history(before, after);
    expect(findings).toMatchObject([{ verdict: "incompatible", problems: [{ path }] }]);
    const data = findings[0].problems[0].example;
    expect(
      [before, after].map(({ safeParse }) => safeParse(createSignal({ type: "t", source: "/", data })).ok),
    ).toEqual([true, false]);
  });
});

it("keeps every shape, so that two harmless edits cannot add up to a break", () => {
  const [was, dropped, back] = [{ note: z.string() }, {}, { note: z.number().optional() }].map((shape) =>
    z.object(shape),
  );
  expect([edit(dropped, back), edit(was, dropped, back)]).toEqual([[], BROKEN]);
  expect(
    history(...[was, dropped, z.object({ note: z.string().optional() })].map((each) => define(each))).lock.signals.t[
      "1.0.0"
    ].earlier,
  ).toHaveLength(2);
});

it("sees a shared part that changed, in every definition that has it", () => {
  const sharing = (money) =>
    ["a", "b"].map((type) =>
      define(jsonSchema({ properties: { total: { $ref: "money" } } }, { references: { money } }), { type }),
    );
  expect(history(sharing({ type: "number" }), sharing({ type: "integer" })).findings).toMatchObject([
    { type: "a" },
    { type: "b" },
  ]);
});

it("sees that a Date which was stored is no string", () => {
  expect(edit(z.date(), jsonSchema({ type: "string" }))).toEqual(BROKEN);
});

describe("a version that is dropped", () => {
  const V1 = version("1.0.0", { name: z.string() });
  const lifting = (from) => version("3.0.0", { id: z.number() }, { upcast: { [from]: () => ({ id: 1 }) } });

  it("needs an upcast, or a version that reads it, and is remembered", () => {
    const V2 = version("2.0.0", { name: z.string().optional() });
    expect([
      verdicts(V1, version("3.0.0", { id: z.number() })),
      verdicts(V1, lifting("1.0.0")),
      verdicts(V1, V2),
    ]).toEqual([BROKEN, [], []]);
    expect(verdicts(V1, V2, [version("2.0.0", {}), version("3.0.0", { name: z.number().optional() })])).toEqual([
      ...BROKEN,
      ...BROKEN,
    ]);
    expect(verdicts([V1, lifting("1.0.0")], lifting("1.0.0"), version("3.0.0", { id: z.number() }))).toEqual(BROKEN);
  });

  it("is read as the nearest below it", () => {
    const V2 = version("2.0.0", { id: z.number() }, { upcast: { "1.0.0": () => ({ id: 1 }) } });
    expect(verdicts([V1, V2], [V1, lifting("1.0.0")])).toEqual(BROKEN);
    expect(verdicts([V1, V2], lifting("1.0.0"))).toEqual(["unknown"]);
  });

  it("breaks if it was the last of its type", () => {
    expect(history(V1, []).findings).toMatchObject([
      { verdict: "incompatible", message: expect.stringContaining("t has been removed") },
    ]);
  });
});

it("holds an old version that an upcast reads to its own data", () => {
  const V2 = version("2.0.0", {}, { upcast: { "1.0.0": () => ({}) } });
  expect(verdicts([version("1.0.0", { a: z.string() }), V2], [version("1.0.0", { a: z.number() }), V2])).toEqual(
    BROKEN,
  );
});

it("exempts the level none, and no other", () => {
  const at = (compatibility, a, number = "1.0.0") => version(number, { a }, { compatibility });
  expect(verdicts(at("none", z.string()), at("none", z.number()))).toEqual([]);
  expect(history(at("none", z.string()), [])).toMatchObject({ findings: [], lock: EMPTY_LOCK });
  expect(verdicts(at("backward", z.string()), at("none", z.number(), "2.0.0"))).toEqual([]);
  expect(verdicts(at("forward", z.string()), at("forward", z.number()))).toEqual(BROKEN);
});

it("makes the proof that prove: false leaves out", () => {
  const definitions = [version("1.0.0", { a: z.string() }), version("2.0.0", {}, { compatibility: "full" })];
  expect(() => createCatalog(definitions)).toThrow("not forward compatible");
  expect(history(definitions).findings).toMatchObject([{ message: "t 2.0.0 is not forward compatible with 1.0.0" }]);
});

describe.each([
  ["Zod 4's refine", (rule) => z.number().refine(rule)],
  ["Zod 4's superRefine", (rule) => z.number().superRefine(rule)],
  ["Zod 3's refine", (rule) => z3.number().refine(rule)],
  ["Zod 3's custom", (rule) => z3.custom(rule)],
  ["Valibot's check", (rule) => v.pipe(v.number(), v.check(rule))],
  ["Valibot's rawCheck", (rule) => v.pipe(v.number(), v.rawCheck(rule))],
  ["ArkType's narrow", (rule) => type("number").narrow(rule)],
  ["a format", (own) => jsonSchema({ type: "string", format: "own" }, { formats: { own } })],
])("%s", (_, refined) => {
  it("is unchanged if its source is, and else unknown", () => {
    const make = () => define(refined((n) => n !== -1e9));
    expect(history(make(), make())).toMatchObject({ findings: [], changes: [] });
    expect(verdicts(make(), define(refined((n) => n !== -2e9)))).toEqual(["unknown"]);
  });
});

describe("a refinement whose code is gone", () => {
  const rule = (value) => value !== "";

  it("hides no break within it, or beside it", () => {
    expect(edit(z.enum(["a", "b"]).refine(rule), z.enum(["a"]).refine(rule))).not.toEqual([]);
    expect(edit(z.object({ a: z.string().refine(rule) }), z.object({ a: z.string(), b: z.string() }))).toEqual(BROKEN);
    expect(edit(z.record(z.string().refine(rule), z.string()), z.object({ a: z.number().optional() }))).toEqual(BROKEN);
  });

  it("gives no example that it may have refused, and may be dropped", () => {
    expect(
      edit(
        z.string().refine((text) => text.length < 5),
        z.string().max(9),
      ),
    ).toEqual(["unknown"]);
    expect(edit(z.string().refine(rule), z.string())).toEqual([]);
  });

  it("is accepted for one pair of shapes, and no further", () => {
    const [a, b, c] = [(n) => n < 1e9, (n) => n < 2e9, (n) => n < 3e9].map((each) => z.number().refine(each));
    expect([edit(a, b, b), edit(a, b, c)]).toEqual([[], ["unknown", "unknown"]]);
  });
});

it("gives the same file for a generated default, a recursion and a schema that doubles at each level", () => {
  function make() {
    const tree = z.object({
      id: z.string().default(() => crypto.randomUUID()),
      get kids() {
        return z.array(tree);
      },
    });
    const doubling = Array.from({ length: 30 }).reduce((part) => z.object({ a: part, b: part }), z.null());
    return [
      define(
        tree.refine(() => true),
        { type: "a" },
      ),
      define(doubling, { type: "b" }),
    ];
  }
  expect(history(make(), make())).toMatchObject({ findings: [], changes: [] });
});

it.each([
  [{ lockFormat: 2 }, "needs a newer sig"],
  [{ lockFormat: 1, signals: [] }, "signals must be an object"],
  [{ lockFormat: 1, signals: { t: { one: {} } } }, "not a semantic version"],
  [{ lockFormat: 1, signals: { t: { "1.0.0": { compatibility: "full" } } } }, "is not a shape"],
  [
    { lockFormat: 1, signals: { t: { "1.0.0": { compatibility: "full", shape: { typ: "string" } } } } },
    'cannot have "typ"',
  ],
])("refuses a damaged file: %#", (json, message) => {
  expect(() => parseLock(json)).toThrow(message);
});
