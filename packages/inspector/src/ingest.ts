import type { Bus } from "@sig/bus";
import type { Serde } from "@sig/serde";
import { fromHttp } from "@sig/serde/http";
import type { Incoming } from "./http/incoming.js";
import { json, type Reply } from "./http/respond.js";

// The one public route, as "HTTP 1.1 Web Hooks for Event Delivery" of CloudEvents describes it.

export const INGEST_PATH = "/signals";
export const INGEST_METHODS = "POST, OPTIONS";

/** The specification asks for `private`, since the address may hold a token. */
const UNCACHED = { "cache-control": "no-store, private" };

/** Publishes the signals of a request. */
export async function ingest(bus: Bus, serde: Serde, { headers }: Incoming, body: Buffer): Promise<Reply> {
  const results = await bus.publish(fromHttp({ headers, body }, { serde }));
  return json({ results: results.map(({ position, duplicate }) => ({ position, duplicate })) }, 202, UNCACHED);
}

/** Consents to the deliveries of a sender that has passed the guard. Its callback is never called: this answer will do. */
export function handshake({ headers }: Incoming): Reply {
  const origin = headers["webhook-request-origin"];
  const consent = typeof origin === "string" && { "webhook-allowed-origin": origin, "webhook-allowed-rate": "*" };
  return { status: 200, headers: { ...UNCACHED, allow: INGEST_METHODS, ...consent }, body: "" };
}
