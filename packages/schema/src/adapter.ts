import { type Issue, SigError } from "@sig/core";
import { checkArgument, rule, show } from "@sig/core/internal";
import { type ExportDialect, publish } from "./document/publish.js";
import type { Schema } from "./document/schema.js";
import type { Shape } from "./shape/shape.js";
import type { StandardSchema } from "./standard-schema.js";

/** What `zodSchema`, `jsonSchema` and `fields` return: a Standard Schema that can also give its JSON Schema. */
export interface AdaptedSchema<Input = unknown, Output = Input> extends StandardSchema<Input, Output> {
  /** With the `jsonSchema` of Standard JSON Schema. `input` is what the schema accepts, and `output` what it returns. */
  readonly "~standard": StandardSchema<Input, Output>["~standard"] & {
    readonly jsonSchema: Readonly<
      Record<"input" | "output", (options: { readonly target: string }) => Record<string, unknown>>
    >;
  };
  /** The wire form of the data, as a new document that refers to no other. The default dialect is draft 7. */
  toJsonSchema(dialect?: ExportDialect): Record<string, unknown>;
  /** What the schema enforces and its JSON Schema cannot say, such as a refinement. `*` in a path is any item or key. */
  unexpressed(): Issue[];
}

/** What a schema accepts, or what it returns. */
export type Io = "input" | "output";

/** What the rest of the package needs of an adapter. */
export interface Internals {
  /** The Zod schema, if there is one. */
  readonly source?: unknown;
  readonly shape: () => Shape;
  readonly document: (io?: Io) => Schema;
  readonly unexpressed: () => Issue[];
}

const DIALECT = rule.oneOf("draft-07", "2020-12");

export function adapt(
  vendor: string,
  validate: StandardSchema["~standard"]["validate"],
  internals: Internals,
): AdaptedSchema {
  function write(io: Io, dialect: ExportDialect): Record<string, unknown> {
    const document = publish(internals.document(io), dialect);
    const unexpressed = internals.unexpressed();
    return unexpressed.length === 0 ? document : { ...document, "x-unexpressed": unexpressed };
  }

  function toJsonSchema(dialect: ExportDialect = "draft-07"): Record<string, unknown> {
    checkArgument("toJsonSchema", "dialect", dialect, DIALECT);
    return write("input", dialect);
  }

  const converter =
    (io: Io) =>
    ({ target }: { readonly target: string }): Record<string, unknown> => {
      if (target === "draft-07" || target === "draft-2020-12")
        return write(io, target === "draft-07" ? target : "2020-12");
      throw new SigError("unsupported", `the target must be "draft-07" or "draft-2020-12", not ${show(target)}`);
    };

  const jsonSchema = { input: converter("input"), output: converter("output") };
  const standard = { version: 1, vendor, validate, jsonSchema } as const;
  // Under a string, so that a second copy of this package, such as a command's own, finds it too.
  return Object.freeze({ "~standard": standard, "~sig": internals, toJsonSchema, unexpressed: internals.unexpressed });
}

export function internalsOf(schema: StandardSchema): Internals | undefined {
  return (schema as { "~sig"?: Internals })["~sig"];
}
