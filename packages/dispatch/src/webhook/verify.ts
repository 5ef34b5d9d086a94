import { timingSafeEqual } from "node:crypto";
import { SigError } from "@sig/core";
import { checkOptions, type Rules, receivedHeadersRule, rule } from "@sig/core/internal";
import type { ReceivedHttpMessage } from "@sig/serde/http";
import { keysOf, secretRule, sign } from "./signature.js";

/** What {@link verifyWebhook} takes. */
export interface ReceivedWebhook {
  /** The request's headers, from Node or from Fetch, as `fromHttp` takes them. */
  readonly headers: ReceivedHttpMessage["headers"];
  /** The body exactly as it arrived. JSON that was parsed and written again does not verify. */
  readonly body: string | Uint8Array | ArrayBuffer;
  /** The shared secret. With a list, any of them will do. */
  readonly secret: string | readonly string[];
  /** How far the timestamp may lie from now, either way, in milliseconds. By default five minutes. */
  readonly tolerance?: number | undefined;
}

/** What a signature vouches for, beside the body. */
export interface VerifiedWebhook {
  /** The same each time a message is sent again. Remember it to act only once. */
  readonly id: string;
  /** When this attempt was made. */
  readonly timestamp: Date;
}

const RULES: Rules<ReceivedWebhook> = {
  headers: rule.required(receivedHeadersRule),
  body: rule.required({
    expected: "the raw body, as a string or as bytes, from before any JSON parser",
    test: (value) => typeof value === "string" || value instanceof Uint8Array || value instanceof ArrayBuffer,
  }),
  // A receiver has to take the secret that its sender chose, however short.
  secret: secretRule(1),
  tolerance: rule.duration(0, Number.MAX_SAFE_INTEGER),
};

/**
 * Checks the signature of a request from any Standard Webhooks sender, or Svix. It does not read the body: for a signal, pass
 * that to `deserialize` afterwards.
 *
 * @throws SigError `invalid_signature`, with `details.reason`: `missing_header`, `bad_timestamp` or `no_match`.
 */
export function verifyWebhook(request: ReceivedWebhook): VerifiedWebhook {
  checkOptions("verifyWebhook", request, RULES);
  const { secret, tolerance = 300_000 } = request;
  const headers = Symbol.iterator in request.headers ? [...request.headers] : Object.entries(request.headers);
  const body = request.body instanceof ArrayBuffer ? new Uint8Array(request.body) : request.body;
  // Svix sends the same three headers under its own name. They are taken as a set, and never mixed.
  const prefix =
    textOf(headers, "webhook-signature") === "" && textOf(headers, "svix-signature") !== "" ? "svix" : "webhook";
  const id = header(headers, `${prefix}-id`);
  const timestamp = header(headers, `${prefix}-timestamp`);
  // Where the header came twice, a server has joined the two with a comma.
  const given = header(headers, `${prefix}-signature`)
    .split(/,? +/)
    .map((entry) => Buffer.from(entry));

  if (!/^\d{1,12}$/.test(timestamp)) throw refusal("bad_timestamp", `${prefix}-timestamp is not a number of seconds`);
  const age = (Math.floor(Date.now() / 1000) - Number(timestamp)) * 1000;
  if (Math.abs(age) > tolerance) {
    const side = age > 0 ? "past" : "future";
    throw refusal(
      "bad_timestamp",
      `${prefix}-timestamp lies ${Math.abs(age) / 1000} s in the ${side}: check both clocks`,
    );
  }
  for (const key of keysOf(secret)) {
    const expected = Buffer.from(sign(key, id, timestamp, body));
    if (given.some((entry) => entry.length === expected.length && timingSafeEqual(entry, expected))) {
      return { id, timestamp: new Date(Number(timestamp) * 1000) };
    }
  }
  throw refusal("no_match", "no signature matches: check the secret, and that the body is exactly as it arrived");
}

type HeaderList = readonly (readonly [string, unknown])[];

function textOf(headers: HeaderList, name: string): string {
  return headers.flatMap(([given, value]) => (given.toLowerCase() === name ? value : [])).join(" ");
}

function header(headers: HeaderList, name: string): string {
  const text = textOf(headers, name);
  if (text === "") throw refusal("missing_header", `the header ${name} is missing`);
  return text;
}

function refusal(reason: string, message: string): SigError {
  return new SigError("invalid_signature", `the webhook is refused: ${message}`, { details: { reason } });
}
