import { type Rules, rule } from "@sig/core/internal";

/** The heading of a catalog's documentation. */
export interface ExportOptions {
  /** By default `Signals`. */
  readonly title?: string | undefined;
  /** The version of the documentation as a whole. AsyncAPI needs one, and by default gets `1.0.0`. */
  readonly version?: string | undefined;
  readonly description?: string | undefined;
}

export const DEFAULT_TITLE = "Signals";

export const EXPORT_RULES: Rules<ExportOptions> = { title: rule.text, version: rule.text, description: rule.text };

/** What `toAsyncApi` takes. */
export interface AsyncApiOptions extends ExportOptions {
  /**
   * Describes each message as `toHttp` writes it in this mode. Without one the payload is the data, and the headers are
   * some attributes by their own names, which is how no transport carries them.
   */
  readonly mode?: "structured" | "binary" | undefined;
}

export const ASYNC_API_RULES: Rules<AsyncApiOptions> = { ...EXPORT_RULES, mode: rule.oneOf("structured", "binary") };
