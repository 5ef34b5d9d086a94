import { SigError } from "@sig/core";
import type { BinaryFormat } from "../binary-format.js";
import type { Format } from "../format.js";
import { parseJson } from "../json/parse.js";
import type { Limits } from "../limits.js";
import { unpack } from "./read.js";
import { pack } from "./write.js";

const format: BinaryFormat = { encoding: "msgpack", write: pack, read };

/** Standard MessagePack without extension types, for the `format` of `createSerde`. */
export const msgpack: Format = format;

function read(bytes: Uint8Array, limits: Limits): Record<string, unknown> {
  const map = unpack(bytes, limits) as Record<string, unknown>;
  if (map.data_json === undefined) return map;
  const { data_json: json, ...envelope } = map;
  if (typeof json !== "string" || envelope.data !== undefined) {
    throw new SigError("decode_failed", "data_json must be a string, and cannot stand beside data");
  }
  envelope.data = parseJson(json, limits, 0);
  return envelope;
}
