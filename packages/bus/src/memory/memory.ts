import type { Signal } from "@sig/core";
import { exchange, revive } from "../ledger/exchange.js";
import { checkTerms, sameTerms } from "../ledger/terms.js";
import { Wakers } from "../log/wakers.js";
import { MemoryRecords } from "../records/memory-records.js";
import { MemoryTimetable } from "../records/memory-timetable.js";
import { RECORDS } from "../records/records.js";
import { TIMETABLE } from "../records/timetable.js";
import { createMatcher } from "../routing/matcher.js";
import { closed } from "../runtime/closing.js";
import type { Consumer, ConsumerOptions, ExchangeRequest, ExchangeResult } from "../store/consumer.js";
import type { DeadLetter, DeadLetterQuery, DeadLetterSelection } from "../store/dead-letter.js";
import type { LogPage, LogQuery, LogRecord } from "../store/log.js";
import type { StoreConnection } from "../store/store.js";
import { Intake } from "./intake.js";
import { Log } from "./log.js";
import { type Dead, StoredSubscription } from "./subscription.js";

/** The state of a memory store, and the store contract over it. */
export class Memory {
  readonly #subscriptions = new Map<string, StoredSubscription>();
  readonly #wakers = new Wakers();
  readonly #records = new MemoryRecords();
  readonly #timetable = new MemoryTimetable();
  readonly #log: Log;
  readonly #intake: Intake;
  #consumers = 0;
  #deadLetters = 0;

  constructor(maxCount: number, maxWait: number) {
    this.#log = new Log(maxCount, (position, signal) => this.#needed(position, signal));
    this.#intake = new Intake(this.#log, this.#wakers, maxCount, maxWait);
  }

  connect(): StoreConnection {
    const timetable = this.#timetable.connect((signals) => connection.append(signals));
    const connection: StoreConnection = {
      append: (signals) => this.#intake.append(signals, connection),
      head: (before) => (before === undefined ? this.#log.head : this.#log.before(before.getTime())),
      read: async (query) => this.#read(query),
      watch: (wake) => this.#wakers.add(wake),
      consume: async (options) => this.#consume(options),
      removeSubscription: async (name) => this.#changed(this.#subscriptions.delete(name)),
      listDeadLetters: async (query) => this.#listDeadLetters(query),
      redrive: (selection) => this.#redrive(selection),
      purge: async (selection) => this.#purge(selection),
      stats: async () => ({
        head: this.#log.head,
        subscriptions: [...this.#subscriptions].map(([name, one]) => ({
          name,
          patterns: one.terms.patterns,
          ...one.counts(),
        })),
      }),
      close: async () => {
        this.#timetable.disconnect(timetable);
        this.#intake.withdraw(connection, closed("bus"));
      },
    };
    return Object.assign(connection, { [RECORDS]: this.#records, [TIMETABLE]: timetable });
  }

  #needed(position: number, signal: Signal): boolean {
    if (this.#subscriptions.size === 0) return false;
    for (const subscription of this.#subscriptions.values()) if (subscription.needs(position, signal)) return true;
    return false;
  }

  #changed<Answer>(answer: Answer): Answer {
    this.#intake.released(this.#log.head);
    this.#wakers.wakeAll();
    return answer;
  }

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

  #consume(options: ConsumerOptions): Consumer {
    const { name, patterns, ordered } = options;
    const nextDeadId = (): number => ++this.#deadLetters;
    const stored =
      this.#subscriptions.get(name) ??
      new StoredSubscription(this.#log, nextDeadId, { patterns, ordered }, options.after);
    this.#subscriptions.set(name, stored);
    if (!sameTerms(stored.terms, options)) {
      checkTerms(stored.terms, options);
      this.#changed(stored.update({ patterns, ordered }));
    }
    const party = { ...options, holder: String(++this.#consumers) };
    const unwatch = this.#wakers.add(options.wake, createMatcher(patterns));
    return { exchange: (request) => this.#exchange(stored, party, request), close: async () => unwatch() };
  }

  async #exchange(
    stored: StoredSubscription,
    party: ConsumerOptions & { readonly holder: string },
    request: ExchangeRequest,
  ): Promise<ExchangeResult> {
    if (this.#subscriptions.get(party.name) !== stored) {
      const lost = [...request.held, ...request.outcomes.map(({ position }) => position)];
      return { deliveries: [], lost, ended: "removed" };
    }
    const current = sameTerms(stored.terms, party);
    const { deliveries, lost, wakeIn, settledThrough, progress } = await stored.transact(async (ledger) => {
      const result = await exchange(ledger, party, current ? request : { ...request, limit: 0 });
      const deliveries = result.claims.flatMap(({ position, attempts, crashes }) => {
        // The subscription may have been removed meanwhile, and its signals with it.
        const signal = this.#log.at(position);
        return signal === undefined ? [] : [{ record: { position, signal }, attempts, crashes }];
      });
      return { ...result, deliveries };
    });
    this.#intake.released(progress.cursor);
    return { deliveries, lost, wakeIn, settledThrough, ended: current ? undefined : "updated" };
  }

  #select({ subscription, ids }: DeadLetterSelection): Dead[] {
    const dead = [...(this.#subscriptions.get(subscription)?.dead.values() ?? [])];
    const wanted = ids && new Set(ids);
    return wanted ? dead.filter(({ id }) => wanted.has(id)) : dead;
  }

  #listDeadLetters({ subscription, ids, after = 0, limit }: DeadLetterQuery): DeadLetter[] {
    return (subscription === undefined ? [...this.#subscriptions.keys()] : [subscription])
      .flatMap((name) => this.#select({ subscription: name, ids }).map((dead) => ({ name, dead })))
      .filter(({ dead }) => dead.id > after)
      .sort((a, b) => a.dead.id - b.dead.id)
      .slice(0, limit)
      .map(({ name, dead: { id, position, attempts, error, failedAt } }) => {
        const signal = this.#log.at(position) as Signal;
        return { id, subscription: name, position, signal, attempts, error, failedAt: new Date(failedAt) };
      });
  }

  async #redrive(selection: DeadLetterSelection): Promise<number> {
    const stored = this.#subscriptions.get(selection.subscription);
    const result = await stored?.transact(async (ledger) => {
      const dead = this.#select(selection);
      for (const { position } of dead) stored.takeDead(position);
      return { progress: await revive(ledger, dead), count: dead.length };
    });
    return this.#changed(result?.count ?? 0);
  }

  #purge(selection: DeadLetterSelection): number {
    const dead = this.#select(selection);
    for (const { position } of dead) this.#subscriptions.get(selection.subscription)?.dead.delete(position);
    return this.#changed(dead.length);
  }
}
