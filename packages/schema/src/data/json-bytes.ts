import type { Signal } from "@sig/core";
import { isJsonType } from "@sig/core/internal";

/** Whether the data is bytes that are declared to be JSON, as from a sender that puts all data in `data_base64`. */
export function holdsJsonBytes(signal: Signal): signal is Signal<string, Uint8Array> {
  return signal.data instanceof Uint8Array && isJsonType(signal.datacontenttype ?? "");
}

/** Throws if the bytes are not JSON in UTF-8, or if a number in them would not be read as it is written. */
export function parseJsonBytes(bytes: Uint8Array): unknown {
  const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  const hasLongDigits = /\d{16}/.test(text);
  return JSON.parse(text, (_, value: unknown) => {
    if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    if (Number.isFinite(value) && !hasLongDigits) return value;
    throw new RangeError("a number is too large to be read exactly: send the JSON in data, or the number as a string");
  });
}
