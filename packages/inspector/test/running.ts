import { once } from "node:events";
import { createServer, request as httpRequest, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { type Bus, createBus } from "@sig/bus";
import { createSignal, SigError, type Signal } from "@sig/core";
import { createInspector, type InspectorOptions } from "@sig/inspector";
import { onTestFinished } from "vitest";

export const TOKEN = "correct-horse-battery";
export const INGEST_TOKEN = "only+for/senders==";
export const STRUCTURED = { "content-type": "application/cloudevents+json" };

export function signal(type: string, rest: Partial<Parameters<typeof createSignal>[0]> = {}): Signal {
  return createSignal({ type, source: "/shop", data: {}, ...rest });
}

/** An inspector that listens on a free port until the test ends. */
export async function running(options: InspectorOptions = {}, bus: Bus = createBus()) {
  const inspector = createInspector(bus, options);
  onTestFinished(async () => {
    await inspector.close();
    await bus.close();
  });
  const { url, port } = await inspector.listen({ port: 0 });
  const read = async (route: string) => (await fetch(`${url}private/${route}`)).json();
  return { bus, inspector, url, port, read };
}

/** A user's own server, until the test ends. Resolves to its origin. */
export async function serving(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A request with headers, and a path, that `fetch` would not send as they are. */
export async function ask(port: number, path: string, headers: Record<string, string> = {}, body?: string) {
  const method = body === undefined ? "GET" : "POST";
  const request = httpRequest({ host: "127.0.0.1", port, path, method, headers, agent: false }).end(body);
  const [response] = await once(request, "response");
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join("") };
}

export async function stored(bus: Bus): Promise<Signal[]> {
  const signals: Signal[] = [];
  for await (const entry of bus.replay("**")) signals.push(entry.signal);
  return signals;
}

/** A subscription that gives up on every signal until it is mended. */
export async function broken(bus: Bus, name: string, error = new SigError("declined", "the card was declined")) {
  const handled: Signal[] = [];
  let mended = false;
  const handle = (one: Signal) => {
    if (!mended) throw error;
    handled.push(one);
  };
  await bus.subscribe("payment.*", handle, { name, maxAttempts: 1 });
  const mend = () => {
    mended = true;
  };
  return { handled, mend };
}
