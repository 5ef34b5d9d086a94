import { type Catalog, SigError, type Signal } from "@sig/core";
import { type CatalogInternals, invalidOption, show } from "@sig/core/internal";
import { patternList } from "../routing/pattern.js";
import { isDefinition, type SignalDefinition } from "./definition.js";
import type { AnyPatterns } from "./patterns.js";
import { spellingCheck } from "./spelling.js";

/** Gives a stored signal as a handler should get it, or throws. */
export type Parse = (signal: Signal) => Signal;

/** Which signals a handler wants, and in what form. */
export interface Interest {
  /** Sorted, with no repeats. A definition stands here as its type. */
  readonly patterns: string[];
  readonly parse: Parse;
}

/** Reads the argument of `on`, `subscribe` and their like, for one bus. */
export class Interests {
  /** The `parse` of every interest that needs nothing but the catalog, so that those can share one result. */
  readonly byCatalog: Parse;
  readonly #internals: CatalogInternals | undefined;
  readonly #checkSpelling: ((pattern: string) => void) | undefined;

  constructor(catalog: (Catalog & { readonly "~sig"?: CatalogInternals }) | undefined, strictTypes: boolean) {
    this.byCatalog = (signal) => catalog?.parse(signal) ?? signal;
    this.#internals = catalog?.["~sig"];
    this.#checkSpelling = this.#internals && spellingCheck(this.#internals, strictTypes);
    if (strictTypes && !this.#internals) {
      throw invalidOption("createBus", "strictTypes", "strictTypes needs a catalog that createCatalog has made");
    }
  }

  /** @throws SigError `invalid_pattern`. */
  of(given: AnyPatterns): Interest {
    const list = [given].flat();
    const patterns = patternList(list.map((each) => (isDefinition(each) ? each.type : each)));
    for (const each of list) if (typeof each === "string") this.#checkSpelling?.(each);
    const parsers = new Map<string, Parse>();
    for (const [type, definition] of byType(list.filter(isDefinition))) {
      const parse = this.#parserFor(definition);
      if (parse !== undefined) parsers.set(type, parse);
    }
    if (parsers.size === 0) return { patterns, parse: this.byCatalog };
    return { patterns, parse: (signal) => (parsers.get(signal.type) ?? this.byCatalog)(signal) };
  }

  #parserFor(definition: SignalDefinition): Parse | undefined {
    if (this.#internals) return this.#internals.parserFor(definition);
    return (signal) => definition.parse(this.byCatalog(signal));
  }
}

function byType(definitions: readonly SignalDefinition[]): Map<string, SignalDefinition> {
  const found = new Map<string, SignalDefinition>();
  for (const definition of definitions) {
    const { type } = definition;
    if (type.includes("*")) {
      throw new SigError("invalid_pattern", `the type ${show(type)} would be read as a wildcard: pass it as a pattern`);
    }
    if ((found.get(type) ?? definition) !== definition) {
      const advice = "give only the version that the handler should get, since older ones are lifted to it";
      throw new SigError("invalid_pattern", `the list has two definitions of ${show(type)}: ${advice}`);
    }
    found.set(type, definition);
  }
  return found;
}
