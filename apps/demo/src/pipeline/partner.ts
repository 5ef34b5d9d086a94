import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { SigError, type Signal } from "@sig/core";
import { verifyWebhook } from "@sig/dispatch";
import type { Webhooks } from "@sig/webhooks";
import { serde } from "./place.js";

/** Another company's server, which takes signed webhooks. */
export interface Partner extends AsyncDisposable {
  readonly url: string;
  /** What the shop's webhooks know it by. */
  readonly at: { readonly tenant: string; readonly endpoint: string };
  /** While this is set, it answers 503 to everything. */
  down: boolean;
}

/** The shop has two partners, and each order is the business of one of them. */
export function partnerOf({ subject = "" }: Signal): "north" | "south" {
  return /[13579]$/.test(subject) ? "south" : "north";
}

/** Starts a partner on loopback, and adds its endpoint. `received` is told of each of its own signals that is well signed. */
export async function startPartner(
  tenant: string,
  { endpoints }: Webhooks,
  received: (signal: Signal) => void,
): Promise<Partner> {
  async function statusFor(request: IncomingMessage): Promise<number> {
    try {
      const body = await buffer(request);
      if (partner.down) return 503;
      verifyWebhook({ headers: request.headers, body, secret });
      const signal = serde.deserialize(body);
      if (partnerOf(signal) === tenant) received(signal);
      return 204;
    } catch (error) {
      return error instanceof SigError && error.code === "invalid_signature" ? 401 : 400;
    }
  }

  const server = createServer(async (request, response) => response.writeHead(await statusFor(request)).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  // So that it holds nothing up if the endpoint cannot be added.
  const url = `http://127.0.0.1:${(server.unref().address() as AddressInfo).port}/webhooks`;
  const { id, secret } = await endpoints.create({ tenant, url });
  const partner: Partner = {
    url,
    at: { tenant, endpoint: id },
    down: false,
    async [Symbol.asyncDispose](): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
  return partner;
}
