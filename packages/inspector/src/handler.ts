import { SigError } from "@sig/core";
import { asset } from "./assets.js";
import type { Guard } from "./http/guard.js";
import { type Incoming, tooLarge } from "./http/incoming.js";
import { forbidden, notFound, Refusal } from "./http/refusal.js";
import { failure, type Reply } from "./http/respond.js";
import { handshake, INGEST_METHODS, INGEST_PATH } from "./ingest.js";
import type { Route } from "./routes.js";

/** What a {@link Handler} answers with. */
export interface HandlerSettings {
  readonly guard: Guard;
  readonly routes: ReadonlyMap<string, Route>;
  /** With no slash at its end. */
  readonly basePath: string;
  readonly readOnly: boolean;
  readonly maxBytes: number;
}

const ASSETS = "/private/page/";

/** Takes a request through the guard to its route. */
export class Handler {
  readonly #settings: HandlerSettings;
  readonly #changes = new Set<Promise<Reply>>();
  #closed = false;

  constructor(settings: HandlerSettings) {
    this.#settings = settings;
  }

  /** It never rejects. */
  answer(request: Incoming): Promise<Reply> {
    return this.#reply(request).catch(failure);
  }

  checkOpen(): void {
    if (this.#closed) throw new SigError("closed", "the inspector is closed");
  }

  /** Refuses further requests, and resolves when those that are changing the store have had their answers. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#changes);
    await new Promise(setImmediate);
  }

  async #reply(request: Incoming): Promise<Reply> {
    const { guard, routes, basePath } = this.#settings;
    guard.checkAddress(request);
    this.checkOpen();
    // Node takes every request that a client sends ahead, and would hold all their answers until it reads them.
    if (request.isAhead && request.method !== "POST") {
      throw new Refusal(429, "backpressure", "read the last answer before asking again");
    }
    const { path: whole, search } = split(request.url);
    if (whole !== basePath && !whole.startsWith(`${basePath}/`)) throw notFound();
    const path = whole.slice(basePath.length);
    const isPage = path === "" || path === "/";
    if (isPage || path.startsWith(ASSETS)) {
      // A link from anywhere may open the page. Its files hold nothing of the bus, so they need no token.
      if (!isPage || request.headers["sec-fetch-mode"] !== "navigate") guard.checkOrigin(request);
      checkMethod(request, "GET");
      return isPage ? page(request) : asset(path.slice(ASSETS.length));
    }
    const query = new URLSearchParams(search);
    const isIngest = path === INGEST_PATH;
    if (!isIngest || !guard.hasIngestToken(request, query)) {
      guard.checkOrigin(request);
      guard.checkToken(request);
    }
    if (isIngest && request.method === "OPTIONS") {
      this.#checkWritable();
      return handshake(request);
    }
    const route = routes.get(path);
    if (route === undefined) throw notFound();
    checkMethod(request, route.method, isIngest ? INGEST_METHODS : undefined);
    return route.method === "GET" ? route.answer(query) : this.#change(request, route);
  }

  async #change(request: Incoming, route: Route & { readonly method: "POST" }): Promise<Reply> {
    const { maxBytes } = this.#settings;
    this.#checkWritable();
    if (Number(request.headers["content-length"]) > maxBytes) throw tooLarge(maxBytes);
    const body = await request.readBody(maxBytes);
    this.checkOpen();
    const change = route.answer(request, body);
    this.#changes.add(change);
    return change.finally(() => this.#changes.delete(change));
  }

  #checkWritable(): void {
    if (this.#settings.readOnly) throw forbidden("the inspector is read-only");
  }
}

function split(url: string): { path: string; search: string } {
  const mark = url.indexOf("?");
  return mark < 0 ? { path: url, search: "" } : { path: url.slice(0, mark), search: url.slice(mark) };
}

function checkMethod(
  { method }: Incoming,
  wanted: Route["method"],
  allow = wanted === "GET" ? "GET, HEAD" : "POST",
): void {
  if (method === wanted || (method === "HEAD" && wanted === "GET")) return;
  throw new Refusal(405, "method_not_allowed", `use ${wanted} here`, { allow });
}

/** The page names all else relative to itself, so its address must end in a slash. */
function page({ originalUrl }: Incoming): Reply | Promise<Reply> {
  const { path } = split(originalUrl);
  if (path.endsWith("/")) return asset("index.html");
  return { status: 307, headers: { location: `.${path.slice(path.lastIndexOf("/"))}/` }, body: "" };
}
