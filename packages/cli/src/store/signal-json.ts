import type { Signal } from "@sig/core";
import { printable } from "@sig/core/internal";
import { jsonLine } from "../terminal/json.js";
import { storedSerde } from "./serde.js";

/** A line of JSON in which `signal` is the CloudEvent that it is, so that `jq .signal | sig publish` works. */
export function jsonLineWithSignal<Value extends { readonly signal?: Signal | undefined }>(value: Value): string {
  const { signal, ...rest } = value;
  if (signal === undefined) return jsonLine(rest);
  return `${jsonLine(rest).slice(0, -1)},"signal":${printable(storedSerde.serialize(signal))}}`;
}
