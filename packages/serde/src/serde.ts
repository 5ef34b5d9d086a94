import { type Codec, SigError, type Signal } from "@sig/core";
import { checkArgument, invalidOption, type Rule } from "@sig/core/internal";
import { type BinaryFormat, isMessagePack } from "./binary-format.js";
import { fromWire } from "./envelope/from-wire.js";
import { toWire } from "./envelope/to-wire.js";
import { gunzip, gzip, isGzip } from "./gzip.js";
import { readJson, writeJson } from "./json/format.js";
import { checkSize, type Limits } from "./limits.js";
import { type SerdeOptions, type Settings, toSettings } from "./settings.js";

/** A codec for a store, and the `serde` option of the streams, the HTTP binding and the HTTP targets. */
export interface Serde<Known extends Signal = Signal> extends Codec {
  /** The limits in force. A server can stop reading a request at `limits.maxBytes`. */
  readonly limits: Limits;
  /** Writes a signal in the serde's format. The result may be a view into a larger buffer. */
  readonly encode: (signal: Signal) => Uint8Array;
  /** Reads JSON or one of the serde's formats, compressed or not. The signal shares no memory with `bytes`. */
  readonly decode: (bytes: Uint8Array) => Known;
  /** Writes a signal as JSON text, whatever the serde's `format` and `compress`. */
  readonly serialize: (signal: Signal) => string;
  /** Reads a signal from JSON text, or from its bytes in UTF-8 or UTF-16. */
  readonly deserialize: (input: string | Uint8Array) => Known;
}

const COMPRESS_ABOVE = 1024;
const DEFAULT_SETTINGS = toSettings({});
/** Where a serde keeps its settings. Another copy of this package finds them too, as one outside a bundle has to. */
const SETTINGS = Symbol.for("@sig/serde:settings");

const BYTES: Rule = { expected: "a Uint8Array", test: (value) => value instanceof Uint8Array };

/** The rule for an argument that is text or bytes. */
export const textOrBytesRule: Rule = {
  expected: "a string or a Uint8Array",
  test: (value) => typeof value === "string" || value instanceof Uint8Array,
};

/** The rule for a `serde` option. */
export const serdeRule: Rule = {
  expected: "what createSerde returns",
  test: isSerde,
};

/** The settings behind a `serde` option that has passed its rule. */
export function settingsOf(serde: Serde | undefined): Settings {
  return serde === undefined ? DEFAULT_SETTINGS : Reflect.get(serde, SETTINGS);
}

function isSerde(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.hasOwn(value, SETTINGS);
}

/**
 * Writes a signal in the CloudEvents JSON format. Dates, big integers, maps, sets and bytes come back as they went in.
 * For classes of your own, use {@link createSerde}.
 *
 * @throws SigError `encode_failed`, `limit_exceeded` or `invalid_signal`.
 */
export function serialize(signal: Signal): string;
export function serialize(signal: Signal, extra?: unknown): string {
  if (typeof extra === "object") refuseSerde("serialize", extra);
  return writeJson(signal, DEFAULT_SETTINGS);
}

/**
 * Reads a signal in the CloudEvents JSON format, from text or from its bytes in UTF-8 or UTF-16.
 *
 * @throws SigError `decode_failed`, `invalid_signal`, `unknown_type` or `limit_exceeded`.
 */
export function deserialize(input: string | Uint8Array): Signal;
export function deserialize(input: string | Uint8Array, extra?: unknown): Signal {
  if (typeof extra === "object") refuseSerde("deserialize", extra);
  return deserializeWith(input, DEFAULT_SETTINGS);
}

/** Makes a codec with its own classes, format, compression and limits. One serde never affects another. */
export function createSerde<Known extends Signal = Signal>(options: SerdeOptions<Known> = {}): Serde<Known> {
  const settings = toSettings(options);
  const { compress = false } = options;
  // Their rule has found `read` and `write` on each.
  const { format, alsoDecodes = [] } = options as { format?: BinaryFormat; alsoDecodes?: readonly BinaryFormat[] };
  const above = typeof compress === "object" ? compress.above : compress ? COMPRESS_ABOVE : Number.POSITIVE_INFINITY;
  const binary = format ?? alsoDecodes[0];
  const serde: Serde<Known> = {
    encoding: format?.encoding ?? "json",
    alsoDecodes: format === undefined ? alsoDecodes.map(({ encoding }) => encoding) : ["json"],
    limits: settings.limits,
    encode: (signal: Signal) => {
      const bytes = encodeWith(signal, format, settings);
      return bytes.length > above ? gzip(bytes) : bytes;
    },
    decode: (bytes: Uint8Array) => decodeWith(bytes, binary, settings) as Known,
    serialize: (signal: Signal) => writeJson(signal, settings),
    deserialize: (input: string | Uint8Array) => deserializeWith(input, settings) as Known,
  };
  return Object.freeze(Object.defineProperty(serde, SETTINGS, { value: settings }));
}

/** Any other second argument is let be, since `map` and emitters pass their own to a callback. */
function refuseSerde(call: string, extra: object | null): void {
  if (extra === null || !("serde" in extra || isSerde(extra))) return;
  throw invalidOption(call, "serde", `it takes no serde: call the serde's own method, as in serde.${call}(…)`);
}

function deserializeWith(input: string | Uint8Array, settings: Settings): Signal {
  checkArgument("deserialize", "input", input, textOrBytesRule);
  return readJson(input, settings);
}

function encodeWith(signal: Signal, format: BinaryFormat | undefined, settings: Settings): Uint8Array {
  if (format === undefined) return Buffer.from(writeJson(signal, settings));
  const bytes = format.write(toWire(signal, settings), settings.limits);
  checkSize(bytes, settings.limits);
  return bytes;
}

function decodeWith(given: Uint8Array, format: BinaryFormat | undefined, settings: Settings): Signal {
  checkArgument("decode", "bytes", given, BYTES);
  checkSize(given, settings.limits);
  const bytes = isGzip(given) ? gunzip(given, settings.limits) : given;
  if (!isMessagePack(bytes)) return readJson(bytes, settings);
  if (format !== undefined) return fromWire(format.read(bytes, settings.limits), settings);
  throw new SigError("decode_failed", "the bytes look like MessagePack: give createSerde { alsoDecodes: [msgpack] }");
}
