import { setImmediate as nextTurn } from "node:timers/promises";
import {
  BACKLOG,
  deadLetterContent,
  groupCommit,
  joining,
  Member,
  RECORDS,
  statsCounter,
  TIMETABLE,
  Wakers,
} from "@sig/bus/internal";
import type {
  ConnectOptions,
  Consumer,
  ConsumerOptions,
  DeadLetter,
  DeadLetterQuery,
  DeadLetterSelection,
  ErrorData,
  ExchangeRequest,
  ExchangeResult,
  LogPage,
  LogQuery,
  LogRecord,
  StoreConnection,
  StoreStats,
} from "@sig/bus/store";
import { type Codec, type PublishResult, SigError, type Signal } from "@sig/core";
import type { Settings } from "./options.js";
import { packRows, type Row, spanOf, toRow, unpackRecords } from "./packing.js";
import type { DeadLetterRange, Removal } from "./protocol.js";
import { sqliteRecords } from "./records/records.js";
import { sqliteTimetable } from "./records/timetable.js";
import { Thread } from "./thread.js";
import { SqliteJoined } from "./transactions/joined.js";
import { syncJoiner } from "./transactions/joined-sync.js";
import { Target } from "./transactions/target.js";

/** The store's side on the application's thread. It encodes and decodes, and leaves the file to the worker. */
export class SqliteConnection implements StoreConnection {
  /** The first one writes. Any of them may read. */
  readonly #codecs: readonly [Codec, ...Codec[]];
  readonly #thread: Thread;
  readonly #wakers = new Wakers();
  readonly #removers = new Set<() => void>();
  /** Shared by the answers that came together. */
  #turn: Promise<void> | undefined;
  readonly #commit = groupCommit((rows: readonly Row[]) => this.#insert(rows));
  readonly #count = statsCounter({
    countTypes: (ranges) => this.#thread.call("countTypes", ranges),
    storedAt: (positions) => this.#thread.call("storedAt", positions),
  });

  constructor(settings: Settings, codecs: readonly [Codec, ...Codec[]], report?: ConnectOptions["report"]) {
    this.#codecs = codecs;
    this.#thread = new Thread(settings, (news) => {
      if (news.kind === "appended") this.#wakers.appended(news.after, news.head, news.labels);
      else if (news.kind === "watching") this.#wakers.restart(news.head);
      else if (news.kind === "revised") this.#wakers.wakeAll();
      else report?.(new SigError(news.failure.code, `retention keeps failing: ${news.failure.message}`, news.failure));
    });
    const records = sqliteRecords(this.#thread, codecs[0]);
    const target = new Target(settings, codecs[0], this.#thread, report);
    Object.assign(this, {
      ...joining({ join: (caller, tx) => new SqliteJoined(target, caller, tx), joinSync: syncJoiner(target) }),
      [BACKLOG]: (name: string) => this.#thread.call("busiestKeys", name),
      [RECORDS]: records,
      [TIMETABLE]: sqliteTimetable(this.#thread, records, codecs),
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

  watch(wake: () => void): () => void {
    return this.#watching(this.#wakers.add(wake));
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    const { wake, ...wanted } = options;
    const { id, changed } = await this.#thread.call("subscribe", wanted);
    if (changed) this.#wakers.wakeAll();
    const member = new Member(options, (selector) => {
      const watch = this.#wakers.watch(wake, selector);
      return { ...watch, stop: this.#watching(watch.stop) };
    });
    return { exchange: (request) => this.#exchange(id, member, request), close: async () => member.leave() };
  }

  removeSubscription(name: string): Promise<boolean> {
    return this.#steered(this.#thread.call("removeSubscription", name));
  }

  setPaused(name: string, paused: boolean): Promise<boolean> {
    return this.#steered(this.#thread.call("setPaused", name, paused));
  }

  seek(name: string, after: number): Promise<boolean> {
    return this.#steered(this.#thread.call("seek", name, after));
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
    const { head, subscriptions: rows } = await this.#thread.call("snapshot");
    const subscriptions = rows.map((row) => ({ ...row, patterns: JSON.parse(row.patterns) as string[] }));
    return this.#count({ clock: Date.now(), head, subscriptions });
  }

  close(): Promise<void> {
    for (const remove of this.#removers) remove();
    return this.#thread.close();
  }

  async #insert(rows: readonly Row[]): Promise<PublishResult[]> {
    const positions = await this.#thread.call("append", packRows(this.#codecs[0].encoding, rows));
    const { after, head } = spanOf(positions);
    if (head > after) this.#wakers.appended(after, head, rows);
    return positions.map((position) => ({ position: Math.abs(position), duplicate: position < 0 }));
  }

  /** Has the worker look out for as long as anyone is to be woken. Returns the remover. */
  #watching(remove: () => void): () => void {
    this.#removers.add(remove);
    this.#thread.watch(true);
    return () => {
      remove();
      this.#removers.delete(remove);
      this.#thread.watch(this.#wakers.size > 0);
    };
  }

  async #steered(change: Promise<boolean>): Promise<boolean> {
    const found = await change;
    this.#wakers.wakeAll();
    return found;
  }

  async #exchange(id: number, member: Member, request: ExchangeRequest): Promise<ExchangeResult> {
    const { answer, bundle } = await this.#thread.call("exchange", JSON.stringify([id, member.party(), request]));
    // Publishes that have gathered go first. Then these are decoded and handled while the worker waits for the disk.
    this.#turn ??= nextTurn().then(() => {
      this.#turn = undefined;
    });
    await this.#turn;
    return member.result(JSON.parse(answer), unpackRecords(this.#codecs, bundle));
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
