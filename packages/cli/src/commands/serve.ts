import { once } from "node:events";
import { SigError } from "@sig/core";
import { createInspector } from "@sig/inspector";
import { interruption, UsageError } from "../exit.js";
import { openBus, type StoreOptions } from "../store/open.js";
import { note, print } from "../terminal/output.js";

interface ServeOptions extends StoreOptions {
  readonly port?: number;
  readonly host?: string;
  readonly token?: string;
  readonly ingestToken?: string;
  readonly allowHost?: readonly string[];
  readonly readOnly?: boolean;
}

const ADVICE: Readonly<Record<string, string>> = {
  token: "give a token (SIG_TOKEN or --token) of at least 16 printable ASCII characters, with no space",
  ingestToken:
    "give an ingest token (SIG_INGEST_TOKEN or --ingest-token) that differs from the token, of at least 16 printable " +
    "ASCII characters, with no space",
  allowedHosts: "--allow-host takes a name with no scheme, port or wildcard, such as ops.example.com",
};

/** `sig serve`. */
export async function serve(options: ServeOptions): Promise<void> {
  const { port, host, token, ingestToken, allowHost, readOnly = false } = options;
  await using bus = await openBus(options.store, { create: !readOnly });
  bus.events.on("error", (error) => note(`sig: ${error.message}`));
  try {
    await using inspector = createInspector(bus, { token, ingestToken, allowedHosts: allowHost, readOnly });
    const { url } = await inspector.listen({ port, host });
    // A store that cannot be used ends the command now, and is not left for the first request to find.
    const { head } = await bus.stats();
    const interrupted = interruption();
    print(url);
    if (head === 0) note("The store is empty.");
    if (token === undefined && ingestToken !== undefined) note("The page is shut, since there is no --token.");
    note(
      `That is the inspector. ${readOnly ? "It only reads." : `POST CloudEvents to ${url}signals.`} Ctrl-C stops it.`,
    );
    await once(interrupted, "abort");
  } catch (error) {
    const advice = error instanceof SigError ? ADVICE[String(error.details.option)] : undefined;
    if (advice === undefined) throw error;
    throw new UsageError(
      token === undefined && advice === ADVICE.token ? `${host} is not loopback: ${advice}` : advice,
    );
  }
}
