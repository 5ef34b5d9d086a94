import type { StoredMsg } from "@nats-io/jetstream";
import { decodeRecord } from "@sig/bus/internal";
import { createMatcher, type LogPage, type LogQuery, type LogRecord } from "@sig/bus/store";
import type { Codec, Signal } from "@sig/core";
import { mapInWindows, type Stream } from "../server/stream.js";
import { type Addresses, addressesOf } from "./addresses.js";
import { Logged, type Stored } from "./message.js";
import { Readers } from "./readers.js";
import { filterFor } from "./subject.js";

/** So many positions are quicker to ask for one by one, all at once, than through a reader. */
const SHORT_RANGE = 16;
/** So many matches are looked up one after another before a reader is made for the rest. */
const STEPS = 4;
const MIN_PAGE = 256;
const MAX_PAGE = 1000;

/** A stretch of the log. It has every message in it that the filter takes in, and may have others. */
export interface Stretch {
  readonly messages: readonly Logged[];
  readonly through: number;
}

/** Reads the stream of signals. */
export class Log {
  readonly stream: Stream;
  /** The highest head that this process has seen. */
  highestHead = 0;
  readonly #codecs: readonly Codec[];
  readonly #readers: Readers;

  constructor(stream: Stream, codecs: readonly Codec[]) {
    this.stream = stream;
    this.#codecs = codecs;
    this.#readers = new Readers(stream);
  }

  async head(): Promise<number> {
    const head = (await this.stream.info()).state.last_seq;
    this.highestHead = Math.max(this.highestHead, head);
    return head;
  }

  decode({ position, encoding, body }: Stored): LogRecord {
    return decodeRecord(this.#codecs, position, encoding, body);
  }

  /** `undefined` if that takes decoding it, and it cannot be decoded. */
  addressesOf(message: Logged): Addresses | undefined {
    const { addresses } = message;
    if (addresses !== undefined) return addresses;
    const { signal } = this.decode(message);
    return signal && addressesOf(signal);
  }

  async get(position: number): Promise<Logged | undefined> {
    const message = await this.stream.get(position);
    return message === null ? undefined : this.#logged(message);
  }

  async read(query: LogQuery): Promise<LogPage> {
    const { after, patterns, limit, id, correlationId } = query;
    const end = Math.min(query.through ?? Number.POSITIVE_INFINITY, await this.head());
    if (after >= end) return { records: [], through: after, done: true };
    const searching = id !== undefined || correlationId !== undefined;
    const wanted = (signal: Signal | undefined): boolean =>
      (id === undefined || signal?.id === id) &&
      (correlationId === undefined || (signal?.correlationid ?? signal?.id) === correlationId);
    const matches = createMatcher(patterns);
    const size = searching ? MAX_PAGE : Math.min(Math.max(limit, MIN_PAGE), MAX_PAGE);
    const { messages, through } = await this.stretch(filterFor(patterns), after, end, size);

    const records: LogRecord[] = [];
    for (const message of messages) {
      const record = message.matches(matches) ? this.decode(message) : undefined;
      if (record === undefined || !wanted(record.signal) || records.push(record) < limit) continue;
      if (message !== messages.at(-1)) return { records, through: record.position, done: false };
    }
    return { records, through, done: through === end };
  }

  /** Reads on from `after`, by at least one position and not past `end`, which must not be past the head. */
  async stretch(filter: string, after: number, end: number, limit: number): Promise<Stretch> {
    const upTo = (messages: readonly Logged[]): Stretch => ({
      messages: messages.filter(({ position }) => position <= end),
      through: Math.min((messages.at(-1) as Logged).position, end),
    });
    const resumed = await this.#readers.resume(filter, after, Math.min(limit, end - after));
    if (resumed.length > 0) return upTo(resumed);
    if (end - after <= SHORT_RANGE) {
      const range = await this.#range(after, end);
      if (range.length === end - after) return upTo(range);
    }

    const messages: Logged[] = [];
    let last = after;
    while (messages.length < STEPS) {
      const message = await this.firstAfter(filter, last);
      if (message === undefined || message.position > end) return { messages, through: end };
      messages.push(message);
      last = message.position;
    }
    if (last === end) return upTo(messages);
    const count = Math.min(limit - STEPS, end - last);
    const rest = (await this.#readers.start(filter, last, count)) ?? (await this.#range(last, last + count));
    return upTo([...messages, ...rest]);
  }

  /** The first message above `after` that the filter takes in. */
  async firstAfter(filter: string, after: number): Promise<Logged | undefined> {
    const message = await this.stream.next(filter, after);
    if (message !== null) return this.#logged(message);
    // A stream that is shutting down also says that there is no such message. This call then fails.
    await this.head();
    return undefined;
  }

  /** Deletes the temporary consumers that are not in use. */
  release(): Promise<void> {
    return this.#readers.release();
  }

  /** Asks for each position by itself. It stops short of one that is missing, which may only seem to be. */
  async #range(after: number, through: number): Promise<Logged[]> {
    const positions = Array.from({ length: through - after }, (_, index) => after + index + 1);
    const messages = await mapInWindows(positions, (position) => this.get(position));
    const missing = messages.indexOf(undefined);
    return (missing < 0 ? messages : messages.slice(0, missing)).filter((message) => message !== undefined);
  }

  #logged(message: StoredMsg): Logged {
    return new Logged(message.seq, this.stream.prefix, message);
  }
}
