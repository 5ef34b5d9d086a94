import { checkArgument, checkOptions, type Rule, type Rules, rule, show } from "@sig/core/internal";
import { type AdaptedSchema, adapt } from "../adapter.js";
import { canonical } from "../document/canonical.js";
import { type Dialect, META_SCHEMA_URIS } from "../document/dialect.js";
import { Registry } from "../document/registry.js";
import { isObject, type Schema } from "../document/schema.js";
import { snapshot } from "../document/snapshot.js";
import { type Formats, shapeReader } from "../document/to-shape.js";
import { refusePromise } from "../promise.js";
import { opaque, type Shape, type Test } from "../shape/shape.js";
import type { StandardResult } from "../standard-schema.js";
import { type Check, compile } from "./compile.js";
import { defaultsAreHarmless, defaultsFiller, withOptionalDefaults, withRequiredDefaults } from "./defaults.js";
import { KNOWN_FORMATS } from "./formats.js";
import { checkDocument, metaSchema } from "./meta.js";
import type { StaticType } from "./static-type.js";

/** What {@link jsonSchema} takes beside the document. */
export interface JsonSchemaOptions {
  /** The dialect of a document whose `$schema` is absent, or is a vendor's own. Without either it is `draft-07`, and later keywords are refused. */
  readonly dialect?: Dialect | undefined;
  /** Formats of your own, which may replace known ones. `false` asserts no format at all. */
  readonly formats?: Readonly<Record<string, (value: string) => boolean>> | false | undefined;
  /** Fills in the `default` of each property that is absent, before validating. By default a `default` is only a note. */
  readonly applyDefaults?: boolean | undefined;
  /** The documents that a `$ref` may lead to, by URI. Nothing is ever fetched. */
  readonly references?: Readonly<Record<string, object | boolean>> | undefined;
}

const DOCUMENT: Rule = {
  expected: "a JSON Schema document, which is a plain object or a boolean",
  test: (value) => typeof value === "boolean" || (isObject(value) && !("~standard" in value)),
};

const valuesAre = (expected: string, each: Rule): Rule => ({
  expected,
  test: (value) => isObject(value) && Object.values(value).every(each.test),
});

const RULES: Rules<JsonSchemaOptions> = {
  dialect: rule.oneOf(...Object.keys(META_SCHEMA_URIS)),
  formats: rule.either(valuesAre("an object of functions", rule.function), rule.oneOf(false)),
  applyDefaults: rule.boolean,
  references: valuesAre("an object that maps URIs to JSON Schema documents", DOCUMENT),
};

/**
 * Checks a JSON Schema document, and compiles it when it is first used. A literal document gives the data its static type.
 *
 * @throws SigError `invalid_schema`, naming the place, for an invalid document or a `$ref` that leads nowhere.
 */
export function jsonSchema<
  const Document extends object | boolean,
  const Options extends JsonSchemaOptions = Record<never, never>,
>(
  document: Document,
  options?: Options & JsonSchemaOptions,
): NoInfer<AdaptedSchema<StaticType<Document, Options, "input">, StaticType<Document, Options, "output">>>;
export function jsonSchema(document: object | boolean, options: JsonSchemaOptions = {}): AdaptedSchema {
  checkArgument("jsonSchema", "document", document, DOCUMENT);
  checkOptions("jsonSchema", options, RULES);
  const references = Object.entries(options.references ?? {}).map(([uri, other]) => [uri, snapshot(other, uri)]);
  const registry = new Registry(snapshot(document), options.dialect, Object.fromEntries(references), metaSchema);
  const schema = canonical(registry, (source) => checkDocument(source, options.dialect !== undefined));
  const formats = formatsOf(options.formats);
  const fill = options.applyDefaults ? defaultsFiller(schema, formats) : undefined;
  let check: Check | undefined;
  let shape: Shape | undefined;

  function validate(given: unknown): StandardResult {
    // Compiling takes longer than all else here, and a process uses few of its catalog's versions.
    check ??= compile(schema, formats);
    const value = fill ? fill(given) : given;
    const issues = check(value);
    if (issues === undefined) return { value };
    // An integer of a foreign signal that a double would alter is read as a BigInt, and is an integer all the same.
    const rounded = roundBigInts(value);
    const remaining = rounded === value ? issues : check(rounded);
    return remaining ? { issues: remaining.map(({ path, message }) => ({ path, message })) } : { value };
  }

  return adapt("sig", validate, {
    shape: () => (shape ??= fill ? shapeWithDefaults(schema, formats, validate) : shapeReader(schema, formats)(schema)),
    document: (io) => (fill && io === "output" ? withRequiredDefaults(schema) : schema),
    unexpressed: () => [],
  });
}

function formatsOf(own: JsonSchemaOptions["formats"]): Formats {
  const formats = new Map(own === false ? [] : KNOWN_FORMATS);
  for (const [name, test] of Object.entries(own || {})) {
    // A promise would count as true.
    const guard = (value: string): boolean => {
      const answer = test(value);
      refusePromise(answer, `the format ${show(name)}`);
      return answer;
    };
    formats.set(name, Object.assign(guard, { own: test }));
  }
  return formats;
}

function shapeWithDefaults(schema: Schema, formats: Formats, validate: (value: unknown) => StandardResult): Shape {
  const relaxed = withOptionalDefaults(schema);
  const shape = shapeReader(relaxed, formats)(relaxed);
  if (defaultsAreHarmless(schema)) return shape;
  const identify: Test["identify"] = (name) =>
    JSON.stringify([
      schema,
      formats.size > 0,
      [...formats].flatMap(([format, { own }]) => (own ? [format, name(own)] : [])),
    ]);
  const label = "defaults that are filled in where other keywords look at the whole value";
  return opaque({ op: "test", identify, label, passes: (value) => !validate(value).issues }, shape);
}

/** The same value, if it holds none. */
function roundBigInts(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const entries = Object.entries(value);
  const rounded = entries.map(([key, item]): [string, unknown] => [key, roundBigInts(item)]);
  if (rounded.every(([, item], index) => Object.is(item, entries[index]?.[1]))) return value;
  return Array.isArray(value) ? rounded.map(([, item]) => item) : Object.fromEntries(rounded);
}
