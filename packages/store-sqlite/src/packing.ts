import { decodeRecord } from "@sig/bus/internal";
import { type LogRecord, orderKey } from "@sig/bus/store";
import type { Codec, Signal } from "@sig/core";

// Signals cross between the threads as one buffer and a few flat lists, which saves cloning an object for each.

/** A signal as it is stored. */
export interface Row {
  readonly id: string;
  readonly source: string;
  readonly type: string;
  readonly key: string | null;
  readonly correlationId: string | null;
  readonly recipient: string | null;
  readonly topic: string | null;
  readonly body: Uint8Array;
}

/** Rows on their way to the file. */
export interface Parcel {
  readonly encoding: string;
  /** Five for each row, in the order of {@link Row}. */
  readonly attributes: readonly (string | null)[];
  /** Only for the rows that have a recipient or a topic, in order. */
  readonly addresses: readonly (readonly [row: number, recipient: string | null, topic: string | null])[];
  readonly sizes: readonly number[];
  readonly bodies: Uint8Array;
}

/** Signals on their way from the file. */
export interface Bundle {
  /** JSON of three lists: the positions, the sizes and the encodings. */
  readonly index: string;
  readonly bodies: Uint8Array | null;
}

export const NO_SIGNALS: Bundle = { index: "[[],[],[]]", bodies: null };

export function toRow(codec: Codec, signal: Signal): Row {
  const { id, source, type, correlationid = null, recipient = null, topic = null } = signal;
  return {
    id,
    source,
    type,
    key: orderKey(signal),
    correlationId: correlationid,
    recipient,
    topic,
    body: codec.encode(signal),
  };
}

export function packRows(encoding: string, rows: readonly Row[]): Parcel {
  const attributes: (string | null)[] = [];
  const addresses: Parcel["addresses"][number][] = [];
  const sizes = rows.map(({ body }) => body.length);
  // Not from the pool, or all of the pool would be cloned with it.
  const bodies = Buffer.allocUnsafeSlow(sizes.reduce((sum, size) => sum + size, 0));
  let offset = 0;
  for (const { id, source, type, key, correlationId, recipient, topic, body } of rows) {
    if (recipient !== null || topic !== null) addresses.push([attributes.length / 5, recipient, topic]);
    attributes.push(id, source, type, key, correlationId);
    bodies.set(body, offset);
    offset += body.length;
  }
  return { encoding, attributes, addresses, sizes, bodies };
}

export function unpackRecords(codecs: readonly Codec[], { index, bodies }: Bundle): LogRecord[] {
  const [positions, sizes, encodings] = JSON.parse(index) as [number[], number[], string[]];
  const { buffer, byteOffset } = bodies ?? new Uint8Array();
  let offset = byteOffset;
  return positions.map((position, at) => {
    const body = Buffer.from(buffer, offset, sizes[at]);
    offset += body.length;
    return decodeRecord(codecs, position, encodings[at] as string, body);
  });
}

/** The positions that an append has given out, from its answer. They are none, at 0, if all were duplicates. */
export function spanOf(positions: readonly number[]): { after: number; head: number } {
  return { after: (positions.find((one) => one > 0) ?? 1) - 1, head: positions.findLast((one) => one > 0) ?? 0 };
}
