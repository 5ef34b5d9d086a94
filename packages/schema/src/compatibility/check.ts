import { checkArgument, checkOptions, invalidOption, type Rules, rule } from "@sig/core/internal";
import { identityOf } from "../shape/identity.js";
import type { StandardSchema } from "../standard-schema.js";
import { schemaRule } from "../validation.js";
import { compare } from "./compare.js";
import { type CompatibilityLevel, directionsOf, levelRule } from "./level.js";
import { type CompatibilityResult, resultOf } from "./result.js";
import { sideOf } from "./side.js";

/** What {@link checkCompatibility} takes beside the schemas and the level. */
export interface CompatibilityOptions {
  /** Drops the assumption that a writer sends only the properties that its schema declares. */
  readonly strict?: boolean | undefined;
}

const RULES: Rules<CompatibilityOptions> = { strict: rule.boolean };

/**
 * Proves that one schema accepts all the data that another does, or finds a value for which it does not.
 *
 * ```ts
 * const { verdict, problems } = checkCompatibility(OrderV1.schema, OrderV2.schema, "backward");
 * ```
 */
export function checkCompatibility(
  oldSchema: StandardSchema,
  newSchema: StandardSchema,
  level: CompatibilityLevel,
  options?: CompatibilityOptions,
): CompatibilityResult {
  checkSchema("oldSchema", oldSchema);
  checkSchema("newSchema", newSchema);
  checkArgument("checkCompatibility", "level", level, levelRule);
  checkOptions("checkCompatibility", options, RULES);
  const [old, current] = [sideOf(oldSchema, "old"), sideOf(newSchema, "new")];
  const terms = { strict: options?.strict ?? false, name: identityOf };
  const results = (oldSchema === newSchema ? [] : directionsOf(level)).map((direction) =>
    direction === "backward" ? compare(old, current, terms) : compare(current, old, terms),
  );
  const problems = (verdict: string) =>
    results.flatMap((result) => (result.verdict === verdict ? result.problems : []));
  return resultOf(problems("incompatible"), problems("unknown"));
}

function checkSchema(name: string, value: unknown): void {
  if (!schemaRule.test(value) && schemaRule.test((value as { schema?: unknown } | null | undefined)?.schema)) {
    throw invalidOption("checkCompatibility", name, `${name} must be a schema, not a definition: pass its .schema`);
  }
  checkArgument("checkCompatibility", name, value, schemaRule);
}
