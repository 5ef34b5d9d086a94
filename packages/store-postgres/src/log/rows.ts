import { createHash } from "node:crypto";
import { orderKey } from "@sig/bus/store";
import { type Codec, SigError, type Signal } from "@sig/core";

/** A signal as it is stored. */
export interface Row {
  readonly id: string;
  readonly source: string;
  readonly type: string;
  readonly key: string | null;
  readonly correlationId: string | null;
  readonly encoding: string;
  readonly body: Uint8Array;
  readonly recipient: string | null;
  readonly topic: string | null;
}

/** Two of these, at three bytes a character, fit in an index entry of 2,704 bytes. */
const MAX_INDEXED = 256;

/** The text, or a digest if it is long. A digest starts with a control character, which no attribute may hold. */
export function indexable(text: string): string {
  return text.length <= MAX_INDEXED ? text : `\u0001${createHash("sha256").update(text).digest("base64url")}`;
}

export function indexableOrNull(text: string | null | undefined): string | null {
  return text === null || text === undefined ? null : indexable(text);
}

/** The server takes at most 1 GiB in a message, and a body is read back in hex as one string. */
const MAX_BYTES = 128 * 1024 * 1024;

export const sizeOf = (rows: readonly Row[]): number => rows.reduce((bytes, row) => bytes + row.body.length, 0);

/** Encodes the signals of one call. */
export function toRows(signals: readonly Signal[], codec: Codec): Row[] {
  const rows = signals.map((signal) => toRow(signal, codec));
  if (sizeOf(rows) <= MAX_BYTES) return rows;
  throw new SigError("limit_exceeded", "the signals of one publish come to more than 128 MiB: publish fewer at a time");
}

function toRow(signal: Signal, codec: Codec): Row {
  return {
    id: indexable(signal.id),
    source: indexable(signal.source),
    type: signal.type,
    key: indexableOrNull(orderKey(signal)),
    correlationId: indexableOrNull(signal.correlationid),
    encoding: codec.encoding,
    body: codec.encode(signal),
    recipient: indexableOrNull(signal.recipient),
    topic: indexableOrNull(signal.topic),
  };
}

const TEXT = 25;
const BYTEA = 17;
const COLUMNS = ["id", "source", "type", "key", "correlationId", "encoding", "body"] as const;
/** These are empty if no row has one, which saves the server looking for them. */
const ADDRESSES = ["recipient", "topic"] as const;

/** One list for each column. */
export function columnsOf(rows: readonly Row[]): (string | Uint8Array | null)[][] {
  const list = (column: keyof Row): Row[keyof Row][] => rows.map((row) => row[column]);
  const listIfAny = (column: keyof Row): Row[keyof Row][] =>
    rows.some((row) => row[column] !== null) ? list(column) : [];
  return [...COLUMNS.map(list), ...ADDRESSES.map(listIfAny)];
}

/** The columns in the binary form. That saves escaping each value and doubling each body into hex. */
export function packRows(rows: readonly Row[]): Buffer[] {
  return columnsOf(rows).map((values, index) => binaryArray(COLUMNS[index] === "body" ? BYTEA : TEXT, values));
}

/** What `array_recv` reads: the dimensions, a flag, the type, the length and the lower bound, and then each value. */
function binaryArray(type: number, values: readonly (string | Uint8Array | null)[]): Buffer {
  let room = 20;
  for (const value of values) room += 4 + (typeof value === "string" ? 3 * value.length : (value?.length ?? 0));
  const buffer = Buffer.allocUnsafe(room);
  let end = 0;
  for (const word of [1, 1, type, values.length, 1]) end = buffer.writeInt32BE(word, end);
  for (const value of values) {
    let length = -1;
    if (typeof value === "string") length = buffer.write(value, end + 4);
    else if (value !== null) {
      buffer.set(value, end + 4);
      length = value.length;
    }
    end = buffer.writeInt32BE(length, end) + Math.max(length, 0);
  }
  return buffer.subarray(0, end);
}
