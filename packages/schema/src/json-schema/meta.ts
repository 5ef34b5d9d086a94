import { ValidationError } from "@sig/core";
import { pointer, printable, show } from "@sig/core/internal";
import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import draft4 from "ajv-draft-04";
import { canonical } from "../document/canonical.js";
import { type Dialect, dialectOf, META_SCHEMA_URIS } from "../document/dialect.js";
import { Registry, type Source } from "../document/registry.js";
import { invalidSchema, isObject } from "../document/schema.js";
import { type Check, compile } from "./compile.js";
import { refuseIgnored } from "./ignored.js";

let documents: Map<string, unknown> | undefined;
const checks = new Map<Dialect, Check>();

const withoutScheme = (uri: string): string => uri.replace(/^https?:|#$/g, "");

/** An official meta-schema, of which ajv has the copies. */
export function metaSchema(uri: string): unknown {
  documents ??= new Map(
    [draft4.default, Ajv, Ajv2019, Ajv2020]
      .flatMap((Class) => Object.entries(new Class().schemas))
      .map(([id, entry]) => [withoutScheme(id), entry?.schema]),
  );
  return documents.get(withoutScheme(uri));
}

/**
 * Throws `invalid_schema`, with each place where a document breaks the rules of its dialect. With `isNamed`, the
 * caller has said which that is for a `$schema` that is not known.
 */
export function checkDocument(source: Source, isNamed: boolean): void {
  const { name, schema, dialect } = source;
  const place = name.includes("#") ? name : `${name}#`;
  if (!isNamed && isObject(schema) && dialectOf(schema.$schema, dialect) === undefined) {
    const known = Object.keys(META_SCHEMA_URIS).join(", ");
    throw invalidSchema(
      `${place}/$schema`,
      `${show(schema.$schema)} is not one of the dialects ${known}: if it builds on one, name that as the dialect`,
    );
  }
  const check =
    checks.get(dialect) ??
    compile(canonical(new Registry(metaSchema(META_SCHEMA_URIS[dialect]), dialect, {}, metaSchema)), new Map());
  checks.set(dialect, check);
  const issues = check(schema)?.map(({ path, message }) => ({
    path: place + pointer(path).slice(1),
    message: printable(message),
  }));
  if (issues) throw new ValidationError("invalid_schema", `the schema is not valid JSON Schema ${dialect}`, issues);
  refuseIgnored(source, place);
}
