import { SigError, ValidationError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import { Refusal, statusOf } from "./refusal.js";

/** An answer that has not been sent yet. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

/** On every answer. The page runs only its own scripts, can turn no text into markup, and cannot be framed. */
const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; " +
    "form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

/** A reply that holds plain data. */
export function json(body: unknown, status = 200, headers: Reply["headers"] = {}): Reply {
  return {
    status,
    headers: { ...headers, "content-type": "application/json; charset=utf-8" },
    body: JSON.stringify(body),
  };
}

/** The reply for whatever was thrown. */
export function failure(error: unknown): Reply {
  const status = statusOf(error);
  const code = error instanceof SigError ? error.code : "internal";
  const issues = error instanceof ValidationError ? error.issues : [];
  const headers = error instanceof Refusal ? error.headers : status === 503 ? { "retry-after": "1" } : {};
  return json({ error: { code, message: messageOf(error), issues } }, status, headers);
}

/** All the headers that a reply is sent with. */
export function headersOf({ headers, body }: Reply): Record<string, string> {
  return { ...SECURITY_HEADERS, ...headers, "content-length": String(Buffer.byteLength(body)) };
}
