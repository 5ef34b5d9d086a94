import { type Catalog, SigError, type Signal } from "@sig/core";
import {
  type CatalogInternals,
  checkArgument,
  checkOptions,
  type Rule,
  type Rules,
  rule,
  show,
} from "@sig/core/internal";
import { type AnyDefinition, nameOf } from "./any-definition.js";
import { enforceCompatibility } from "./compatibility/enforce.js";
import type { SignalOf } from "./definition.js";
import { type AsyncApiDocument, toAsyncApi } from "./export/asyncapi.js";
import { toMarkdown } from "./export/markdown.js";
import { ASYNC_API_RULES, type AsyncApiOptions, EXPORT_RULES, type ExportOptions } from "./export/options.js";
import { Lineage } from "./lineage.js";
import type { Newest } from "./newest.js";
import { compareVersions } from "./version.js";

/** What {@link createCatalog} takes beside the definitions. */
export interface CatalogOptions<UnknownTypes extends "allow" | "reject" = "allow" | "reject"> {
  /** With `"allow"`, a type that is not defined passes unchecked. By default it is `unknown_type`. */
  readonly unknownTypes?: UnknownTypes | undefined;
  /** Told of each promise of compatibility that can be neither proved nor refuted. By default `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** `false` leaves the proof of compatibility to `sig lock --check`, and saves its time at every start. */
  readonly prove?: boolean | undefined;
}

/**
 * The signals that a program knows. `Known` is the union of those that handlers get, and `Defined` that of all the
 * versions.
 */
export interface SignalCatalog<Known extends Signal = Signal, Defined extends Signal = Signal> extends Catalog<Known> {
  /** Only for the compiler: it is what a strict bus publishes. */
  readonly "~defined"?: Defined;
  /** Every definition, by type and then from the oldest version to the newest. */
  readonly definitions: readonly AnyDefinition[];
  /** Describes every version of every type as an AsyncAPI 3 document. */
  toAsyncApi(options?: AsyncApiOptions): AsyncApiDocument;
  /** Describes every version of every type as one page of Markdown. */
  toMarkdown(options?: ExportOptions): string;
}

const RULES: Rules<CatalogOptions> = {
  unknownTypes: rule.oneOf("allow", "reject"),
  onWarning: rule.function,
  prove: rule.boolean,
};
const DEFINITION: Rule = rule.having("a definition from defineSignal", "create", "parse");

const isDefinition = (value: unknown): value is AnyDefinition => DEFINITION.test(value);

/**
 * Makes the catalog that a bus or a serde takes, and holds each version to the compatibility that it declares.
 *
 * @throws SigError `incompatible_schema`, with the value that breaks; `invalid_schema` for a version given twice.
 */
export function createCatalog<
  const Definitions extends readonly AnyDefinition[],
  UnknownTypes extends "allow" | "reject" = "reject",
>(
  definitions: Definitions,
  options?: CatalogOptions<UnknownTypes>,
): NoInfer<
  SignalCatalog<
    SignalOf<Newest<Definitions[number]>> | ("allow" extends UnknownTypes ? Signal : never),
    SignalOf<Definitions[number]>
  >
>;
export function createCatalog(definitions: readonly AnyDefinition[], options?: CatalogOptions): SignalCatalog {
  checkArgument("createCatalog", "definitions", definitions, rule.listOf(DEFINITION));
  checkOptions("createCatalog", options, RULES);
  const types = groupByType(definitions);
  for (const versions of options?.prove === false ? [] : types)
    enforceCompatibility(versions, options?.onWarning ?? console.warn);
  const lineages = new Map(types.map((versions) => [versions[0]?.type, new Lineage(versions)]));

  function lineageOf({ type }: Signal, retryable: boolean): Lineage | undefined {
    const lineage = lineages.get(type);
    if (lineage !== undefined || options?.unknownTypes === "allow") return lineage;
    const advice = 'add its definition, or create the catalog with { unknownTypes: "allow" }';
    throw new SigError("unknown_type", `the catalog does not know the type ${show(type)}: ${advice}`, {
      details: { type },
      retryable,
    });
  }

  const internals: CatalogInternals = {
    types: types.flatMap(([oldest]) => oldest?.type ?? []),
    isOpen: options?.unknownTypes === "allow",
    parserFor(wanted) {
      if (!isDefinition(wanted)) return (signal) => wanted.parse(signal);
      const versions = types.find(([oldest]) => oldest?.type === wanted.type) ?? [];
      if (wanted === versions.at(-1)) return undefined;
      const older = versions.filter(({ version }) => compareVersions(version, wanted.version) < 0);
      const lineage = new Lineage([...older, wanted]);
      return (signal) => lineage.read(signal);
    },
  };

  return Object.freeze({
    "~sig": internals,
    definitions: Object.freeze(types.flat()),
    validate: (signal: Signal): void => lineageOf(signal, false)?.validate(signal),
    // In a rolling deploy, the process that takes the next attempt may know the type.
    parse: (signal: Signal): Signal => lineageOf(signal, true)?.read(signal) ?? signal,
    toAsyncApi(heading: AsyncApiOptions = {}): AsyncApiDocument {
      checkOptions("toAsyncApi", heading, ASYNC_API_RULES);
      return toAsyncApi(types, heading);
    },
    toMarkdown(heading: ExportOptions = {}): string {
      checkOptions("toMarkdown", heading, EXPORT_RULES);
      return toMarkdown(types, heading);
    },
  });
}

function groupByType(definitions: readonly AnyDefinition[]): AnyDefinition[][] {
  const types = new Map<string, AnyDefinition[]>();
  for (const [index, definition] of definitions.entries()) {
    const { type, version } = definition;
    const versions = types.get(type) ?? [];
    const twin = versions.find((other) => compareVersions(other.version, version) === 0);
    if (twin) {
      const places = `at index ${definitions.indexOf(twin)} and ${index}`;
      const message = `createCatalog: ${nameOf(definition)} is defined twice, ${places}: remove one, or raise its version`;
      throw new SigError("invalid_schema", message, { details: { type, version } });
    }
    types.set(
      type,
      [...versions, definition].sort((a, b) => compareVersions(a.version, b.version)),
    );
  }
  return [...types.keys()].sort().map((type) => types.get(type) ?? []);
}
