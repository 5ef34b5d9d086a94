import { checkArgument, type Rule } from "@sig/core/internal";
import { type AdaptedSchema, adapt, type Io } from "../adapter.js";
import type { Schema } from "../document/schema.js";
import { unexpressedIn } from "../shape/unexpressed.js";
import type { InputOf, OutputOf, StandardSchema } from "../standard-schema.js";
import { isZodNode, type ZodNode } from "./reflection.js";
import { zodDocument } from "./to-document.js";
import { zodShape } from "./to-shape.js";

const ZOD: Rule = {
  expected: "a schema of Zod 3.25 or later",
  test: (value) => isZodNode(value) && "~standard" in value,
};

/**
 * Adapts a schema of Zod 3 or Zod 4. It can then give its JSON Schema, which describes dates and big integers in the
 * wire form that is also taken on receipt.
 */
export function zodSchema<Source extends StandardSchema & ({ readonly _zod: unknown } | { readonly _def: unknown })>(
  schema: Source,
): AdaptedSchema<InputOf<Source>, OutputOf<Source>>;
export function zodSchema(schema: StandardSchema): AdaptedSchema {
  checkArgument("zodSchema", "schema", schema, ZOD);
  const node = schema as ZodNode;
  const documents: Partial<Record<Io, Schema>> = {};
  // Nothing is read before it is needed, since a lazy schema may name one that is defined further down.
  return adapt("zod", schema["~standard"].validate, {
    source: schema,
    shape: () => zodShape(node),
    document: (io = "input") => (documents[io] ??= zodDocument(node, io)),
    unexpressed: () => unexpressedIn(zodShape(node)),
  });
}
