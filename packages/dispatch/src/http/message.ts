import type { Signal } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import { type HttpMode, toHttp } from "@sig/serde/http";
import { Failure } from "../failure.js";
import type { EndpointOptions } from "./endpoint-options.js";

/** An encoded signal. Its headers are a fresh object, to which more may be added. */
export interface Message {
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
}

/** How a target writes its signals: as CloudEvents, or as its own `body`. */
export function encoderOf({ body, serde }: EndpointOptions, mode: HttpMode): (signal: Signal) => Message {
  if (body) return (signal) => jsonMessage(jsonOf(body, signal));
  const encoding = { mode, serde };
  return (signal) => toHttp(mode === "batch" ? [signal] : signal, encoding);
}

export function jsonMessage(json: string): Message {
  return { headers: { "content-type": "application/json" }, body: Buffer.from(json) };
}

/** What a user's `body` makes of a signal, as JSON text. It throws `encode_failed`, which blames no receiver. */
export function jsonOf<Given>(body: (signal: Given) => unknown, signal: Given): string {
  try {
    const value = body(signal);
    if (value instanceof Promise) {
      value.catch(() => {});
      throw new Error("it must not be async");
    }
    const json: string | undefined = JSON.stringify(value);
    if (json === undefined) throw new Error("it returned nothing that JSON can hold");
    return json;
  } catch (cause) {
    throw new Failure("encode_failed", "encode_failed", `body failed: ${messageOf(cause)}`, { cause });
  }
}
