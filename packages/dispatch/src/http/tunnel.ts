import { isIPv6, type LookupFunction, type Socket } from "node:net";
import { Failure } from "../failure.js";
import { type buildConnector, Client } from "./undici.js";
import { basicAuthorization } from "./url.js";

/**
 * Has a proxy open a tunnel. With `lookup`, it is to the first of the name's addresses that the proxy can reach, so the
 * proxy has no say in where the name leads. `connect` makes the connections to the proxy.
 */
export async function openTunnel(
  proxy: URL,
  { hostname, port }: { readonly hostname: string; readonly port: string },
  connect: buildConnector.connector,
  lookup: LookupFunction | undefined,
): Promise<Socket> {
  const authorization = basicAuthorization(proxy);
  let refusal = 0;
  for (const host of lookup ? await addressesOf(hostname, lookup) : [hostname]) {
    const path = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
    const headers = { host: path, ...(authorization && { "proxy-authorization": authorization }) };
    const client = new Client(proxy.origin, {
      // Left to itself, undici would ask the proxy for a certificate in the name of the `host` header.
      connect: (options, callback) => connect({ ...options, servername: "" }, callback),
      headersTimeout: 0,
    });
    try {
      const { statusCode, socket } = await client.connect({ path, headers });
      if (statusCode >= 200 && statusCode < 300) return socket as Socket;
      socket.on("error", () => {}).destroy();
      refusal = statusCode;
    } finally {
      void client.destroy();
    }
  }
  throw new Failure("dispatch_failed", "network", `the proxy answered ${refusal} when it was asked for a tunnel`, {
    details: { networkCode: `PROXY_${refusal}` },
  });
}

function addressesOf(hostname: string, lookup: LookupFunction): Promise<string[]> {
  return new Promise((resolve, reject) => {
    lookup(hostname, { all: true }, (error, found) => {
      if (error) reject(error);
      else resolve(typeof found === "string" ? [found] : found.map(({ address }) => address));
    });
  });
}
