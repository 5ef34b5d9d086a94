import { isJsonType } from "@sig/core/internal";
import type { AnyDefinition } from "../any-definition.js";
import { defined } from "../document/draft-7.js";
import type { SchemaObject } from "../document/schema.js";
import { Validator } from "../validation.js";
import type { AsyncApiOptions } from "./options.js";

/** Where a message has a signal's attributes, and where its data. */
export interface Layout {
  readonly contentType: string | undefined;
  readonly headers?: SchemaObject;
  readonly payload: SchemaObject;
  /** The payload of a signal with this data. */
  readonly example: (data: unknown) => unknown;
}

const ALWAYS = ["specversion", "id", "source", "type", "dataversion"];
const TEXT: SchemaObject = { type: "string" };

export function layoutOf(definition: AnyDefinition, data: SchemaObject, mode: AsyncApiOptions["mode"]): Layout {
  if (mode === "structured") return structured(definition, data);
  const headers = mode === "binary" ? binaryHeaders(definition) : someAttributes(definition);
  return { contentType: definition.format, headers, payload: data, example: (value) => value };
}

function someAttributes({ type, version, source }: AnyDefinition): SchemaObject {
  const properties = {
    type: { const: type },
    dataversion: { const: version },
    source: defined({ ...TEXT, default: source }),
  };
  return { type: "object", description: "CloudEvents attributes.", properties };
}

/** `write` gives an attribute's text as the mode has it. */
function attributesOf(
  { type, version, source }: AnyDefinition,
  write: (text: string) => string,
): Record<string, SchemaObject> {
  return {
    specversion: { ...TEXT, const: "1.0" },
    id: { ...TEXT, description: "With the source, it identifies the signal." },
    source: defined({ ...TEXT, default: source && write(source) }),
    type: { ...TEXT, const: write(type) },
    dataversion: { ...TEXT, const: write(version) },
    time: { ...TEXT, format: "date-time" },
    subject: TEXT,
    dataschema: TEXT,
    correlationid: TEXT,
    causationid: TEXT,
    sigtypes: { ...TEXT, description: "Says which parts of the data are dates, big integers and the like." },
  };
}

function binaryHeaders(definition: AnyDefinition): SchemaObject {
  // The HTTP binding escapes all but printable ASCII, and the space, the quote and the percent sign too.
  const attributes = attributesOf(definition, (text) => text.replace(/[^!#$&-~]/gu, encodeURIComponent));
  return {
    type: "object",
    description: "The attributes of a CloudEvent in binary mode. Other extensions may follow.",
    properties: Object.fromEntries(Object.entries(attributes).map(([name, schema]) => [`ce-${name}`, schema])),
    required: ALWAYS.map((name) => `ce-${name}`),
  };
}

function structured(definition: AnyDefinition, data: SchemaObject): Layout {
  const { type, version, source = "/", format, schema } = definition;
  const validator = new Validator(schema, type);
  const takesBytes = validator.takes(new Uint8Array(1)) || (format !== undefined && !isJsonType(format));
  const properties = {
    ...attributesOf(definition, (text) => text),
    datacontenttype: defined({ ...TEXT, default: format }),
    data,
    ...(takesBytes && { data_base64: { ...TEXT, description: "In place of data, for bytes." } }),
  };
  const required = takesBytes || validator.takes(undefined) ? ALWAYS : [...ALWAYS, "data"];
  const description = "A CloudEvent in structured mode. Other extensions may follow.";
  return {
    contentType: "application/cloudevents+json",
    payload: { type: "object", description, properties, required },
    example: (value) =>
      defined({
        specversion: "1.0",
        id: "1",
        source,
        type,
        dataversion: version,
        datacontenttype: format,
        data: value,
      }),
  };
}
