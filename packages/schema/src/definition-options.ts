import { type Issue, safeCreateSignal } from "@sig/core";
import { checkOptions, invalidOption, type Rules, rule, show } from "@sig/core/internal";
import type { AnyDefinition, Upcast } from "./any-definition.js";
import { type CompatibilityLevel, levelRule } from "./compatibility/level.js";
import type { InputOf, OutputOf, StandardSchema } from "./standard-schema.js";
import { schemaRule } from "./validation.js";
import { compareVersions, isVersion } from "./version.js";

type ReadOnly<Value> = Value extends readonly (infer Item)[]
  ? readonly ReadOnly<Item>[]
  : Value extends object
    ? { readonly [Key in keyof Value]: ReadOnly<Value[Key]> }
    : Value;

type AcceptsItsOutput<Schema extends StandardSchema> = [OutputOf<Schema>] extends [InputOf<Schema>]
  ? unknown
  : [OutputOf<Schema>] extends [InputOf<Schema> | ReadOnly<InputOf<Schema>>]
    ? unknown
    : "a schema must accept its own output, because data is validated again on receipt: remove the transform that changes the type";

/**
 * An upcast with an annotated parameter is typed before the schema is known, and would return `string` for `"USD"`. A
 * type parameter with this constraint, which always ends as `never`, has the compiler keep the literals.
 */
export type Literals = "" | 0 | true | readonly Literals[] | { readonly [key: string]: Literals };

/** What `defineSignal` takes. */
export interface DefinitionOptions<
  Type extends string,
  Schema extends StandardSchema,
  Version extends string,
  Source extends string | undefined,
  Hint extends Literals = never,
> {
  /** What happened, such as `order.placed`. */
  readonly type: Type;
  /** The schema of the data. It must be synchronous, and accept its own output unchanged. */
  readonly schema: Schema & NoInfer<AcceptsItsOutput<Schema>>;
  /** A semantic version, by default `1.0.0`. `create` stamps it as `dataversion`. */
  readonly version?: Version | undefined;
  /** The sender, for calls of `create` that name none. */
  readonly source?: Source;
  /** For the exported documentation. */
  readonly description?: string | undefined;
  /** For the exported documentation. */
  readonly tags?: readonly string[] | undefined;
  /** Where to read more, usually a URL. For the exported documentation. */
  readonly reference?: string | undefined;
  /** The media type of the data, such as `application/vnd.shop+json`. `create` stamps it as `datacontenttype`. */
  readonly format?: string | undefined;
  /** What this version promises towards earlier ones, by default `backward`. A catalog enforces it. */
  readonly compatibility?: CompatibilityLevel | undefined;
  /**
   * Business rules. It returns nothing, a message or issues. It runs on `create` only, so that a stored signal does not
   * turn invalid with age.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a rule that holds may simply not return
  readonly check?: ((data: OutputOf<Schema>) => void | undefined | string | Issue | readonly Issue[]) | undefined;
  /** Functions that lift stored data to this version, each under the version that it reads. */
  readonly upcast?: Readonly<Record<string, Upcast<InputOf<Schema> | NoInfer<Hint>>>> | undefined;
}

type AnyOptions = DefinitionOptions<string, StandardSchema, string, string>;

const RULES: Rules<AnyOptions> = {
  type: rule.required(rule.text),
  schema: rule.required(schemaRule),
  version: { expected: 'a semantic version, such as "1.0.0"', test: isVersion },
  source: rule.text,
  description: rule.text,
  tags: rule.listOf(rule.text),
  reference: rule.text,
  format: rule.text,
  compatibility: levelRule,
  check: rule.function,
  upcast: {
    expected: 'an object of functions, as in { "1.0.0": (old) => data }',
    test: (value) => rule.object.test(value) && Object.values(value as object).every(rule.function.test),
  },
};

/** Checks the options, and fills in their defaults. */
export function checkDefinition(options: AnyOptions): AnyDefinition {
  checkOptions("defineSignal", options, RULES);
  const { type, schema, version = "1.0.0", source, description, reference, format } = options;
  const trial = safeCreateSignal({ type, source: source ?? "/", datacontenttype: format });
  for (const { path, message } of trial.ok ? [] : trial.error.issues) {
    const option = path === "#/datacontenttype" ? "format" : path.slice("#/".length);
    throw invalidOption("defineSignal", option, `${option} ${message}`);
  }
  for (const from of Object.keys(options.upcast ?? {})) {
    if (isVersion(from) && compareVersions(from, version) < 0) continue;
    throw invalidOption(
      "defineSignal",
      "upcast",
      `the key ${show(from)} of upcast must be a semantic version older than ${version}`,
    );
  }
  const tags = Object.freeze([...new Set(options.tags)]);
  const upcast = Object.freeze({ ...options.upcast });
  const compatibility = options.compatibility ?? "backward";
  return { type, version, schema, source, description, tags, reference, format, compatibility, upcast };
}
