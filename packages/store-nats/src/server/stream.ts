import type { JetStreamManager, StoredMsg, StreamInfo } from "@nats-io/jetstream";
import { MsgHdrsImpl } from "@nats-io/transport-node";
import type { Place } from "../layout.js";
import { API_ERROR, isApiError, isUnheard, refused } from "./failure.js";
import { Headroom } from "./headroom.js";
import type { Link, Receipt } from "./link.js";
import { patiently, TIMEOUT } from "./patience.js";
import { isBefore } from "./version.js";

/** How many requests one caller has under way at once. */
const WINDOW = 64;
/** What the server stores with a message, beside its subject, headers and data, rounded up. */
const FRAMING = 64;

/** `Promise.all` over `map`, in windows, so that a long list does not flood the server's queue of API requests. */
export async function mapInWindows<Item, Value>(
  items: readonly Item[],
  call: (item: Item) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  for (let start = 0; start < items.length; start += WINDOW) {
    values.push(...(await Promise.all(items.slice(start, start + WINDOW).map(call))));
  }
  return values;
}

/** Headers whose text is known to be safe. It saves the client checking and copying them for every signal. */
class SafeHeaders extends MsgHdrsImpl {
  readonly #values: Record<string, string>;

  constructor(values: Record<string, string>) {
    super();
    this.#values = values;
  }

  override encode(): Uint8Array {
    let text = "NATS/1.0\r\n";
    for (const name in this.#values) text += `${name}: ${this.#values[name]}\r\n`;
    return Buffer.from(`${text}\r\n`, "latin1");
  }
}

/** 2.10 says with sequence 0 what later servers say with an error. */
function checkReceipt(receipt: Receipt): Receipt {
  if (receipt.seq > 0) return receipt;
  throw refused("JetStream", "duplicate message id is in process", API_ERROR.duplicateInProcess);
}

/**
 * One stream. Subjects are given without its prefix. Every read goes to the leader, since a replica may be behind.
 */
export class Stream {
  readonly link: Link;
  readonly name: string;
  readonly prefix: string;
  #headroom: Headroom | undefined;
  /** Until then the stream may be so new that a server of its cluster has not made it yet. */
  #newUntil = 0;

  constructor(link: Link, place: Place) {
    this.link = link;
    this.name = place.stream;
    this.prefix = `${place.prefix}.`;
  }

  /** To be called before the first write, once the stream exists. */
  async prepare(): Promise<void> {
    if (this.link.clustered) this.#newUntil = performance.now() + TIMEOUT;
    if (!isBefore(this.link, "2.10.5")) return;
    if ((await this.info()).config.max_bytes > 0) this.#headroom = new Headroom(() => this.info());
  }

  /**
   * Resolves once the message, or an earlier one with its id, is stored. It waits for a cluster that is choosing a
   * leader or has just made the stream, so calls that overlap may be stored in any order. The values of `headers` must
   * be printable ASCII.
   */
  add(subject: string, data: Uint8Array | string, headers?: Record<string, string>): Promise<Receipt> {
    return patiently(
      () => this.offer(subject, data, headers),
      (error) => isApiError(error, API_ERROR.duplicateInProcess) || this.isLeaderless(error),
    );
  }

  /**
   * One try at `add`, so calls are stored in the order in which they are made. While a cluster has a message with the
   * same id that is not yet replicated, and may never be, it fails with `duplicateInProcess`.
   */
  offer(subject: string, data: Uint8Array | string, headers?: Record<string, string>): Promise<Receipt> {
    const send = (): Promise<Receipt> =>
      this.link.ask<Receipt>(this.prefix + subject, data, headers && new SafeHeaders(headers)).then(checkReceipt);
    if (this.#headroom === undefined) return send();
    const heading = JSON.stringify([this.prefix, subject, headers]);
    return this.#headroom.admit(Buffer.byteLength(data) + heading.length + FRAMING, send);
  }

  /** Whether a write failed because no server of a cluster leads the stream yet. */
  isLeaderless(error: unknown): boolean {
    return this.link.clustered && isUnheard(error);
  }

  info(): Promise<StreamInfo> {
    return this.#query(({ streams }) => streams.info(this.name));
  }

  get(seq: number): Promise<StoredMsg | null> {
    return this.#get({ seq });
  }

  last(subject: string): Promise<StoredMsg | null> {
    return this.#get({ last_by_subj: this.prefix + subject });
  }

  /** The first message above `after` on a subject that matches. */
  next(filter: string, after: number): Promise<StoredMsg | null> {
    return this.#get({ seq: after + 1, next_by_subj: this.prefix + filter });
  }

  /** Resolves to whether it was there. With `erase`, its bytes are overwritten. */
  async delete(seq: number, erase: boolean = false): Promise<boolean> {
    try {
      return await this.link.api(({ streams }) => streams.deleteMessage(this.name, seq, erase));
    } catch (error) {
      if (isApiError(error, API_ERROR.sequenceNotFound)) return false;
      // This one number stands for "no such message" and for every other reason.
      if (isApiError(error, API_ERROR.deleteFailed) && (await this.get(seq)) === null) return false;
      throw error;
    }
  }

  /** Deletes the messages on the subjects that match, by default all of them. Resolves to how many. */
  async clear(filter: string, through?: number): Promise<number> {
    const which = { filter: this.prefix + filter, ...(through !== undefined && { seq: through + 1 }) };
    return (await this.link.api(({ streams }) => streams.purge(this.name, which))).purged;
  }

  /** How many messages each subject that matches has. */
  async counts(filter: string): Promise<Map<string, number>> {
    const { state } = await this.#query(({ streams }) =>
      streams.info(this.name, { subjects_filter: this.prefix + filter }),
    );
    return new Map(Object.entries(state.subjects ?? {}).map(([subject, n]) => [subject.slice(this.prefix.length), n]));
  }

  /** How many subjects match. It asks for a page past the last, which saves the server sending their names. */
  async countSubjects(filter: string): Promise<number> {
    const query = JSON.stringify({ subjects_filter: this.prefix + filter, offset: 2 ** 31 - 1 });
    return (await this.link.ask<{ total?: number }>(`$JS.API.STREAM.INFO.${this.name}`, query)).total ?? 0;
  }

  #get(query: { seq: number; next_by_subj?: string } | { last_by_subj: string }): Promise<StoredMsg | null> {
    return this.#query(({ streams }) => streams.getMessage(this.name, query));
  }

  #query<Value>(call: (manager: JetStreamManager) => Promise<Value>): Promise<Value> {
    if (performance.now() > this.#newUntil) return this.link.query(call);
    return patiently(
      () => this.link.query(call),
      (error) => isApiError(error, API_ERROR.streamNotFound),
    );
  }
}
