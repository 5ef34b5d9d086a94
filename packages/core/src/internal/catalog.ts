import type { Signal } from "../signal.js";

/** What a catalog of `@sig/schema` tells a bus, under the key `"~sig"`. A user's own catalog has none. */
export interface CatalogInternals {
  /** The types that it defines. */
  readonly types: readonly string[];
  /** Whether it lets other types pass. */
  readonly isOpen: boolean;
  /**
   * Reads a signal as the given version, to which the catalog's older ones help to lift it. There is no such function
   * for the catalog's newest, since its own `parse` does just that.
   */
  parserFor(definition: {
    readonly type: string;
    readonly parse: (signal: Signal) => Signal;
  }): ((signal: Signal) => Signal) | undefined;
}
