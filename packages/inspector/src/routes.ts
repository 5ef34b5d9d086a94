import type { Bus, DeadLetter } from "@sig/bus";
import type { Scheduled, Signal } from "@sig/core";
import type { Serde } from "@sig/serde";
import { redrive, schedule, seek } from "./actions.js";
import { integer, nameIn } from "./http/fields.js";
import type { Incoming } from "./http/incoming.js";
import { notFound } from "./http/refusal.js";
import { json, type Reply } from "./http/respond.js";
import { INGEST_PATH, ingest } from "./ingest.js";
import { search, treeAt } from "./views/causes.js";
import { letterOf, letterPage } from "./views/dead-letters.js";
import { detailOf, type Entry, entryAt } from "./views/log.js";
import type { Monitor } from "./views/monitor.js";
import { schedulePage } from "./views/schedules.js";
import { newest, type Range } from "./views/stream.js";
import { backlogOf, lastFailureOf } from "./views/subscription.js";

/** A route that reads, or one that changes the store. */
export type Route =
  | { readonly method: "GET"; readonly answer: (query: URLSearchParams) => Promise<Reply> }
  | { readonly method: "POST"; readonly answer: (request: Incoming, body: Buffer) => Promise<Reply> };

/** The routes behind the token, by path. Only `/signals` is public: those under `/private` are the page's own. */
export function routesOf(bus: Bus, serde: Serde, monitor: Monitor, readOnly: boolean): ReadonlyMap<string, Route> {
  const data = (read: (query: URLSearchParams) => unknown): Route => ({
    method: "GET",
    answer: async (query) => json(await read(query)),
  });

  const change = (act: (form: URLSearchParams) => Promise<unknown>): Route => ({
    method: "POST",
    answer: async (_request, body) => json((await act(new URLSearchParams(body.toString()))) ?? null),
  });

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
    ["/private/redrive", change((form) => redrive(bus, form))],
    ["/private/pause", change((form) => bus.pauseSubscription(nameIn(form)))],
    ["/private/resume", change((form) => bus.resumeSubscription(nameIn(form)))],
    ["/private/seek", change((form) => seek(bus, form))],
    ["/private/remove", change((form) => bus.removeSubscription(nameIn(form)))],
    ["/private/cancel", change((form) => bus.schedules.cancel(nameIn(form)))],
    ["/private/schedule", change((form) => schedule(bus, serde, form))],
    ["/private/download", { method: "GET", answer: download }],
    ["/private/state", data((query) => ({ ...monitor.state(integer(query, "since")), readOnly }))],
    ["/private/failure", data((query) => lastFailureOf(monitor.latest(nameIn(query))))],
    ["/private/backlog", data((query) => backlogOf(bus, nameIn(query)))],
    ["/private/schedules", data((query) => schedulePage(bus, cursorOf(query)))],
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

function cursorOf(query: URLSearchParams): Scheduled | undefined {
  return query.has("at") ? { name: nameIn(query), at: new Date(query.get("at") ?? "") } : undefined;
}
