import type { StoredMsg } from "@nats-io/jetstream";
import { SigError } from "@sig/core";
import { messageOf, show } from "@sig/core/internal";
import { digest, type Layout } from "../layout.js";
import { Readers } from "../log/readers.js";
import { Bucket } from "../server/bucket.js";
import { API_ERROR, ignoring } from "../server/failure.js";
import type { Link } from "../server/link.js";
import { addSchedules, foreignStream } from "../streams.js";
import { type Entry, type Filed, formatEntry, parseEntry } from "./entry.js";

const DESCRIPTION = "Sig schedules";
const PAGE = 1000;
/** Up to this many are asked for one by one, which is cheaper than making a reader. */
const FEW = 32;

const subjectOf = (name: string): string => digest(name, 22);

/** The stream of schedules, with one message for each name. A store that has never had a schedule does not have it. */
export class Entries {
  readonly #stream: Bucket;
  readonly #layout: Layout;
  readonly #readers: Readers;
  readonly #report: (error: SigError) => void;
  /** The newest message that has been reported as unreadable. */
  #reported = 0;
  #exists = false;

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
    return info?.state.last_seq ?? 0;
  }

  /** To be called before the first write. It makes the stream, if need be. */
  async prepare(): Promise<void> {
    await this.head();
    if (!this.#exists) await addSchedules(this.#stream.link, this.#layout, DESCRIPTION);
    this.#exists = true;
    await this.#stream.prepare();
  }

  /** What a name has, and the sequence number to swap it at. */
  async named(name: string): Promise<{ seq: number; entry: Filed | undefined }> {
    if (!this.#exists) await this.head();
    const message = this.#exists ? await this.#stream.last(subjectOf(name)) : null;
    return { seq: message?.seq ?? 0, entry: this.#parse(message) };
  }

  async at(seq: number): Promise<Filed | undefined> {
    return this.#parse(await this.#stream.get(seq));
  }

  /** Writes only if the name is still at `seq`, where 0 stands for absent. */
  async swap(seq: number, entry: Entry): Promise<Filed | undefined> {
    const written = await this.#stream.swapBytes(subjectOf(entry.name), seq, formatEntry(entry));
    return written === undefined ? undefined : { ...entry, seq: written };
  }

  async delete(seq: number): Promise<void> {
    await this.#stream.delete(seq);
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
