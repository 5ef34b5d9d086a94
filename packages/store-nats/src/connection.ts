import { BACKLOG, deadLetterContent, TIMETABLE } from "@sig/bus/internal";
import type {
  ConnectOptions,
  Consumer,
  ConsumerOptions,
  DeadLetter,
  DeadLetterQuery,
  DeadLetterSelection,
  LogPage,
  LogQuery,
  StoreConnection,
  StoreStats,
} from "@sig/bus/store";
import type { PublishResult, Signal } from "@sig/core";
import { deadSubject } from "./letters.js";
import { toMessage } from "./log/message.js";
import { lastBefore } from "./log/times.js";
import { type Opened, open, type Settings } from "./open.js";
import { OrderedConsumer } from "./ordered/consumer.js";
import { NatsTimetable } from "./records/timetable.js";
import { keepTrimmed } from "./retention/trimmer.js";
import { closedError } from "./server/failure.js";
import { Link } from "./server/link.js";
import { remove } from "./subscription/amend.js";
import { busiestKeys } from "./subscription/backlog.js";
import { join, seekTo, setPaused } from "./subscription/changes.js";
import { readRecord } from "./subscription/record.js";
import { stats } from "./subscription/stats.js";
import { Runs } from "./unordered/runs.js";

const REOPEN = 1000;

/** One bus's way into the store. */
export class Connection implements StoreConnection {
  readonly #settings: Settings;
  readonly #report: ConnectOptions["report"];
  /** What `close` has to stop. */
  readonly #stops = new Set<() => void>();
  readonly #timetable: NatsTimetable;
  #opening: Promise<Opened> | undefined;
  #link: Link | undefined;
  #closed = false;

  constructor(settings: Settings, { report }: ConnectOptions = {}) {
    this.#report = report;
    this.#settings = settings;
    this.#timetable = new NatsTimetable(
      settings,
      () => this.#open(),
      (error) => report?.(error),
    );
    Object.assign(this, {
      [TIMETABLE]: this.#timetable,
      [BACKLOG]: async (name: string) => busiestKeys(await this.#open(), name),
    });
  }

  async append(signals: readonly Signal[]): Promise<readonly PublishResult[]> {
    // Before anything is awaited, so that the data is stored as it was at the call.
    const messages = signals.map((signal) => toMessage(signal, this.#settings.codecs[0]));
    return await (await this.#open()).appender.append(messages);
  }

  async head(before?: Date): Promise<number> {
    const { log } = await this.#open();
    return before === undefined ? log.head() : lastBefore(log.stream, before.getTime(), await this.now());
  }

  async now(): Promise<number> {
    return (await this.#open()).clock.nowOrLocal();
  }

  async read(query: LogQuery): Promise<LogPage> {
    return (await this.#open()).log.read(query);
  }

  watch(wake: () => void): () => void {
    let release: (() => void) | undefined;
    const stop = (): void => {
      this.#stops.delete(stop);
      release?.();
    };
    const start = async (): Promise<void> => {
      const store = await this.#open().catch(() => undefined);
      if (!this.#stops.has(stop)) return;
      const timer = store ? undefined : setTimeout(start, REOPEN);
      release = store ? store.notices.onAppended(wake) : (): void => clearTimeout(timer);
      if (store) this.#stops.add(this.#timetable.follow(store));
      wake();
    };
    if (!this.#closed) this.#stops.add(stop);
    void start();
    return stop;
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    const store = await this.#open();
    const record = await join(store, options);
    if (this.#closed) throw closedError();
    const consumer = new (record.ordered ? OrderedConsumer : Runs)(store, record, options);
    const stop = (): void => consumer.stop();
    this.#stops.add(stop).add(this.#timetable.follow(store));
    return {
      exchange: (request) => (this.#closed ? Promise.reject(closedError()) : consumer.exchange(request)),
      close: () => consumer.close().finally(() => this.#stops.delete(stop)),
    };
  }

  async removeSubscription(name: string): Promise<boolean> {
    return remove(await this.#open(), name);
  }

  async setPaused(name: string, paused: boolean): Promise<boolean> {
    return setPaused(await this.#open(), name, paused);
  }

  async seek(name: string, after: number): Promise<boolean> {
    return seekTo(await this.#open(), name, after);
  }

  async listDeadLetters(query: DeadLetterQuery & { readonly limit: number }): Promise<DeadLetter[]> {
    const { letters, log } = await this.#open();
    const id = query.subscription === undefined ? "*" : await this.#idOf(query.subscription);
    if (id === undefined) return [];
    const page = await letters.list(deadSubject(id), query.after ?? 0, query.limit, query.ids);
    return page.map(({ id, time, letter }) => {
      const { subscription, attempts, error } = letter;
      return { id, subscription, ...deadLetterContent(log.decode(letter)), attempts, error, failedAt: time };
    });
  }

  async redrive({ subscription, ids }: DeadLetterSelection): Promise<number> {
    const { letters, notices } = await this.#open();
    const id = await this.#idOf(subscription);
    return id === undefined ? 0 : letters.redrive(id, ids).finally(() => notices.changed(id));
  }

  async purge({ subscription, ids }: DeadLetterSelection): Promise<number> {
    const id = await this.#idOf(subscription);
    return id === undefined ? 0 : (await this.#open()).letters.purge(id, ids);
  }

  async stats(): Promise<StoreStats> {
    return stats(await this.#open());
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const stop of this.#stops) stop();
    this.#stops.clear();
    await this.#link?.close();
  }

  async #idOf(subscription: string): Promise<string | undefined> {
    return (await readRecord((await this.#open()).bucket, subscription))?.value.id;
  }

  #open(): Promise<Opened> {
    if (this.#closed) return Promise.reject(closedError());
    this.#opening ??= this.#connect().catch(async (error: unknown) => {
      await this.#link?.close();
      this.#opening = undefined;
      throw this.#closed ? closedError() : error;
    });
    return this.#opening;
  }

  async #connect(): Promise<Opened> {
    this.#link = await Link.open(this.#settings.server);
    if (this.#closed) throw closedError();
    const store = await open(this.#link, this.#settings);
    if (this.#closed) throw closedError();
    const { retention } = this.#settings;
    if (retention) this.#stops.add(keepTrimmed(store, retention, this.#report));
    this.#stops.add(() => void store.log.release()).add(() => store.notices.close());
    return store;
  }
}
