import { Parser } from "@asyncapi/parser";
import { createCatalog } from "@sig/schema";
import { fields, jsonSchema } from "@sig/schema/json-schema";
import { zodSchema } from "@sig/schema/zod";
import { toHttp } from "@sig/serde/http";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { anyDocument } from "./generators/documents.js";
import { randomFrom } from "./generators/random.js";
import { anyRecipe, build } from "./generators/zod-schemas.js";
import { define } from "./outcomes.js";

const REFERENCES = [
  "v1: Shop.Chore",
  "https://docs.example/q?f[a]=1|2#a#b",
  "http://[::1]/100%",
  "urn:a:{b}",
  "https://é.example/é ü",
  "a:",
];
const AWKWARD = [
  zodSchema(z.tuple([])),
  zodSchema(z3.tuple([])),
  zodSchema(z.enum([])),
  zodSchema(z.literal(["a", "a"])),
  zodSchema(z.object({ $ref: z.string() })),
  zodSchema(
    z.object({ n: z.bigint().default(1n) }).meta({ examples: [{ n: 5n }, { n: "five" }], deprecated: "Soon." }),
  ),
  zodSchema(z.object({ at: z.date(), id: z.email() }).meta({ examples: [{ at: new Date(0), id: "a@b.co" }, 1] })),
  jsonSchema({ const: { $ref: "a" }, default: { $ref: "b" }, examples: [{ $ref: "a" }], "x-link": { $ref: "c" } }),
  jsonSchema({ enum: [1, [{ $ref: "#/no" }]] }),
  jsonSchema({ type: "string", pattern: "^a\\-b$", format: "email", examples: ["a-b"] }),
  jsonSchema({ type: "string", format: "email", examples: ["nobody"] }, { formats: false }),
];

it.each([undefined, "structured", "binary"])("the AsyncAPI parser accepts the export in the mode %s", async (mode) => {
  const random = randomFrom(1);
  const generated = [
    ...random.times(15, 15, () => jsonSchema(anyDocument(random))),
    ...random.times(15, 15, () => zodSchema(build(random.pick([z, z3]), anyRecipe(random)))),
  ];
  const catalog = createCatalog([
    ...[...AWKWARD, ...generated].map((schema, index) => define(schema, { type: `s${index}` })),
    ...REFERENCES.map((reference, index) => define(z.null(), { type: `r${index}`, reference })),
  ]);
  const { document, diagnostics } = await new Parser().parse(JSON.stringify(catalog.toAsyncApi({ mode })));
  expect(diagnostics.filter(({ severity }) => severity <= 1).map(({ message, path }) => `${path}: ${message}`)).toEqual(
    [],
  );
  expect(document.channels()).toHaveLength(catalog.definitions.length);
});

describe.each(["structured", "binary"])("what toHttp writes in %s mode", (mode) => {
  const rich = z.object({ at: z.date(), cents: z.bigint(), unit: z.string().default("kg"), tags: z.set(z.string()) });

  function problems(definition, signal) {
    const { components, defaultContentType } = createCatalog([definition]).toAsyncApi({ mode });
    const [message] = Object.values(components.messages);
    const { headers, body } = toHttp(signal, { mode });
    const text = Buffer.from(body).toString();
    const contentType = message.contentType ?? defaultContentType;
    const ajv = new Ajv({ strict: false, validateFormats: false });
    const errors = (schema, value) => (ajv.validate({ ...schema, components }, value) ? [] : [ajv.errorsText()]);
    return [
      ...errors(message.headers ?? {}, headers),
      ...(text === "" || headers["content-type"].startsWith(contentType) ? [] : [headers["content-type"]]),
      ...(text === "" ? [] : errors(message.payload, contentType.includes("json") ? JSON.parse(text) : text)),
    ];
  }

  it.each([
    ["rich data", rich, { at: new Date(0), cents: 2n ** 70n, tags: new Set(["a"]) }, {}],
    ["a type that headers escape", z.number(), 1, { type: 'café "100%"', version: "1.0.0+b" }],
    ["text", z.string(), "a", { format: "text/plain" }],
    ["bytes", z.instanceof(Uint8Array), Uint8Array.of(97), { format: "application/octet-stream" }],
    ["no data", z.undefined(), undefined, {}],
  ])("fits the export: %s", (_, schema, data, options) => {
    const definition = define(zodSchema(schema), options);
    expect(problems(definition, definition.create({ data, subject: "s", metadata: { tenant: 1 } }))).toEqual([]);
  });

  it("does not fit that of another type, version or schema", () => {
    const signal = define(z.number()).create({ data: 1 });
    for (const other of [
      define(z.number(), { type: "u" }),
      define(z.number(), { version: "2.0.0" }),
      define(z.string()),
    ]) {
      expect(problems(other, signal)).toHaveLength(1);
    }
  });
});

describe("a default", () => {
  const now = () => new Date().getFullYear();

  it.each([
    ["Zod 4", (given) => zodSchema(z.number().default(given).describe("A year."))],
    ["Zod 4's prefault", (given) => zodSchema(z.number().prefault(given))],
    ["Zod 3", (given) => zodSchema(z3.number().default(given))],
    ["Zod by itself", (given) => z.number().default(given)],
    ["Valibot", (given) => toStandardJsonSchema(v.optional(v.number(), given))],
  ])("of %s is shown only if it is fixed", (_, make) => {
    const shown = (given) =>
      Object.values(createCatalog([define(make(given))]).toAsyncApi().components.schemas)[0].default;
    expect([shown(7), shown(() => 7), shown(now)]).toEqual([7, 7, undefined]);
  });

  it.each([
    ["Zod 4", zodSchema(z.object({ unit: z.string().default("kg"), note: z.string().optional() }))],
    ["Zod 3", zodSchema(z3.object({ unit: z3.string().default("kg"), note: z3.string().optional() }))],
    ["fields", fields({ unit: { type: "string", default: "kg" }, note: { type: "string" } })],
  ])("of %s is required in the output of Standard JSON Schema, and not in the input", (_, schema) => {
    const { input, output } = schema["~standard"].jsonSchema;
    expect([input, output].map((write) => write({ target: "draft-07" }).required)).toEqual([undefined, ["unit"]]);
  });
});

it("a big integer in an example is written in its wire form", () => {
  const catalog = createCatalog([
    define(zodSchema(z.object({ cents: z.bigint() }).meta({ examples: [{ cents: 5n }] }))),
  ]);
  expect(Object.values(catalog.toAsyncApi().components.messages)[0].examples).toEqual([{ payload: { cents: "5" } }]);
  expect(catalog.toMarkdown()).toContain('"cents": "5"');
});
