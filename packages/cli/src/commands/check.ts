import { show } from "@sig/core/internal";
import { type CompatibilityLevel, checkCompatibility, type StandardSchema } from "@sig/schema";
import type { JsonSchemaOptions } from "@sig/schema/json-schema";
import { EXIT } from "../exit.js";
import { exportsOf, isDefinition, isModule, isSchema, onlyExport } from "../schemas/module.js";
import { printVerdict } from "../schemas/verdict.js";
import { jsonLine } from "../terminal/json.js";
import { note, print } from "../terminal/output.js";

interface CheckOptions {
  readonly level?: CompatibilityLevel;
  readonly strict?: boolean;
  readonly allowUnknown?: boolean;
  readonly json?: boolean;
  readonly dialect?: JsonSchemaOptions["dialect"];
  readonly reference?: readonly string[];
  readonly oldReference?: readonly string[];
  readonly newReference?: readonly string[];
}

/** A definition, or a schema alone. */
interface Side {
  readonly schema: StandardSchema;
  readonly type?: string;
  readonly compatibility?: CompatibilityLevel;
  /** The files that its references led to. */
  readonly found?: readonly string[];
}

/** `sig check`. */
export async function check(old: string, current: string, options: CheckOptions): Promise<void> {
  const { reference = [], oldReference = [], newReference = [], dialect } = options;
  const before = await sideAt(old, [...reference, ...oldReference], dialect);
  const after = await sideAt(current, [...reference, ...newReference], dialect);
  for (const file of before.found?.filter((path) => after.found?.includes(path)) ?? []) {
    note(`Both sides refer to ${file}, so a change to it is not seen. Give what it was with --old-reference.`);
  }
  if (before.type !== undefined && after.type !== undefined && before.type !== after.type) {
    throw new Error(
      `the old definition is of ${show(before.type)} and the new one of ${show(after.type)}: give two versions of one type`,
    );
  }
  const { level = after.compatibility ?? "backward", strict, allowUnknown, json } = options;
  const result = checkCompatibility(before.schema, after.schema, level, { strict });
  const unproved = result.verdict === "unknown" && !allowUnknown;
  if (result.verdict === "incompatible" || unproved) process.exitCode = EXIT.failed;
  if (json) return print(jsonLine(result));
  printVerdict(result, ` (${level})`);
  if (unproved) note("No break was found, but no proof either. To accept that, add --allow-unknown.");
}

async function sideAt(reference: string, given: readonly string[], dialect: CheckOptions["dialect"]): Promise<Side> {
  if (!isModule(reference))
    return (await import("../schemas/schema-file.js")).readSchemaFile(reference, given, dialect);
  const exports = await exportsOf(reference);
  const definition = onlyExport(reference, exports, isDefinition);
  if (definition !== undefined) return definition;
  const schema = onlyExport(reference, exports, isSchema);
  if (schema === undefined) throw new Error(`${reference} exports neither a definition nor a schema`);
  return { schema };
}
