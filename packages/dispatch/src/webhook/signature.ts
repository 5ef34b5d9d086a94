import { createHash, createHmac } from "node:crypto";
import type { Signal } from "@sig/core";
import { type Rule, rule } from "@sig/core/internal";

/** The least that Standard Webhooks allows. */
export const MIN_KEY_BYTES = 24;
const PREFIX = /^whsec_/;
const SECRET = /^(?:whsec_)?[A-Za-z0-9+/]+={0,2}$/;

/** The rule for a secret, or a list of them, whose keys have at least `minBytes`. */
export function secretRule(minBytes: number): Rule {
  const isSecret = (value: unknown): boolean =>
    typeof value === "string" && SECRET.test(value) && keyOf(value).length >= minBytes;
  const size = minBytes > 1 ? `at least ${minBytes} random bytes` : "the key";
  return rule.required(
    rule.secret({
      expected: `"whsec_" and then ${size} in base64, as "openssl rand -base64 32" prints, or a list of such secrets`,
      test: (value) => (Array.isArray(value) ? value.length > 0 && value.every(isSecret) : isSecret(value)),
    }),
  );
}

function keyOf(secret: string): Uint8Array {
  return Buffer.from(secret.replace(PREFIX, ""), "base64");
}

/** The keys in secrets that have passed {@link secretRule}. */
export function keysOf(secret: string | readonly string[]): Uint8Array[] {
  return [secret].flat().map(keyOf);
}

/** One entry of the `webhook-signature` header. */
export function sign(key: Uint8Array, id: string, timestamp: string, body: string | Uint8Array): string {
  return `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.`).update(body).digest("base64")}`;
}

/** The `webhook-id` of a signal: the same on every attempt, and without the dots that separate the signed parts. */
export function messageIdOf({ source, id }: Signal): string {
  // No attribute holds a line break.
  return `msg_${createHash("sha256").update(`${source}\n${id}`).digest("hex").slice(0, 32)}`;
}

/** The three headers of Standard Webhooks, for one attempt. */
export function signatureHeaders(id: string, body: Uint8Array, keys: readonly Uint8Array[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  return {
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": keys.map((key) => sign(key, id, timestamp, body)).join(" "),
  };
}
