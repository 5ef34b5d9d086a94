import type { Signal } from "@sig/core";
import { Outage } from "../runtime/outage.js";
import type { Runtime } from "../runtime/runtime.js";
import type { LogPage, LogRecord } from "../store/log.js";
import { elapsed, ROUNDING } from "../timing/clock.js";

const PAGE = 500;
const RETRY_WAIT = 500;
export const EVERYTHING: readonly string[] = ["**"];
const RESOLVED = Promise.resolve();

/** Whom a feed serves. */
export interface Audience {
  /** What to read. */
  patterns(): readonly string[];
  hear(record: LogRecord): void;
}

/**
 * Follows the log from the moment it is made, and passes on each signal once, in order. What this process has just
 * stored is passed on directly if it is next in the log, which saves reading it back. Anything else is read.
 */
export class Feed {
  /** Everything up to here has been passed on. -1 until the start is known. */
  position = -1;
  readonly #runtime: Runtime;
  readonly #audience: Audience;
  readonly #unwatch: () => void;
  readonly #startedAt = elapsed();
  readonly #startedOn = Date.now();
  readonly #outage: Outage;
  readonly #earliest: number;
  #firstOwn = Number.POSITIVE_INFINITY;
  #own: LogRecord[] = [];
  /** Whether the store answers `head` without a promise. */
  #direct = false;
  #scheduled = false;
  #behind = false;
  #reading = false;
  #stopped = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `earliest` is a position that is known to be in the past. */
  constructor(runtime: Runtime, audience: Audience, earliest: number) {
    this.#runtime = runtime;
    this.#audience = audience;
    this.#earliest = earliest;
    this.#outage = new Outage(runtime.events);
    this.#unwatch = runtime.connection.watch(() => this.wake());
    void this.#catchUp();
  }

  /** Whether the last read failed. */
  get failing(): boolean {
    return this.#outage.failures > 0;
  }

  /** Takes a signal that this process has stored. */
  offer(position: number, signal: Signal): void {
    if (position < this.#firstOwn) this.#firstOwn = position;
    this.#own.push({ position, signal });
    this.#schedule();
  }

  wake(): void {
    this.#behind = true;
    this.#schedule();
  }

  stop(): void {
    this.#stopped = true;
    this.#unwatch();
    clearTimeout(this.#timer);
  }

  #schedule(): void {
    if (!this.#scheduled) void RESOLVED.then(this.#drain);
    this.#scheduled = true;
  }

  readonly #drain = (): void => {
    this.#scheduled = false;
    const own = this.#own;
    this.#own = [];
    for (const record of own) {
      if (record.position === this.position + 1) this.#pass(record);
      else if (record.position > this.position) this.#behind = true;
    }
    if (!this.#reading && this.#needsToRead()) void this.#catchUp();
    this.#runtime.conditions.changed();
  };

  /** A store that answers directly can say for free that a wake-up was for our own signal. */
  #needsToRead(): boolean {
    if (this.#behind && this.#direct) {
      this.#behind = this.#runtime.connection.head() !== (this.#own.at(-1)?.position ?? this.position);
    }
    return this.#behind && !this.#stopped;
  }

  #pass(record: LogRecord): void {
    this.position = record.position;
    if (!this.#stopped) this.#audience.hear(record);
  }

  async #catchUp(): Promise<void> {
    this.#reading = true;
    try {
      if (this.position < 0) {
        const head = this.#runtime.connection.head();
        this.#direct = typeof head === "number";
        this.position = typeof head === "number" ? head : await this.#startBefore(await head);
      }
      while (this.#needsToRead()) await this.#readPage();
      this.#reading = false;
      this.#outage.over();
    } catch (error) {
      if (this.#stopped) return;
      this.#outage.failed(error);
      this.#behind = true;
      this.#timer = setTimeout(() => this.#catchUp(), RETRY_WAIT);
    }
    this.#runtime.conditions.changed();
  }

  /** The head came late, and signals may have been stored since the feed was made. The store's clock tells which. */
  async #startBefore(head: number): Promise<number> {
    const then = head > this.#earliest ? await this.#runtime.connection.head(await this.#beginning()) : head;
    this.#behind = true;
    return Math.max(this.#earliest, Math.min(head, then, this.#firstOwn - 1));
  }

  /**
   * When the feed was made, by the store's clock. That is known only to within a round trip, so this machine's date is
   * believed if it fits. If it does not, the answer errs to the early side.
   */
  async #beginning(): Promise<Date> {
    const asked = elapsed();
    const now = Math.floor((await this.#runtime.connection.now?.()) ?? Date.now());
    const earliest = now - Math.ceil(elapsed() - this.#startedAt);
    const latest = now + ROUNDING - Math.floor(asked - this.#startedAt);
    return new Date(this.#startedOn >= earliest && this.#startedOn <= latest ? this.#startedOn : earliest);
  }

  #read(patterns: readonly string[]): Promise<LogPage> {
    return this.#runtime.connection.read({ after: this.position, patterns, limit: PAGE });
  }

  async #readPage(): Promise<void> {
    this.#behind = false;
    const patterns = this.#audience.patterns();
    let page = await this.#read(patterns);
    if (this.#stopped) return;
    // A listener that came meanwhile may want signals that this page has left out. So may the next, so take them all.
    if (!patterns.includes("**") && this.#audience.patterns().some((pattern) => !patterns.includes(pattern))) {
      page = await this.#read(EVERYTHING);
    }
    if (!page.done) this.#behind = true;
    for (const record of page.records) if (record.position > this.position) this.#pass(record);
    this.position = Math.max(this.position, page.through);
    this.#runtime.conditions.changed();
  }
}
