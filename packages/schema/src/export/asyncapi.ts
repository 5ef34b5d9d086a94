import type { AnyDefinition } from "../any-definition.js";
import { defined } from "../document/draft-7.js";
import { asObject } from "../document/publish.js";
import { DEFINITIONS, mapSubschemas, type Schema } from "../document/schema.js";
import { forAsyncApi } from "./asyncapi-schema.js";
import { documentOf } from "./document.js";
import { asyncApiMessage } from "./message.js";
import { type AsyncApiOptions, DEFAULT_TITLE } from "./options.js";

type Entries = Record<string, unknown>;

/** An AsyncAPI 3 document, as plain data that `JSON.stringify` can write. */
export interface AsyncApiDocument {
  readonly asyncapi: "3.0.0";
  readonly info: { readonly title: string; readonly version: string; readonly description?: string };
  readonly defaultContentType: string;
  /** One for each type. */
  readonly channels: Entries;
  /** One for each type. */
  readonly operations: Entries;
  /** One message for each version, and the schemas of their data. */
  readonly components: { readonly messages: Entries; readonly schemas: Entries };
}

const SCHEMAS = "#/components/schemas/";

/** `types` holds the versions of each type, oldest first. */
export function toAsyncApi(types: readonly (readonly AnyDefinition[])[], options: AsyncApiOptions): AsyncApiDocument {
  const channels: Entries = {};
  const operations: Entries = {};
  const messages: Entries = {};
  const schemas: Entries = {};
  for (const versions of types) {
    const { type, description } = versions.at(-1) as AnyDefinition;
    const channel = freeKey(type, channels);
    const keys = versions.map((definition) => {
      const key = freeKey(`${channel}.v${definition.version}`, messages);
      const data = { $ref: SCHEMAS + addSchemas(key, documentOf(definition.schema) ?? true, schemas) };
      messages[key] = asyncApiMessage(definition, data, options.mode);
      return key;
    });
    channels[channel] = defined({
      // In an address, braces would mark a parameter, and these others a query or a fragment.
      address: type.replace(/[{}?#]/g, encodeURIComponent),
      description,
      messages: Object.fromEntries(keys.map((key) => [key, { $ref: `#/components/messages/${key}` }])),
    });
    operations[channel] = {
      action: "send",
      channel: { $ref: `#/channels/${channel}` },
      messages: keys.map((key) => ({ $ref: `#/channels/${channel}/messages/${key}` })),
    };
  }
  const { title = DEFAULT_TITLE, version = "1.0.0", description } = options;
  const info = description === undefined ? { title, version } : { title, version, description };
  return structuredClone({
    asyncapi: "3.0.0",
    info,
    defaultContentType: "application/json",
    channels,
    operations,
    components: { messages, schemas },
  });
}

/** A key that AsyncAPI allows and that is not in use. */
function freeKey(name: string, taken: Entries): string {
  const stem = name.replace(/[^\w.-]+/g, "_");
  let key = stem;
  for (let count = 2; key in taken; count++) key = `${stem}_${count}`;
  return key;
}

/** Adds a schema and its definitions to the components, and returns its key. */
function addSchemas(stem: string, root: Schema, schemas: Entries): string {
  const { definitions = {}, ...main } = asObject(root);
  const parts = [
    ["#", main] as const,
    ...Object.entries(definitions).map(([name, part]) => [DEFINITIONS + name, part] as const),
  ];
  const keys = new Map<string, string>();
  for (const [ref] of parts) {
    const key = freeKey(ref === "#" ? stem : `${stem}.${ref.slice(DEFINITIONS.length)}`, schemas);
    keys.set(ref, key);
    schemas[key] = true;
  }
  const relink = (schema: Schema): Schema => {
    if (typeof schema === "boolean") return schema;
    return schema.$ref ? { $ref: SCHEMAS + keys.get(schema.$ref) } : mapSubschemas(forAsyncApi(schema), relink);
  };
  for (const [ref, part] of parts) schemas[keys.get(ref) as string] = asObject(relink(part));
  return keys.get("#") as string;
}
