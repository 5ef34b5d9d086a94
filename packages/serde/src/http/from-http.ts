import { SigError, type Signal } from "@sig/core";
import {
  checkArgument,
  checkOptions,
  invalidOption,
  invalidSignal,
  isJsonType,
  type Rule,
  receivedHeadersRule,
  show,
} from "@sig/core/internal";
import { fromWire } from "../envelope/from-wire.js";
import { gunzip, isGzip } from "../gzip.js";
import { fromJsonEvent } from "../json/format.js";
import { parseJson } from "../json/parse.js";
import { checkSize, type Limits } from "../limits.js";
import { locate } from "../locate.js";
import { type Serde, serdeRule, settingsOf, textOrBytesRule } from "../serde.js";
import type { Settings } from "../settings.js";
import { decodeText } from "../text/transcode.js";
import { isRecord, setMember } from "../values/record.js";
import { bindingHeaders, decodeHeader, type ReceivedHeaders } from "./headers.js";
import { modeOf } from "./mode.js";
import { charsetOf, decodeCharset, isUtf8Charset, textOrBytes } from "./text-body.js";

/** A request or a response that has been read to its end. */
export interface ReceivedHttpMessage {
  /** As Node or Fetch gives them. */
  readonly headers: ReceivedHeaders;
  /** As it arrived, not parsed. Give bytes where you can, since data need not be text. */
  readonly body?: string | Uint8Array | ArrayBuffer | null | undefined;
}

type Body = string | Uint8Array;

const BODY: Rule = { ...textOrBytesRule, expected: "the text or bytes as they arrived, not parsed" };

/**
 * Reads the signals in a message of the CloudEvents HTTP binding, in any mode. A batch is read whole or not at all.
 *
 * @throws SigError `unsupported` if it is no CloudEvent or in a form that Sig does not read (answer 415),
 * `limit_exceeded` (413), or `decode_failed`, `invalid_signal`, `invalid_data` or `unknown_type` (400).
 */
export function fromHttp<Known extends Signal = Signal>(
  message: ReceivedHttpMessage,
  options: { readonly serde?: Serde<Known> | undefined } = {},
): Known[] {
  checkArgument("fromHttp", "headers", message?.headers, receivedHeadersRule);
  checkOptions("fromHttp", options, { serde: serdeRule });
  if (options.serde === undefined && (message as { readonly serde?: unknown }).serde !== undefined) {
    throw invalidOption("fromHttp", "serde", "serde goes in the second argument, as in fromHttp(message, { serde })");
  }
  const settings = settingsOf(options.serde);
  const headers = bindingHeaders(message.headers);
  const body = readBody(message.body, headers.get("content-encoding"), settings.limits);
  const contentType = headers.get("content-type") ?? "";
  const mode = modeOf(contentType);
  if (mode === "binary") {
    const hasAttributes = [...headers.keys()].some((name) => name.startsWith("ce-"));
    if (!hasAttributes) return unannounced(contentType, body, settings) as Known[];
    return [binary(headers, contentType, body, settings) as Known];
  }
  if (!isJsonType(contentType)) {
    throw new SigError(
      "unsupported",
      `${show(contentType)} is not an event format that Sig reads: send application/cloudevents+json`,
    );
  }
  const parsed = parseBody(body, contentType, settings.limits, mode === "batch" ? 2 : 1);
  if (mode === "batch") return batch(parsed, settings) as Known[];
  if (!Array.isArray(parsed)) return [fromJsonEvent(parsed, settings) as Known];
  throw new SigError("decode_failed", "the body is an array: send a batch as application/cloudevents-batch+json");
}

function readBody(given: ReceivedHttpMessage["body"], coding: string | undefined, limits: Limits): Body {
  const body = given instanceof ArrayBuffer ? new Uint8Array(given) : (given ?? "");
  checkArgument("fromHttp", "body", body, BODY);
  checkSize(body, limits);
  if (coding === undefined || /^(?:identity)?$/i.test(coding)) return body;
  if (!/^(?:x-)?gzip$/i.test(coding)) {
    throw new SigError(
      "unsupported",
      `the content encoding ${show(coding)} is not one that Sig reads: send gzip, or none`,
    );
  }
  // `fetch` and many frameworks expand a body and leave the header in place.
  return typeof body !== "string" && isGzip(body) ? gunzip(body, limits) : body;
}

function textOf(body: Body, contentType: string): string {
  const charset = charsetOf(contentType);
  return decodeText(isUtf8Charset(charset) ? body : decodeCharset(body, charset as string));
}

function parseBody(body: Body, contentType: string, limits: Limits, around: number): unknown {
  return parseJson(textOf(body, contentType), limits, around);
}

/** Many senders post a whole event, or an array of them, as plain JSON. With no `ce-` header it can be nothing else. */
function unannounced(contentType: string, body: Body, settings: Settings): Signal[] {
  const text = isJsonType(contentType) ? textOf(body, contentType) : "";
  if (/"specversion"/i.test(text)) {
    const parsed = parseJson(text, settings.limits, /^\s*\[/.test(text) ? 2 : 1);
    if (Array.isArray(parsed) && parsed.some(claimsToBeEvent)) return batch(parsed, settings);
    if (claimsToBeEvent(parsed)) return [fromJsonEvent(parsed, settings)];
  }
  const advice = "send ce- headers, or a JSON event with its specversion as application/cloudevents+json";
  throw new SigError("unsupported", `the message is not a CloudEvent: ${advice}`);
}

function claimsToBeEvent(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).some((name) => name.toLowerCase() === "specversion");
}

function batch(events: unknown, settings: Settings): Signal[] {
  if (!Array.isArray(events)) throw new SigError("decode_failed", `a batch must be a JSON array, not ${show(events)}`);
  return events.map((event, index) => {
    try {
      return fromJsonEvent(event, settings);
    } catch (error) {
      throw error instanceof SigError ? locate(error, `index ${index} of the batch`, { index }) : error;
    }
  });
}

function binary(headers: ReadonlyMap<string, string>, contentType: string, body: Body, settings: Settings): Signal {
  const envelope: Record<string, unknown> = {};
  for (const [name, value] of headers) {
    if (name.startsWith("ce-")) setMember(envelope, name.slice(3), decodeHeader(name, value));
  }
  if (envelope.data !== undefined)
    throw invalidSignal([{ path: "#/data", message: "is the body, and cannot be a header" }]);
  if (contentType !== "") envelope.datacontenttype = contentType.replaceAll("\t", " ");
  const type = (envelope.datacontenttype ?? "") as string;
  // An empty body is empty text or bytes where the type allows that, and otherwise no data.
  if (!isJsonType(type)) {
    if (body.length > 0 || type !== "") envelope.data = textOrBytes(body, type);
  } else if (body.length > 0) envelope.data = parseBody(body, type, settings.limits, 0);
  return fromWire(envelope, settings);
}
