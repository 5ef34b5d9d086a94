import type { Issue } from "@sig/core";
import { type AdaptedSchema, internalsOf } from "../adapter.js";
import { canonical } from "../document/canonical.js";
import { Registry } from "../document/registry.js";
import type { Schema } from "../document/schema.js";
import { snapshot } from "../document/snapshot.js";
import { unexpressedIn } from "../shape/unexpressed.js";
import type { StandardSchema } from "../standard-schema.js";
import { constantOf, hasGeneratedDefault } from "../zod/defaults.js";
import { isZodNode, type ZodNode } from "../zod/reflection.js";
import { zodShape } from "../zod/to-shape.js";

type Converted = { jsonSchema: { default?: unknown } };

/** These keep a default that a function makes out of the document. */
const LIBRARY_OPTIONS: ReadonlyMap<string, object> = new Map(
  Object.entries({
    zod: {
      override({ zodSchema, jsonSchema }: Converted & { zodSchema: ZodNode }): void {
        if (hasGeneratedDefault(zodSchema)) delete jsonSchema.default;
      },
    },
    valibot: {
      overrideSchema({
        valibotSchema: { default: given },
        jsonSchema,
      }: Converted & { valibotSchema: { default?: unknown } }): void {
        if (typeof given === "function" && "generator" in constantOf(given as () => unknown)) delete jsonSchema.default;
      },
    },
  }),
);

/** The JSON Schema of an adapter, or of any library that follows Standard JSON Schema and can say this one. */
export function documentOf(schema: StandardSchema): Schema | undefined {
  const internals = internalsOf(schema);
  if (internals) return internals.document();
  try {
    const options = { target: "draft-07", libraryOptions: LIBRARY_OPTIONS.get(schema["~standard"].vendor) };
    const document = (schema as AdaptedSchema)["~standard"].jsonSchema.input(options);
    return canonical(new Registry(snapshot(document), "draft-07"));
  } catch {
    return undefined;
  }
}

/** What a reader of the documentation should know is missing from {@link documentOf}. */
export function omissionsOf(schema: StandardSchema): Issue[] {
  const internals = internalsOf(schema);
  if (internals) return internals.unexpressed();
  if (documentOf(schema) !== undefined) return isZodNode(schema) ? unexpressedIn(zodShape(schema)) : [];
  const advice = isZodNode(schema) ? ": wrap it in zodSchema" : "";
  return [{ path: "#", message: `this ${schema["~standard"].vendor} schema gives no JSON Schema${advice}` }];
}
