import { zodSchema } from "@sig/schema/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { isValid } from "./outcomes.js";
import { adapt, check, object, SAME, string, verdicts, WIDER } from "./verdicts.js";

describe.each([
  ["Zod 3", z3],
  ["Zod 4", z4],
])("%s", (_, z) => {
  const even = z.number().refine((n) => n % 2 === 0);
  const never = z.string().refine((text) => text === "secret");
  const common = () => ({
    id: z.string().uuid(),
    name: z.string().trim().min(1),
    site: z.string().url(),
    at: z.date(),
    even,
    price: z.number().multipleOf(0.01),
  });

  it("proves what did not change, with or without the adapter", () => {
    const [old, added] = [
      z.object(common()),
      z.object({ ...common(), note: z.string().optional(), n: z.number().default(1) }),
    ];
    expect([verdicts(old, added), verdicts(zodSchema(old), zodSchema(added))]).toEqual([SAME, SAME]);
    expect(check(old, z.object({ ...common(), note: z.string() })).problems).toMatchObject([
      { path: "#/note", example: { even: 0 } },
    ]);
  });

  it.each([
    ["a refinement", even, z.number()],
    ["the flag of a pattern", z.string().regex(/^a$/), z.string().regex(/^a$/i)],
    ["a Date, which is no string", z.string(), z.union([z.string(), z.date()])],
    ["a time, which is a date on the wire", z.string().regex(/^2026-01-01T00:00:00Z$/), z.date()],
    ["an absent payload", z.string(), z.string().optional()],
    ["an undefined item", z.array(z.string()), z.array(z.string().optional())],
  ])("sees %s", (_, narrow, wide) => {
    expect(verdicts(zodSchema(narrow), zodSchema(wide))).toEqual(WIDER);
  });

  it("does not take two refinements with the same text for the same", () => {
    const below = (limit) => z.number().refine((n) => n < limit);
    expect(check(below(1e15), below(1e14)).verdict).toBe("unknown");
  });

  it("sees that a trim moves a check", () => {
    expect(check(z.string().min(1), z.string().trim().min(1)).problems).toMatchObject([{ example: " " }]);
  });

  it("still finds a break beside a field for which it cannot guess a value, but gives no example", () => {
    const { verdict, problems } = check(z.object({ never }), z.object({ never, more: z.string() }));
    expect([verdict, problems]).toEqual([
      "incompatible",
      [{ path: "#/more", message: expect.stringContaining("there is no example") }],
    ]);
  });

  it("compares with JSON Schema", () => {
    expect(verdicts(z.object({ a: z.number().int().min(0).max(9) }), object({ a: { type: "number" } }, ["a"]))).toEqual(
      WIDER,
    );
    expect(check(z.date(), { required: ["a"] }).verdict).not.toBe("compatible");
  });
});

it("sees that Zod 3 counts a length in UTF-16 units", () => {
  expect(check(string({ maxLength: 1 }), z3.string().max(1)).problems).toMatchObject([{ example: "😀" }]);
});

it("proves nothing of another library's schema but that it fits itself, and still finds breaks", () => {
  const foreign = (schema) => ({ "~standard": { ...schema["~standard"], vendor: "other" } });
  const text = foreign(v.string());
  expect(
    [check(text, text), check(text, foreign(v.string())), check(text, foreign(v.number()))].map(
      ({ verdict }) => verdict,
    ),
  ).toEqual(["compatible", "unknown", "incompatible"]);
});

it("from JSON Schema, a proof ranges over JSON values whose numbers are doubles", () => {
  const [integer, anyObject] = [adapt({ type: "integer" }), adapt({ type: "object" })];
  expect(check(integer, z4.number()).verdict).toBe("compatible");
  expect([integer, z4.number()].map((schema) => isValid(schema, 2n ** 53n + 1n))).toEqual([true, false]);
  expect(check(anyObject, z4.record(z4.string(), z4.unknown())).verdict).toBe("compatible");
  expect([new Date(0), new Map()].map((value) => isValid(anyObject, value))).toEqual([false, false]);
});
