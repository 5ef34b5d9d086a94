import { AckPolicy, type ConsumerInfo, DeliverPolicy, type JetStreamManager } from "@nats-io/jetstream";
import { createId } from "@sig/core";
import { API_ERROR, ignoring } from "../server/failure.js";
import { TIMEOUT } from "../server/patience.js";
import { nanoseconds, pullSubject, readPulled } from "../server/pull.js";
import { NO_RESPONDERS } from "../server/requests.js";
import type { Stream } from "../server/stream.js";
import { Logged } from "./message.js";

const MAX_KEPT = 8;
/** The server deletes a reader that is not used for this long. */
const IDLE = 30_000;
const DRAW_AGAIN = 400;
/** How long a refusal to make a reader is taken to hold. */
const REFUSAL = 10_000;

interface Reader {
  readonly name: string;
  readonly filter: string;
  /** The server's `max_request_batch`. */
  readonly maxBatch: number;
  /** The last position that it has delivered. */
  after: number;
  serial: number;
  usedAt: number;
}

/** Temporary consumers that read the log in bulk. One is kept after a page, since the next page is likely to follow. */
export class Readers {
  readonly #log: Stream;
  #kept: Reader[] = [];
  #refusedUntil = 0;

  constructor(log: Stream) {
    this.#log = log;
  }

  /** The next messages from a reader that stands at `after`. None if there is no such reader, or it is gone. */
  async resume(filter: string, after: number, limit: number): Promise<Logged[]> {
    this.#kept = this.#kept.filter((reader) => performance.now() - reader.usedAt < IDLE / 2);
    const index = this.#kept.findIndex((reader) => reader.filter === filter && reader.after === after);
    return index < 0 ? [] : this.#pull(this.#kept.splice(index, 1)[0] as Reader, limit);
  }

  /**
   * The next messages from a new reader. That there are few or none does not prove that the log ends there. `undefined`
   * if the account may have no more consumers, or none with one replica.
   */
  async start(filter: string, after: number, limit: number): Promise<Logged[] | undefined> {
    if (performance.now() < this.#refusedUntil) return undefined;
    const add = ({ consumers }: JetStreamManager): Promise<ConsumerInfo> =>
      consumers.add(this.#log.name, {
        name: `read-${createId()}`,
        filter_subject: this.#log.prefix + filter,
        deliver_policy: DeliverPolicy.StartSequence,
        opt_start_seq: after + 1,
        ack_policy: AckPolicy.None,
        inactive_threshold: nanoseconds(IDLE),
        mem_storage: true,
        num_replicas: 1,
      });
    // A cluster may place it on a server that has just died. Asking again, under another name, draws another server.
    const info = await this.#log.link
      .query(add, DRAW_AGAIN)
      .catch(ignoring(API_ERROR.tooManyConsumers, API_ERROR.noSuchTier));
    if (info === undefined) {
      this.#refusedUntil = performance.now() + REFUSAL;
      return undefined;
    }
    const maxBatch = info.config.max_batch || Number.POSITIVE_INFINITY;
    return this.#pull({ name: info.name, filter, maxBatch, after, serial: 0, usedAt: 0 }, limit);
  }

  /** Deletes those that are kept. */
  async release(): Promise<void> {
    await Promise.all(this.#kept.splice(0).map((reader) => this.#discard(reader)));
  }

  async #pull(reader: Reader, limit: number): Promise<Logged[]> {
    const { link, name, prefix } = this.#log;
    const size = link.pulls.fit(Math.min(limit, reader.maxBatch), link.maxPayload);
    // A replica that is behind starts a reader at its own end, which is before where it was asked to.
    const { after } = reader;
    const messages: Logged[] = [];
    let release = (): void => {};
    const pull = (resolve: (usable: boolean) => void): void => {
      const inbox = link.inbox();
      const subscription = link.subscribe(inbox, (message) => {
        const pulled = message && readPulled(message);
        if (pulled === undefined) return resolve(message?.headers?.code !== NO_RESPONDERS);
        // After a gap nothing more counts, since the serial number never catches up.
        if (pulled.serial !== reader.serial + 1) return resolve(false);
        reader.serial++;
        reader.after = pulled.seq;
        if (pulled.seq <= after || messages.push(new Logged(pulled.seq, prefix, pulled.message)) === size.batch) {
          resolve(pulled.seq > after);
        }
      });
      const timer = setTimeout(resolve, TIMEOUT, false);
      release = (): void => {
        clearTimeout(timer);
        subscription.unsubscribe();
      };
      link.send(pullSubject(name, reader.name), JSON.stringify({ ...size, no_wait: true }), inbox);
    };
    const usable = await link.guard(() => new Promise(pull)).finally(() => release());
    reader.usedAt = performance.now();
    if (!usable) void this.#discard(reader);
    else if (this.#kept.push(reader) > MAX_KEPT) void this.#discard(this.#kept.shift() as Reader);
    return messages;
  }

  async #discard({ name }: Reader): Promise<void> {
    // If this fails, the server deletes it by itself.
    await this.#log.link.api(({ consumers }) => consumers.delete(this.#log.name, name)).catch(() => {});
  }
}
