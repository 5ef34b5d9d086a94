import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Webhook } from "standardwebhooks";
import { onTestFinished } from "vitest";

export interface Received {
  path: string;
  id: string;
  headers: IncomingHttpHeaders;
  body: string;
  data: unknown;
}

/** A status, or a function that may return one. With none, it has to answer by itself. */
type Answer = number | ((request: Received, response: ServerResponse) => unknown);

export function verifies({ body, headers }: Received, secret: string) {
  try {
    return Boolean(new Webhook(secret).verify(body, headers as never));
  } catch {
    return false;
  }
}

/** The servers of all customers in one, on loopback, for one test. A path with no answer gets 204. */
export async function startReceiver() {
  const requests: Received[] = [];
  const answers: Record<string, Answer> = {};
  const server = createServer((request, response) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", () => {
      const { url: path = "", headers } = request;
      const body = Buffer.concat(chunks).toString();
      const received = { path, id: `${headers["webhook-id"]}`, headers, body, data: JSON.parse(body).data };
      requests.push(received);
      const answer = answers[path] ?? 204;
      const status = typeof answer === "number" ? answer : answer(received, response);
      if (typeof status === "number") response.writeHead(status).end();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const at = (path: string) => requests.filter((request) => request.path === path);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    answers,
    requests,
    at,
    /** The data of what a path got, sorted. */
    dataAt: (path: string) =>
      at(path)
        .map(({ data }) => data)
        .sort(),
  };
}
