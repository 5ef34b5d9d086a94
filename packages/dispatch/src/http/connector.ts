import type { LookupFunction, Socket } from "node:net";
import { openTunnel } from "./tunnel.js";
import { buildConnector } from "./undici.js";

/** Opens a socket for undici. It returns a function that ends that socket, connected or not. */
export type Connector = (options: buildConnector.Options, callback: buildConnector.Callback) => () => void;

/** How connections are made. */
export interface Way {
  /** Options for `tls.connect`. */
  readonly tls: object;
  readonly proxy: URL | undefined;
  /** Decides which addresses a name may lead to, through a proxy too. */
  readonly lookup?: LookupFunction;
}

export function connectorOf({ tls, proxy, lookup }: Way): Connector {
  // The proxy is the operator's own choice, so its address is not judged.
  const built = buildConnector({ timeout: 0, ...tls, ...(lookup && !proxy && { lookup }) });
  const direct: Connector = (options, callback) => {
    // undici's connector returns the socket, though its declared type does not say so.
    const socket = built(options, callback) as Socket | undefined;
    return () => socket?.destroy();
  };
  if (!proxy) return direct;
  return (options, callback) => {
    const controller = new AbortController();
    const { signal } = controller;
    const connect: buildConnector.connector = (own, done) => {
      if (signal.aborted) done(signal.reason, null);
      else signal.addEventListener("abort", direct(own, done));
    };
    const secure = options.protocol === "https:";
    const place = { hostname: options.hostname, port: options.port || (secure ? "443" : "80") };
    openTunnel(proxy, place, connect, lookup)
      .then((httpSocket) => (secure ? connect({ ...options, httpSocket }, callback) : callback(null, httpSocket)))
      .catch((error: Error) => callback(error, null));
    return () => controller.abort();
  };
}
