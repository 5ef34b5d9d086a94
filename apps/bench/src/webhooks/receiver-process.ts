import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "../harness/child.js";
import type { Order } from "../order.js";
import { secretOf, signature, troubleOf } from "./customers.js";

/** Has the customers' servers behave in a way, until so many more requests have been counted. */
export interface Watch {
  /** While it is `beginning`, those that will hang answer 500 as well, and all requests count. After that, only healthy ones do. */
  readonly trouble: "none" | "beginning" | "full";
  readonly requests: number;
}

export interface Seen {
  readonly port: number;
  readonly sumOfTotals: number;
  readonly badSignatures: number;
}

/** The senders share two cores with this process, so it checks only every so many signatures. */
const CHECK_EVERY = 17;

serve<null, Watch>(async () => {
  let trouble: Watch["trouble"] = "none";
  let [left, sumOfTotals, badSignatures] = [0, 0, 0];
  let reached = (): void => {};
  const server = createServer((request, response) => {
    let body = "";
    request.on("data", (chunk) => {
      body += chunk;
    });
    request.on("end", () => {
      const customer = Number(request.url?.slice(1));
      const fault = trouble === "none" ? undefined : troubleOf(customer);
      if (fault !== "hangs" || trouble === "beginning") response.writeHead(fault ? 500 : 204).end();
      if (fault && trouble === "full") return;
      const { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": given } = request.headers;
      if (left % CHECK_EVERY === 0 && given !== signature(secretOf(customer), `${id}`, `${timestamp}`, body))
        badSignatures++;
      sumOfTotals += (JSON.parse(body) as { data: Order }).data.total;
      if (--left === 0) reached();
    });
  });
  server.keepAliveTimeout = 60_000;
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  return async (watch): Promise<Seen> => {
    [trouble, left, sumOfTotals] = [watch.trouble, watch.requests, 0];
    if (left > 0) {
      await new Promise<void>((resolve) => {
        reached = resolve;
      });
    }
    return { port: (server.address() as AddressInfo).port, sumOfTotals, badSignatures };
  };
});
