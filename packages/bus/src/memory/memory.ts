import type { Signal } from "@sig/core";
import { BACKLOG } from "../backlog/reader.js";
import { seek, setPaused } from "../ledger/steering.js";
import { Wakers } from "../log/wakers.js";
import { MemoryRecords } from "../records/memory-records.js";
import { MemoryTimetable } from "../records/memory-timetable.js";
import { RECORDS } from "../records/records.js";
import { TIMETABLE } from "../records/timetable.js";
import { createMatcher } from "../routing/matcher.js";
import { closed } from "../runtime/closing.js";
import type { LogPage, LogQuery, LogRecord } from "../store/log.js";
import type { StoreConnection } from "../store/store.js";
import { MemoryInbox } from "../transactions/ignoring.js";
import type { Recorded } from "../transactions/joined.js";
import { backlogReader } from "./backlog.js";
import { listDeadLetters, removeDeadLetters } from "./dead-letters.js";
import { Intake } from "./intake.js";
import { Log } from "./log.js";
import { statsReader } from "./stats.js";
import { StoredSubscriptions } from "./subscriptions.js";

/** The state of a memory store, and the store contract over it. */
export class Memory {
  readonly #wakers = new Wakers();
  readonly #records = new MemoryRecords();
  readonly #timetable = new MemoryTimetable();
  readonly #inbox = new MemoryInbox();
  readonly #log: Log;
  readonly #intake: Intake;
  readonly #subscriptions: StoredSubscriptions;

  constructor(maxCount: number, maxWait: number) {
    this.#log = new Log(maxCount, (position, signal) => this.#subscriptions.needs(position, signal));
    this.#intake = new Intake(this.#log, this.#wakers, maxCount, maxWait);
    this.#subscriptions = new StoredSubscriptions(this.#log, this.#wakers, (through) => this.#intake.released(through));
  }

  connect(): StoreConnection {
    const timetable = this.#timetable.connect((signals) => connection.append(signals));
    const subscriptions = this.#subscriptions;
    const connection: StoreConnection = {
      append: (signals) => this.#intake.append(signals, connection),
      head: (before) => (before === undefined ? this.#log.head : this.#log.before(before.getTime())),
      read: async (query) => this.#read(query),
      watch: (wake) => this.#wakers.add(wake),
      consume: (options) => subscriptions.consume(options),
      removeSubscription: async (name) => subscriptions.remove(name),
      setPaused: (name, paused) => subscriptions.change(name, (ledger) => setPaused(ledger, paused)),
      seek: (name, after) => subscriptions.change(name, (ledger) => seek(ledger, after)),
      listDeadLetters: async (query) => listDeadLetters(subscriptions, this.#log, query),
      redrive: (selection) => removeDeadLetters(subscriptions, selection, "redrive"),
      purge: (selection) => removeDeadLetters(subscriptions, selection, "purge"),
      stats: statsReader(subscriptions, this.#log),
      close: async () => {
        this.#timetable.disconnect(timetable);
        this.#intake.withdraw(connection, closed("bus"));
      },
    };
    return Object.assign(connection, {
      [RECORDS]: this.#records,
      [TIMETABLE]: timetable,
      [BACKLOG]: backlogReader(subscriptions, this.#log),
    });
  }

  /** For `once`, where transactions are ignored. */
  readonly record = (subscription: string, position: number): Recorded =>
    this.#inbox.record(this.#subscriptions.byName.get(subscription), this.#log.at(position), position);

  #read({ after, through = this.#log.head, patterns, limit, id, correlationId }: LogQuery): LogPage {
    const matches = createMatcher(patterns);
    const records: LogRecord[] = [];
    const end = Math.min(through, this.#log.head);
    for (let position = this.#log.next(after); position <= end; position = this.#log.next(position)) {
      const signal = this.#log.at(position) as Signal;
      if (id !== undefined && signal.id !== id) continue;
      if (correlationId !== undefined && (signal.correlationid ?? signal.id) !== correlationId) continue;
      if (matches(signal.type)) records.push({ position, signal });
      if (records.length === limit) return { records, through: position, done: position === end };
    }
    return { records, through: Math.max(after, end), done: true };
  }
}
