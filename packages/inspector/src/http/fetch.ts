import { alreadyRead, cutShort, type Incoming, tooLarge } from "./incoming.js";
import { headersOf, type Reply } from "./respond.js";

/** A request of a Fetch server. */
export function fromFetch(request: Request): Incoming {
  const { host, pathname, search } = new URL(request.url);
  const url = pathname + search;
  return {
    method: request.method,
    url,
    originalUrl: url,
    headers: { host, ...Object.fromEntries(request.headers) },
    ownAddress: undefined,
    isAhead: false,
    readBody: (maxBytes) => readBody(request, maxBytes),
  };
}

async function readBody({ body, bodyUsed }: Request, maxBytes: number): Promise<Buffer> {
  if (bodyUsed || body?.locked) throw alreadyRead();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Cancelling the rest would make some servers drop the connection before the refusal is sent.
    for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw cutShort(cause);
  }
  if (size > maxBytes) throw tooLarge(maxBytes);
  return Buffer.concat(chunks);
}

/** A reply, for a Fetch server to send. */
export function toResponse({ method }: Request, reply: Reply): Response {
  const body = method === "HEAD" || reply.body.length === 0 ? null : reply.body;
  return new Response(body, { status: reply.status, headers: headersOf(reply) });
}
