import type { StoredMsg } from "@nats-io/jetstream";
import { SigError } from "@sig/core";
import { messageOf, show } from "@sig/core/internal";
import { digest, type Layout } from "../layout.js";
import { Readers } from "../log/readers.js";
import { Bucket } from "../server/bucket.js";
import { API_ERROR, ignoring, storeFailed } from "../server/failure.js";
import type { Link } from "../server/link.js";
import { isBefore } from "../server/version.js";
import { addSchedules, foreignStream } from "../streams.js";
import { type Entry, type Filed, formatEntry, parseEntry } from "./entry.js";

const DESCRIPTION = "Sig schedules";
const PAGE = 1000;
/** Up to this many are asked for one by one, which is cheaper than making a reader. */
const FEW = 32;
/** How much of a limited stream new entries may take. Removing one begins with a write. */
const USABLE = 0.8;
const ROOM_TRUSTED_FOR = 100;

const subjectOf = (name: string): string => digest(name, 22);

/**
 * The stream of schedules, which a store has from its first one on. A name's entry is the last message on its subject.
 * The one before is deleted by hand, and first: what `max_msgs_per_subject` has removed comes back when a server from
 * 2.10 on is killed, unless its successor is still there.
 */
export class Entries {
  readonly #stream: Bucket;
  readonly #layout: Layout;
  readonly #readers: Readers;
  readonly #report: (error: SigError) => void;
  /** The newest message that has been reported as unreadable. */
  #reported = 0;
  #exists = false;
  #room = 0;
  #lookedAt = 0;

  constructor(link: Link, layout: Layout, report: (error: SigError) => void) {
    this.#stream = new Bucket(link, layout.schedules);
    this.#layout = layout;
    this.#readers = new Readers(this.#stream);
    this.#report = report;
  }

  /** Whether the stream has been seen. */
  get exists(): boolean {
    return this.#exists;
  }

  /** The last sequence number given out, or 0. */
  async head(): Promise<number> {
    const info = await this.#stream.info().catch(ignoring(API_ERROR.streamNotFound));
    if (info !== undefined && info.config.description !== DESCRIPTION) throw foreignStream(this.#layout.schedules);
    this.#exists = info !== undefined;
    if (info !== undefined) {
      const { max_bytes: limit } = info.config;
      this.#room = limit > 0 ? USABLE * limit - info.state.bytes : Number.POSITIVE_INFINITY;
      this.#lookedAt = performance.now();
    }
    return info?.state.last_seq ?? 0;
  }

  /** To be called before the first write. It makes the stream, if need be. */
  async prepare(): Promise<void> {
    await this.head();
    if (!this.#exists) await addSchedules(this.#stream.link, this.#layout, DESCRIPTION);
    this.#exists = true;
    await this.#stream.prepare();
  }

  async named(name: string): Promise<Filed | undefined> {
    if (!this.#exists) await this.head();
    const message = this.#exists ? await this.#stream.last(subjectOf(name)) : null;
    const entry = this.#parse(message);
    if (message === null || entry !== undefined) return entry;
    // What cannot be read is in the way of whoever wants the name.
    await this.#stream.delete(message.seq);
    return this.named(name);
  }

  async at(seq: number): Promise<Filed | undefined> {
    return this.#parse(await this.#stream.get(seq));
  }

  /** Writes only if the name still has `old`, or with none if it has nothing. `tidy` or `delete` should follow. */
  async swap(old: Filed | undefined, entry: Entry): Promise<Filed | undefined> {
    if (old !== undefined) await this.tidy(old);
    const replaces = old?.seq ?? 0;
    const seq = await this.#stream.swapBytes(subjectOf(entry.name), replaces, formatEntry(entry, replaces));
    return seq === undefined ? undefined : { ...entry, seq, replaces };
  }

  /** Deletes the one that this has replaced. */
  async tidy({ replaces }: Filed): Promise<void> {
    // 2.9 may take seconds to write down that the first message of a file is deleted, but erases one at once. A purge
    // would be written at once too, and would make its readers skip.
    if (replaces > 0) await this.#stream.delete(replaces, isBefore(this.#stream.link, "2.10.0"));
  }

  async delete(entry: Filed): Promise<void> {
    await this.tidy(entry);
    // On a 2.9 cluster two first writes of a name can both pass. The later one has won, and knows nothing of the other.
    while (this.#stream.link.client.info?.cluster) {
      const oldest = await this.#stream.next(subjectOf(entry.name), 0);
      if (oldest === null || oldest.seq >= entry.seq) break;
      await this.#stream.delete(oldest.seq);
    }
    await this.#stream.delete(entry.seq);
  }

  /** Throws unless a stream with a limit has room for so many bytes, beside what firing and cancelling need. */
  async reserve(bytes: number): Promise<void> {
    if (this.#room === Number.POSITIVE_INFINITY) return;
    if (this.#room < bytes || performance.now() - this.#lookedAt > ROOM_TRUSTED_FOR) await this.head();
    if (this.#room < bytes)
      throw storeFailed(`the stream ${show(this.#stream.name)} is full: raise the maxBytes option`);
    this.#room -= bytes;
  }

  /** Some of the entries above `after`, and how far that has gone. Repeat it until that is `end` or more. */
  async page(after: number, end: number): Promise<{ entries: Filed[]; through: number }> {
    if (end - after <= FEW) {
      const found = await Promise.all(Array.from({ length: end - after }, (_, index) => this.at(after + index + 1)));
      return { entries: found.filter((entry) => entry !== undefined), through: end };
    }
    let messages = await this.#readers.resume(">", after, PAGE);
    if (messages.length === 0) messages = (await this.#readers.start(">", after, PAGE)) ?? [];
    // That a reader has none proves nothing.
    const read =
      messages.length > 0
        ? messages.map(({ position, body }) => ({ seq: position, data: body }))
        : [await this.#stream.next(">", after)];
    return { entries: read.flatMap((message) => this.#parse(message) ?? []), through: read.at(-1)?.seq ?? end };
  }

  #parse(message: Pick<StoredMsg, "seq" | "data"> | null): Filed | undefined {
    try {
      return message === null ? undefined : parseEntry(message.seq, message.data);
    } catch (cause) {
      const { seq = 0 } = message ?? {};
      const where = `message ${seq} of the stream ${show(this.#stream.name)}`;
      if (seq > this.#reported)
        this.#report(new SigError("decode_failed", `${where} is passed over: ${messageOf(cause)}`, { cause }));
      this.#reported = Math.max(this.#reported, seq);
      return undefined;
    }
  }
}
