import { printable } from "@sig/core/internal";
import type { CompatibilityLevel } from "./compatibility/level.js";
import type { StandardSchema } from "./standard-schema.js";
import { compareVersions } from "./version.js";

/** Lifts the data of an older version. Annotate the parameter to have it checked: `(old: DataOf<typeof V1>) => …`. */
// biome-ignore lint/suspicious/noExplicitAny: a definition does not know its older versions, and `unknown` would force a cast
export type Upcast<Data> = (old: any) => Data;

/** The declared fields of a definition, whatever its data. */
export interface AnyDefinition<Type extends string = string, Version extends string = string> {
  readonly type: Type;
  readonly version: Version;
  readonly schema: StandardSchema;
  readonly source: string | undefined;
  readonly description: string | undefined;
  readonly tags: readonly string[];
  readonly reference: string | undefined;
  readonly format: string | undefined;
  readonly compatibility: CompatibilityLevel;
  readonly upcast: Readonly<Record<string, Upcast<unknown>>>;
}

export function nameOf(definition: AnyDefinition): string {
  return `${printable(definition.type)} ${definition.version}`;
}

export function upcastFrom(version: string, definition: AnyDefinition): Upcast<unknown> | undefined {
  return Object.entries(definition.upcast).find(([from]) => compareVersions(from, version) === 0)?.[1];
}
