import { safeCreateSignal } from "@sig/core";
import type { AnyDefinition } from "../any-definition.js";
import { defined } from "../document/draft-7.js";
import { asObject } from "../document/publish.js";
import type { SchemaObject } from "../document/schema.js";
import { shapeReader } from "../document/to-shape.js";
import { matches } from "../shape/matches.js";
import { Validator } from "../validation.js";
import { holdsRef } from "./asyncapi-schema.js";
import { documentOf, omissionsOf } from "./document.js";
import { layoutOf } from "./layouts.js";
import type { AsyncApiOptions } from "./options.js";

const nonEmpty = <Item>(list: readonly Item[]): readonly Item[] | undefined => (list.length > 0 ? list : undefined);

/** One version of a type, as an AsyncAPI message. `data` is the schema of its data. */
export function asyncApiMessage(definition: AnyDefinition, data: SchemaObject, mode: AsyncApiOptions["mode"]): object {
  const { type, version, description, tags, reference, compatibility, upcast, schema } = definition;
  const { example, ...layout } = layoutOf(definition, data, mode);
  const url = reference === undefined ? undefined : linkIn(reference);
  return defined({
    name: type,
    title: `${type} ${version}`,
    description,
    tags: nonEmpty(tags.map((name) => ({ name }))),
    externalDocs: url && { url },
    ...layout,
    examples: nonEmpty(examplesOf(definition).map((value) => ({ payload: example(value) }))),
    "x-version": version,
    "x-compatibility": compatibility,
    "x-reference": url ? undefined : reference,
    "x-upcasts-from": nonEmpty(Object.keys(upcast)),
    "x-unexpressed": nonEmpty(omissionsOf(schema)),
  });
}

/** The reference as a URI of RFC 3986, unless it is prose. `URL` takes "v1: Name", and leaves brackets as they are. */
function linkIn(reference: string): string | undefined {
  if (!/^\S+:\/\/|^\S+:[^\s?#]\S*$/.test(reference) || !URL.canParse(reference)) return undefined;
  const [, start = "", rest = ""] = /^([^/]*\/\/[^/]*|)(.*)$/.exec(new URL(reference).href) ?? [];
  const escaped = rest.replace(/[^\w\-.~!$&'()*+,;=:@/?%#]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent);
  // The envelope's `dataschema` is such a URI.
  return safeCreateSignal({ type: "t", source: "/", dataschema: start + escaped }).ok ? start + escaped : undefined;
}

/** A message's examples must be valid, or the whole document is not. */
function examplesOf({ schema, type }: AnyDefinition): unknown[] {
  const document = documentOf(schema) ?? true;
  const examples = asObject(document).examples ?? [];
  if (examples.length === 0) return [];
  const [shape, validator] = [shapeReader(document, new Map())(document), new Validator(schema, type)];
  return examples.filter((value) => !holdsRef(value) && matches(shape, value) && validator.takes(value));
}
