import type { IncomingHttpHeaders } from "node:http";
import { SigError } from "@sig/core";
import { Refusal } from "./refusal.js";

/** A request, from whichever kind of server. */
export interface Incoming {
  readonly method: string;
  /** The path and the query, less what a framework has stripped. */
  readonly url: string;
  /** The same, as the client sent it. */
  readonly originalUrl: string;
  readonly headers: IncomingHttpHeaders;
  /** The address that it came in on, as it stands in a URL. Undefined where the server does not say. */
  readonly ownAddress: string | undefined;
  /** Whether the client has sent it without waiting for its last answer. */
  readonly isAhead: boolean;
  /** Reads it to its end, or refuses it at the first byte too many. */
  readBody(maxBytes: number): Promise<Buffer>;
}

export function tooLarge(maxBytes: number): SigError {
  return new SigError("limit_exceeded", `the request is larger than ${maxBytes} bytes`);
}

export function alreadyRead(): Refusal {
  return new Refusal(500, "internal", "the body has been read already: mount the inspector before any body parser");
}

export function cutShort(cause: unknown): SigError {
  return new SigError("aborted", "the request was cut short", { cause });
}
