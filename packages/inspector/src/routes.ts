import type { Bus, DeadLetter } from "@sig/bus";
import { SigError, type Signal } from "@sig/core";
import type { Serde } from "@sig/serde";
import type { Incoming } from "./http/incoming.js";
import { notFound } from "./http/refusal.js";
import { json, type Reply } from "./http/respond.js";
import { INGEST_PATH, ingest } from "./ingest.js";
import type { State } from "./protocol.js";
import { search, treeAt } from "./views/causes.js";
import { letterOf, letterPage } from "./views/dead-letters.js";
import { detailOf, type Entry, entryAt } from "./views/log.js";
import { newest, type Range } from "./views/stream.js";

/** A route that reads, or one that changes the store. */
export type Route =
  | { readonly method: "GET"; readonly answer: (query: URLSearchParams) => Promise<Reply> }
  | { readonly method: "POST"; readonly answer: (request: Incoming, body: Buffer) => Promise<Reply> };

/** The routes behind the token, by path. Only `/signals` is public: those under `/private` are the page's own. */
export function routesOf(bus: Bus, serde: Serde, state: (since: number) => State): ReadonlyMap<string, Route> {
  const data = (read: (query: URLSearchParams) => unknown): Route => ({
    method: "GET",
    answer: async (query) => json(await read(query)),
  });

  async function redrive(_request: Incoming, body: Buffer): Promise<Reply> {
    const form = new URLSearchParams(body.toString());
    const ids = form.has("id") ? [integer(form, "id")] : undefined;
    return json(await bus.deadLetters.redrive({ subscription: form.get("subscription") ?? "", ids }));
  }

  async function entry(query: URLSearchParams): Promise<Entry> {
    const position = integer(query, "position");
    const found = await entryAt(bus, position);
    if (found === undefined) throw notFound(`the log has no signal at position ${position}`);
    return found;
  }

  async function letter(query: URLSearchParams): Promise<DeadLetter> {
    const [found] = await bus.deadLetters.list({ ids: [integer(query, "letter")] });
    if (found === undefined) throw notFound("this dead letter has been redriven or purged");
    return found;
  }

  async function download(query: URLSearchParams): Promise<Reply> {
    const { signal, raw }: { signal?: Signal | undefined; raw?: Uint8Array } = await (query.has("letter")
      ? letter
      : entry)(query);
    const body = signal === undefined ? raw : serde.serialize(signal);
    if (body === undefined) throw notFound("this signal cannot be read");
    return { status: 200, headers: { "content-type": "application/octet-stream" }, body };
  }

  return new Map<string, Route>([
    [INGEST_PATH, { method: "POST", answer: (request, body) => ingest(bus, serde, request, body) }],
    ["/private/redrive", { method: "POST", answer: redrive }],
    ["/private/download", { method: "GET", answer: download }],
    ["/private/state", data((query) => state(integer(query, "since")))],
    ["/private/stream", data((query) => newest(bus, rangeOf(query)))],
    ["/private/signal", data(async (query) => detailOf(await entry(query)))],
    [
      "/private/letters",
      data((query) => letterPage(bus, query.get("subscription") ?? undefined, integer(query, "after"))),
    ],
    ["/private/letter", data(async (query) => letterOf(await letter(query)))],
    ["/private/tree", data((query) => treeAt(bus, integer(query, "position")))],
    ["/private/search", data((query) => search(bus, query.get("id") ?? ""))],
  ]);
}

function rangeOf(query: URLSearchParams): Range {
  return {
    patterns: query.getAll("pattern"),
    after: integer(query, "after"),
    through: integer(query, "through"),
    covered: integer(query, "covered"),
  };
}

/** One that is absent is 0. */
function integer(query: URLSearchParams, name: string): number {
  const text = query.get(name) ?? "0";
  if (!/^\d{1,15}$/.test(text)) throw new SigError("invalid_options", `${name} must be a whole number`);
  return Number(text);
}
