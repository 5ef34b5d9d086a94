import type { Wire } from "./envelope/to-wire.js";
import type { Format } from "./format.js";
import type { Limits } from "./limits.js";

/** A format as a serde uses it. Its functions are not public, so that they can change. */
export interface BinaryFormat extends Format {
  readonly write: (wire: Wire, limits: Limits) => Uint8Array;
  /** Reads what `write` wrote, and checks nothing but the encoding and the limits. */
  readonly read: (bytes: Uint8Array, limits: Limits) => Record<string, unknown>;
}

/** Whether bytes start as a MessagePack map. No JSON text does, in any encoding. */
export function isMessagePack(bytes: Uint8Array): boolean {
  const first = bytes[0] ?? 0;
  return (first & 0xf0) === 0x80 || first === 0xde || first === 0xdf;
}
