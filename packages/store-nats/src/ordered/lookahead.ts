import type { Scan } from "@sig/bus/internal";
import type { Log } from "../log/log.js";
import type { Logged } from "../log/message.js";
import { Selection } from "../log/selection.js";
import { type SubscriptionRecord, selectorOf } from "../subscription/record.js";

const PAGE = 500;
const MAX_PAGES = 200;
const MAX_MESSAGES = 4 * PAGE;
const MAX_BYTES = 16 * 1024 * 1024;

/** The positions and keys of the matching signals above `after`, up to `through`. */
interface Page extends Scan {
  readonly after: number;
}

/** Reads the log for an ordered consumer. It remembers a bounded part, since a parked signal is looked for a second time. */
export class Lookahead {
  readonly #log: Log;
  readonly #record: SubscriptionRecord;
  readonly #selection: Selection;
  /** The most recently used is last. */
  readonly #pages: Page[] = [];
  readonly #messages = new Map<number, Logged>();
  #bytes = 0;

  constructor(log: Log, record: SubscriptionRecord) {
    this.#log = log;
    this.#record = record;
    this.#selection = new Selection(log, selectorOf(record));
  }

  /** Whether it finds what a later record selects. After a seek it does not: retention may have removed what it knows. */
  isFor({ version, common, seeks }: SubscriptionRecord): boolean {
    return version === this.#record.version && common === this.#record.common && seeks === this.#record.seeks;
  }

  async scan(after: number, end: number): Promise<Scan> {
    const { entries, through } = await this.#page(after, end);
    return { entries: entries.filter(({ position }) => position > after), through };
  }

  /** The first position of a key from `from` to `end`. */
  async find(key: string, from: number, end: number): Promise<number | undefined> {
    for (let after = from - 1; after < end; ) {
      const { entries, through } = await this.#page(after, end);
      const found = entries.find((entry) => entry.position >= from && entry.logKey === key);
      if (found) return found.position <= end ? found.position : undefined;
      after = through;
    }
    return undefined;
  }

  /** A message that is about to be delivered, and so need not be remembered any longer. */
  async take(position: number): Promise<Logged | undefined> {
    return this.#forget(position) ?? this.#log.get(position);
  }

  async #page(after: number, end: number): Promise<Page> {
    const index = this.#pages.findLastIndex((page) => page.after <= after && after < page.through);
    const page = index < 0 ? await this.#read(after, end) : (this.#pages.splice(index, 1)[0] as Page);
    if (this.#pages.push(page) > MAX_PAGES) this.#pages.shift();
    return page;
  }

  async #read(after: number, end: number): Promise<Page> {
    const { messages, through } = await this.#log.stretch(this.#selection.filter, after, end, PAGE);
    const matching = messages.filter((message) => this.#selection.wants(message));
    for (const message of matching) {
      this.#forget(message.position);
      this.#messages.set(message.position, message);
      this.#bytes += message.body.length;
    }
    for (const position of this.#messages.keys()) {
      if (this.#messages.size <= MAX_MESSAGES && this.#bytes <= MAX_BYTES) break;
      this.#forget(position);
    }
    return {
      after,
      through,
      entries: matching.map(({ position, key, body }) => ({ position, size: body.length, logKey: key })),
    };
  }

  #forget(position: number): Logged | undefined {
    const message = this.#messages.get(position);
    this.#messages.delete(position);
    this.#bytes -= message?.body.length ?? 0;
    return message;
  }
}
