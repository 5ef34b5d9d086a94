import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Bus } from "@sig/bus";
import { SigError, type Signal } from "@sig/core";
import { checkArgument, checkOptions, invalidOption, rule, show } from "@sig/core/internal";
import { createSerde } from "@sig/serde";
import { Handler } from "./handler.js";
import { asHostname, isLoopback } from "./http/address.js";
import { fromFetch, toResponse } from "./http/fetch.js";
import { Guard } from "./http/guard.js";
import { fromNode, send } from "./http/node.js";
import { bind, type InspectorAddress, type ListenOptions, listenRules, unbind } from "./listen.js";
import { type InspectorOptions, optionRules } from "./options.js";
import { routesOf } from "./routes.js";
import { Monitor } from "./views/monitor.js";

/** A bus's web page and its HTTP ingest. Mount `handle` or `fetch` in a server of your own, or call `listen`. */
export interface Inspector extends AsyncDisposable {
  /** A request handler for `node:http`, Express and the like. It answers every request that it is given, and never throws. */
  readonly handle: (request: IncomingMessage, response: ServerResponse) => void;
  /**
   * The same for a Fetch server, such as Hono, Bun or Deno. It sees no socket and cannot tell loopback from the world, so
   * without a token it answers nothing but the page's own files.
   */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Starts a server of its own. Rejects with `invalid_options` if the address needs a token or cannot be used. */
  listen(options?: ListenOptions): Promise<InspectorAddress>;
  /** Answers the requests that are storing signals, refuses the rest, and closes its servers. The bus stays open. */
  close(): Promise<void>;
}

const FETCH_REQUEST = rule.having("a Fetch Request, such as c.req.raw in Hono", "arrayBuffer", "clone");

/** Makes the inspector of a bus. From now on it samples `bus.stats()` once a second, for its charts. */
export function createInspector<Known extends Signal, Transaction>(
  bus: Bus<Known, Transaction>,
  options: InspectorOptions = {},
): Inspector {
  checkArgument("createInspector", "bus", bus, rule.having("a bus, as createBus makes", "publish", "replay", "stats"));
  checkOptions("createInspector", options, optionRules);
  if (options.ingestToken !== undefined && options.ingestToken === options.token) {
    throw invalidOption("createInspector", "ingestToken", "ingestToken must differ from token, or it opens everything");
  }
  const { readOnly = false, serde = createSerde({ onUnknownType: "preserve" }) } = options;
  const basePath = options.basePath?.replace(/\/$/, "") ?? "";
  // The inspector treats all signals alike, and joins no transaction.
  const anyBus = bus as unknown as Bus;
  const guard = new Guard(options);
  const monitor = new Monitor(anyBus);
  const routes = routesOf(anyBus, serde, monitor, readOnly);
  const handler = new Handler({ guard, routes, basePath, readOnly, maxBytes: serde.limits.maxBytes });
  const handle: Inspector["handle"] = (request, response) => {
    void handler.answer(fromNode(request, response)).then((reply) => send(request, response, reply));
  };
  const fetch: Inspector["fetch"] = async (request) => {
    checkArgument("fetch", "request", request, FETCH_REQUEST);
    return toResponse(request, await handler.answer(fromFetch(request)));
  };
  const servers = new Map<Server, Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function listen(where: ListenOptions = {}): Promise<InspectorAddress> {
    checkOptions("listen", where, listenRules);
    handler.checkOpen();
    const { host = "127.0.0.1", port = 7440 } = where;
    const exposed = !isLoopback(asHostname(host));
    if (exposed && !guard.isLocked) {
      const message = `${show(host)} is not a loopback address, so the inspector needs a token to listen on it`;
      throw new SigError("invalid_options", message, { details: { option: "token" } });
    }
    const server = createServer(handle);
    const binding = bind(server, host, port);
    servers.set(server, binding);
    const bound = await binding;
    handler.checkOpen();
    if (exposed) guard.allow(asHostname(host));
    return { url: `${bound.origin}${basePath}/`, port: bound.port };
  }

  async function shutDown(): Promise<void> {
    monitor.stop();
    await Promise.allSettled([handler.close(), ...servers.values()]);
    await Promise.all([...servers.keys()].map(unbind));
  }

  function close(): Promise<void> {
    closing ??= shutDown();
    return closing;
  }

  return { handle, fetch, listen, close, [Symbol.asyncDispose]: close };
}
