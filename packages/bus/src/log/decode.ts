import { type Codec, SigError, type Signal } from "@sig/core";
import { type Rule, rule, show } from "@sig/core/internal";
import type { DeadLetter } from "../store/dead-letter.js";
import type { LogRecord } from "../store/log.js";

/** The rules for the options that every durable store takes. */
export const storeRules: { readonly codec: Rule; readonly retention: Rule } = {
  codec: rule.having("a codec, as createSerde makes", "encode", "decode"),
  retention: rule.options({ maxAge: rule.duration(1, Number.MAX_SAFE_INTEGER), maxCount: rule.integer(1) }),
};

/** Reads stored bytes with the first of `codecs` that knows their encoding. A failure becomes part of the record. */
export function decodeRecord(
  codecs: readonly Codec[],
  position: number,
  encoding: string,
  body: Uint8Array,
): LogRecord {
  return new EncodedRecord(codecs, position, encoding, body) as LogRecord;
}

/** Decodes when it is first read. A batch then waits as bytes, which the garbage collector does not have to copy. */
class EncodedRecord {
  readonly position: number;
  readonly #codecs: readonly Codec[];
  readonly #encoding: string;
  readonly #body: Uint8Array;
  #decoded: Decoded | undefined;

  constructor(codecs: readonly Codec[], position: number, encoding: string, body: Uint8Array) {
    this.position = position;
    this.#codecs = codecs;
    this.#encoding = encoding;
    this.#body = body;
  }

  get signal(): Signal | undefined {
    return this.#decode().signal;
  }

  get raw(): Uint8Array | undefined {
    return this.#decode().raw;
  }

  get error(): unknown {
    return this.#decode().error;
  }

  #decode(): Decoded {
    this.#decoded ??= decode(this.#codecs, this.#encoding, this.#body);
    return this.#decoded;
  }
}

interface Decoded {
  readonly signal?: Signal;
  readonly raw?: Uint8Array;
  readonly error?: unknown;
}

function decode(codecs: readonly Codec[], encoding: string, body: Uint8Array): Decoded {
  try {
    for (const codec of codecs) {
      if (codec.encoding === encoding || codec.alsoDecodes?.includes(encoding)) return { signal: codec.decode(body) };
    }
    throw new SigError("decode_failed", `it is stored as ${show(encoding)}: give the store a codec that reads that`);
  } catch (error) {
    return { raw: new Uint8Array(body), error };
  }
}

/** A record as the members of a dead letter. */
export function deadLetterContent(record: LogRecord): Pick<DeadLetter, "position" | "signal" | "raw"> {
  const { position } = record;
  return record.signal === undefined ? { position, raw: record.raw } : { position, signal: record.signal };
}
