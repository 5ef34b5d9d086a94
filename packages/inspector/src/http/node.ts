import type { IncomingMessage, ServerResponse } from "node:http";
import { asHostname } from "./address.js";
import { alreadyRead, cutShort, type Incoming, tooLarge } from "./incoming.js";
import { headersOf, type Reply } from "./respond.js";

/** An unwanted body up to this size is read and dropped, which keeps the connection. */
const SMALL_BODY = 65_536;
/** How long a client that is still sending has to read its refusal. Closing sooner would reset the connection under it. */
const LINGER = 2000;
/** How long an answer is kept for a client that does not take it. */
const SEND_TIMEOUT = 30_000;

/** A request of `node:http`. Express keeps the whole of its address in `originalUrl`. */
export function fromNode(request: IncomingMessage & { originalUrl?: string }, response: ServerResponse): Incoming {
  const { method = "", url = "", originalUrl = url, headers, socket } = request;
  return {
    method,
    url,
    originalUrl,
    headers,
    // A Unix socket has no address, and is as private as loopback. One that has closed has none either, and is not.
    ownAddress: asHostname(socket.localAddress ?? (socket.destroyed ? "" : "localhost")),
    isAhead: response.socket === null,
    readBody: (maxBytes) => readBody(request, maxBytes),
  };
}

function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (request.readableEnded) return reject(alreadyRead());
    const chunks: Buffer[] = [];
    let size = 0;
    const take = (chunk: Buffer): void => {
      size += chunk.length;
      chunks.push(chunk);
      if (size <= maxBytes) return;
      chunks.length = 0;
      request.off("data", take).pause();
      reject(tooLarge(maxBytes));
    };
    request.on("data", take);
    request.once("end", () => resolve(Buffer.concat(chunks)));
    request.once("error", (cause) => reject(cutShort(cause)));
  });
}

/** Sends a reply. If much of the request is unread, it stays unread, and the connection ends. */
export function send(request: IncomingMessage, response: ServerResponse, reply: Reply): void {
  // The server that the inspector is mounted in may have answered for it, after a time-out of its own.
  if (response.headersSent || response.destroyed) return;
  const abandoned = isLargeAndUnread(request);
  if (abandoned) response.setHeader("connection", "close");
  response.writeHead(reply.status, headersOf(reply));
  if (abandoned) response.write(reply.body);
  else response.end(reply.body);
  const timer = setTimeout(() => response.destroy(), abandoned ? LINGER : SEND_TIMEOUT).unref();
  response.once("close", () => clearTimeout(timer));
}

function isLargeAndUnread({ complete, headers }: IncomingMessage): boolean {
  return !complete && (headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > SMALL_BODY);
}
