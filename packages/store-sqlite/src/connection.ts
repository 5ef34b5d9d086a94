import { setImmediate as nextTurn } from "node:timers/promises";
import { deadLetterContent, groupCommit, RECORDS, statsCounter, TIMETABLE, Wakers } from "@sig/bus/internal";
import {
  type Consumer,
  type ConsumerOptions,
  createMatcher,
  type DeadLetter,
  type DeadLetterQuery,
  type DeadLetterSelection,
  type ErrorData,
  type ExchangeRequest,
  type ExchangeResult,
  type LogPage,
  type LogQuery,
  type LogRecord,
  type Matcher,
  type StoreConnection,
  type StoreStats,
} from "@sig/bus/store";
import { type Codec, createId, type PublishResult, type Signal } from "@sig/core";
import type { Settings } from "./options.js";
import { packRows, type Row, toRow, unpackRecords } from "./packing.js";
import type { DeadLetterRange, Member, Removal } from "./protocol.js";
import { sqliteRecords } from "./records/records.js";
import { sqliteTimetable } from "./records/timetable.js";
import { Thread } from "./thread.js";

/** The store's side on the application's thread. It encodes and decodes, and leaves the file to the worker. */
export class SqliteConnection implements StoreConnection {
  /** The first one writes. Any of them may read. */
  readonly #codecs: readonly [Codec, ...Codec[]];
  readonly #thread: Thread;
  readonly #wakers = new Wakers();
  readonly #removers = new Set<() => void>();
  readonly #commit = groupCommit((rows: readonly Row[]) => this.#insert(rows));
  readonly #count = statsCounter((after, through) => this.#thread.call("countTypes", after, through));

  constructor(settings: Settings, codecs: readonly [Codec, ...Codec[]]) {
    this.#codecs = codecs;
    this.#thread = new Thread(settings, (types) => {
      if (types === undefined) this.#wakers.wakeAll();
      else this.#wakers.appended(types.map((type) => ({ type })));
    });
    const records = sqliteRecords(this.#thread, codecs[0]);
    Object.assign(this, {
      [RECORDS]: records,
      [TIMETABLE]: sqliteTimetable(this.#thread, records, codecs, this.#wakers),
    });
  }

  append(signals: readonly Signal[]): Promise<readonly PublishResult[]> {
    try {
      return this.#commit(signals.map((signal) => toRow(this.#codecs[0], signal)));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  head(before?: Date): Promise<number> {
    return this.#thread.call("head", before?.getTime());
  }

  async read(query: LogQuery): Promise<LogPage> {
    const { bundle, through, done } = await this.#thread.call("read", query);
    return { records: unpackRecords(this.#codecs, bundle), through, done };
  }

  watch(wake: () => void, matches?: Matcher): () => void {
    const remove = this.#wakers.add(wake, matches);
    this.#removers.add(remove);
    this.#thread.watch(true);
    return () => {
      remove();
      this.#removers.delete(remove);
      this.#thread.watch(this.#wakers.size > 0);
    };
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    const { name, patterns, ordered, after, update, lease, maxInFlight } = options;
    const subscription = await this.#thread.call("subscribe", { name, patterns, ordered, after, update });
    if (update) this.#wakers.wakeAll();
    const party = { holder: createId(), ordered, lease, maxInFlight };
    const member: Member = { ...party, subscription, patterns: JSON.stringify(patterns) };
    const unwatch = this.watch(options.wake, createMatcher(patterns));
    return {
      exchange: (request) => this.#exchange(member, request),
      close: async () => unwatch(),
    };
  }

  async removeSubscription(name: string): Promise<boolean> {
    const removed = await this.#thread.call("removeSubscription", name);
    this.#wakers.wakeAll();
    return removed;
  }

  async listDeadLetters(query: DeadLetterQuery & { readonly limit: number }): Promise<DeadLetter[]> {
    const { subscription, ids } = query;
    const letters: DeadLetter[] = [];
    for (let done = false; !done && letters.length < query.limit; ) {
      const after = letters.at(-1)?.id ?? query.after ?? 0;
      const limit = query.limit - letters.length;
      const page = await this.#thread.call("listDeadLetters", { subscription, ids, after, limit });
      const records = unpackRecords(this.#codecs, page.bundle);
      for (const [at, row] of page.rows.entries()) {
        letters.push({
          id: row.id,
          subscription: row.subscription,
          ...deadLetterContent(records[at] as LogRecord),
          attempts: row.attempts,
          error: JSON.parse(row.error) as ErrorData,
          failedAt: new Date(row.failedAt),
        });
      }
      done = page.done;
    }
    return letters;
  }

  redrive(selection: DeadLetterSelection): Promise<number> {
    return this.#removeDeadLetters("redrive", selection);
  }

  purge(selection: DeadLetterSelection): Promise<number> {
    return this.#removeDeadLetters("purge", selection);
  }

  async stats(): Promise<StoreStats> {
    const { head, trimmed, subscriptions: rows } = await this.#thread.call("snapshot");
    const subscriptions = rows.map((row) => ({ ...row, patterns: JSON.parse(row.patterns) as string[] }));
    return this.#count({ now: Date.now(), head, trimmed, subscriptions });
  }

  close(): Promise<void> {
    for (const remove of this.#removers) remove();
    return this.#thread.close();
  }

  async #insert(rows: readonly Row[]): Promise<PublishResult[]> {
    const positions = await this.#thread.call("append", packRows(this.#codecs[0].encoding, rows));
    this.#wakers.appended(rows);
    return positions.map((position) => ({ position: Math.abs(position), duplicate: position < 0 }));
  }

  async #exchange(member: Member, request: ExchangeRequest): Promise<ExchangeResult> {
    const { bundle, repeats, ...result } = await this.#thread.call("exchange", member, JSON.stringify(request));
    // Publishes that have gathered go first. Then these are decoded and handled while the worker waits for the disk.
    await nextTurn();
    const counts = new Map(repeats.map(([position, attempts, crashes]) => [position, { attempts, crashes }]));
    const deliveries = unpackRecords(this.#codecs, bundle).map((record) => {
      const count = counts.get(record.position);
      return { record, attempts: count?.attempts ?? 0, crashes: count?.crashes ?? 0 };
    });
    return { ...result, deliveries };
  }

  async #removeDeadLetters(how: "redrive" | "purge", { subscription, ids }: DeadLetterSelection): Promise<number> {
    let total = 0;
    for (let range: DeadLetterRange | undefined = { subscription, ids, after: 0 }; range !== undefined; ) {
      const { count, rest }: Removal = await this.#thread.call(how, range);
      if (how === "redrive") this.#wakers.wakeAll();
      total += count;
      range = rest;
    }
    return total;
  }
}
