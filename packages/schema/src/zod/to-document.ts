import { type $ZodType, toJSONSchema } from "zod/v4/core";
import { ignoreOverride, zodToJsonSchema } from "zod-to-json-schema";
import type { Io } from "../adapter.js";
import { canonical } from "../document/canonical.js";
import { Registry } from "../document/registry.js";
import { holdsSchemas, isObject, mapSubschemas, type Schema, type SchemaObject } from "../document/schema.js";
import { snapshot } from "../document/snapshot.js";
import { hasGeneratedDefault } from "./defaults.js";
import { propertiesOf, typeOf, type ZodNode } from "./reflection.js";
import { WIRE_BIGINT } from "./wire.js";

const WIRE_FORMS: ReadonlyMap<string, SchemaObject> = new Map([
  ["date", { type: "string", format: "date-time" }],
  ["bigint", { type: ["integer", "string"], pattern: WIRE_BIGINT.source }],
  // These come back only from a serde that noted their type.
  ["map", {}],
  ["set", {}],
]);

/** The JSON Schema of what a Zod schema accepts on the wire, or of what it returns. */
export function zodDocument(schema: ZodNode, io: Io): Schema {
  const converted = schema._zod ? fromZod4(schema, io) : fromZod3(schema, io);
  return tidy(canonical(new Registry(snapshot(converted), "draft-07")));
}

// zod-to-json-schema takes a Zod 4 schema without complaint, and returns an empty document.
function fromZod4(schema: ZodNode, io: Io): unknown {
  return toJSONSchema(schema as unknown as $ZodType, {
    target: "draft-7",
    io,
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const node = zodSchema as object;
      // Zod copies its result through JSON, which has no big integers.
      const notes = Object.entries(jsonSchema).filter(([keyword]) => !holdsSchemas(keyword));
      Object.assign(jsonSchema, snapshot(Object.fromEntries(notes)), WIRE_FORMS.get(typeOf(node)));
      if (hasGeneratedDefault(node)) delete jsonSchema.default;
    },
  });
}

function fromZod3(schema: ZodNode, io: Io): unknown {
  return zodToJsonSchema(schema as never, {
    pipeStrategy: io,
    // Close an input only if it is strict: an object that strips other keys accepts them.
    removeAdditionalStrategy: io === "input" ? "strict" : "passthrough",
    override: (def) => {
      const form = WIRE_FORMS.get(typeOf({ _def: { ...def } }));
      return form ? ({ ...form, description: def.description } as never) : ignoreOverride;
    },
    postProcess(converted, def) {
      const node = { _def: { ...def } };
      if (converted && hasGeneratedDefault(node)) return { ...converted, default: undefined };
      return converted && io === "output" && typeOf(node) === "object"
        ? withFilledRequired(converted, node)
        : converted;
    },
  });
}

function withFilledRequired<Converted extends object>(converted: Converted, object: ZodNode): Converted {
  const isFilled = ([, value]: [string, ZodNode]): boolean => {
    const { data } = (value as { safeParse(value: unknown): { data?: unknown } }).safeParse(undefined);
    return data !== undefined;
  };
  const filled = Object.entries(propertiesOf(object))
    .filter(isFilled)
    .map(([name]) => name);
  const required = [...new Set([...((converted as SchemaObject).required ?? []), ...filled])];
  return required.length > 0 ? { ...converted, required } : converted;
}

/** Drops what says nothing, and which the two converters write differently. */
function tidy(schema: Schema): Schema {
  if (typeof schema === "boolean") return schema;
  const isIdle = ([keyword, value]: [string, unknown]): boolean => {
    const text = isObject(value) || value === true ? JSON.stringify(value) : "";
    return keyword === "propertyNames"
      ? text === '{"type":"string"}'
      : keyword === "additionalProperties" && ["{}", "true"].includes(text);
  };
  return mapSubschemas(Object.fromEntries(Object.entries(schema).filter((entry) => !isIdle(entry))), tidy);
}
