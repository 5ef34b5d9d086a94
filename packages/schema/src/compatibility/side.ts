import type { Issue } from "@sig/core";
import { safely } from "@sig/core/internal";
import { internalsOf } from "../adapter.js";
import { shapeReader } from "../document/to-shape.js";
import { documentOf } from "../export/document.js";
import { arkTypeShape, isArkType } from "../libraries/arktype.js";
import { wholeTest } from "../libraries/reader.js";
import { valibotShape, valibotSourceOf } from "../libraries/valibot.js";
import { ANYTHING, opaque, type Shape } from "../shape/shape.js";
import type { StandardSchema } from "../standard-schema.js";
import { sourceOf, Validator } from "../validation.js";
import { isZodNode } from "../zod/reflection.js";
import { zodShape } from "../zod/to-shape.js";

/** One of the two schemas of a check. */
export interface Side {
  /** For messages: `old` or `new`, say. */
  readonly name: string;
  readonly shape: () => Shape;
  /** Whether its shape speaks only of the values of JSON. */
  readonly isJson: boolean;
  /** The problems that the schema itself has with a value on receipt. Of a locked one, only the shape is left. */
  readonly issuesOf?: (value: unknown) => readonly Issue[];
}

export function sideOf(schema: StandardSchema, name: string): Side {
  const validator = new Validator(schema, `the ${name} version`);
  const issuesOf = (value: unknown): readonly Issue[] => {
    const result = safely(() => validator.receive(value));
    return result.ok ? validator.issues(result.value.issues ?? []) : result.error.issues;
  };
  const isJson = !isZodNode(sourceOf(schema)) && !isArkType(schema) && valibotSourceOf(schema) === undefined;
  return { name, isJson, issuesOf, shape: () => shapeOf(schema) };
}

const shapes = new WeakMap<StandardSchema, Shape>();

export function shapeOf(schema: StandardSchema): Shape {
  const shape = shapes.get(schema) ?? internalsOf(schema)?.shape() ?? readShape(schema);
  shapes.set(schema, shape);
  return shape;
}

function readShape(schema: StandardSchema): Shape {
  if (isZodNode(schema)) return zodShape(schema);
  if (isArkType(schema)) return arkTypeShape(schema);
  const valibot = valibotSourceOf(schema);
  if (valibot) return valibotShape(valibot);
  // Another library's JSON Schema may leave things out, so it only says where to look for an example.
  const document = documentOf(schema);
  const label = `a schema of ${schema["~standard"].vendor}, into which the checker cannot look`;
  const test = wholeTest(schema, label, (name) => name(schema) + JSON.stringify(document));
  return opaque(test, document === undefined ? ANYTHING : shapeReader(document, new Map())(document));
}
