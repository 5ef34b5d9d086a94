import { existsSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf } from "@sig/core/internal";
import type { StandardSchema } from "@sig/schema";
import { type JsonSchemaOptions, jsonSchema } from "@sig/schema/json-schema";
import { readJsonFile } from "./json-file.js";

type Document = object | boolean;

/** A JSON Schema file that has been read. */
export interface SchemaFile {
  readonly schema: StandardSchema;
  /** The files that were read because they lie where a `$ref` leads. */
  readonly found: readonly string[];
}

/**
 * Reads a JSON Schema file, and those that its relative `$ref`s lead to. Each of `given` is `URI=FILE`, or a `FILE` that
 * has an `$id`, and goes before what is on disk. Nothing is fetched.
 */
export function readSchemaFile(
  path: string,
  given: readonly string[],
  dialect: JsonSchemaOptions["dialect"],
): SchemaFile {
  const document = readDocument(path);
  const file = pathToFileURL(path);
  const base = new URL(idOf(document, file) ?? file);
  const references = new Map<string, Document>([[file.href, document]]);
  const found: string[] = [];

  /** A reference is found on disk beside its `place`, and is known to the validator by its address under `outer`. */
  function gather(value: unknown, place: URL, outer: URL): void {
    if (typeof value !== "object" || value === null) return;
    const own = idOf(value, outer) ?? outer;
    const { $ref } = value as { $ref?: unknown };
    const [relative = ""] = typeof $ref === "string" && !URL.canParse($ref) ? $ref.split("#") : [];
    if (relative !== "" && URL.canParse(relative, own.href)) {
      const [target, address] = [new URL(relative, place), new URL(relative, own)];
      if (!references.has(address.href) && target.host === "" && existsSync(target)) {
        found.push(fileURLToPath(target));
        references.set(address.href, readDocument(fileURLToPath(target)));
        gather(references.get(address.href), target, address);
      }
    }
    for (const member of Object.values(value)) gather(member, place, own);
  }

  const named = given.map((argument) => readReference(argument, base));
  for (const { address, content } of named) references.set(address.href, content);
  for (const { address, content, place } of named) gather(content, place, address);
  gather(document, file, file);
  try {
    if (references.size === 1) return { schema: jsonSchema(document, { dialect }), found };
    // Through a reference, so that the file's own address is the base of the relative ones within it.
    const { $schema } = document as { $schema?: unknown };
    const root: object = { ...($schema === undefined ? {} : { $schema }), $ref: file.href };
    return { schema: jsonSchema(root, { dialect, references: Object.fromEntries(references) }), found };
  } catch (cause) {
    const reason = messageOf(cause)
      .replace("pass that document in references", "refer to a file by its relative path, or give it with --reference")
      .replace("name that as the dialect", "name that with --dialect");
    throw new Error(`${path}: ${reason}`, { cause });
  }
}

function readReference(argument: string, base: URL): { address: URL; content: Document; place: URL } {
  const at = existsSync(argument) ? -1 : argument.lastIndexOf("=");
  const [uri, path] = [argument.slice(0, Math.max(at, 0)), argument.slice(at + 1)];
  const content = readDocument(path);
  const address = uri === "" ? idOf(content, base) : URL.canParse(uri, base.href) ? new URL(uri, base) : undefined;
  if (address === undefined) throw new Error(`${path} has no $id: say what a $ref calls it, as in money.json=${path}`);
  address.hash = "";
  return { address, content, place: pathToFileURL(path) };
}

/** Draft 4 calls it `id`. */
function idOf(schema: Document, base: URL): URL | undefined {
  const { $id, id, $schema } = schema as { $id?: unknown; id?: unknown; $schema?: unknown };
  const given = $id ?? (String($schema).includes("draft-04") ? id : undefined);
  return typeof given === "string" && URL.canParse(given, base.href) ? new URL(given, base) : undefined;
}

function readDocument(path: string): Document {
  return readJsonFile(path, (json) => {
    if (typeof json === "boolean" || (json instanceof Object && !Array.isArray(json))) return json;
    throw new Error("a JSON Schema is an object or a boolean");
  });
}
