import { printable } from "@sig/core/internal";
import type { AsyncApiOptions } from "@sig/schema";
import { UsageError } from "../exit.js";
import { catalogAt } from "../schemas/catalog.js";
import { note, print } from "../terminal/output.js";

interface DocsOptions {
  readonly format: "markdown" | "asyncapi";
  readonly mode?: AsyncApiOptions["mode"];
  readonly title?: string;
  readonly description?: string;
  readonly apiVersion?: string;
}

/** `sig docs`. */
export async function docs(reference: string, options: DocsOptions): Promise<void> {
  const { format, mode } = options;
  if (mode && format !== "asyncapi") throw new UsageError("--mode goes with --format asyncapi");
  const catalog = await catalogAt(reference, { onWarning: note });
  const heading = { title: options.title, description: options.description, version: options.apiVersion };
  const text =
    format === "markdown"
      ? catalog.toMarkdown(heading)
      : JSON.stringify(catalog.toAsyncApi({ ...heading, mode }), null, 2);
  print(text.trimEnd().replace(/[^\t\n]+/g, printable));
}
