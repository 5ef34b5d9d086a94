import type { Signal } from "@sig/core";
import { exchange, removed } from "../ledger/exchange.js";
import type { Answer, Progress } from "../ledger/ledger.js";
import { Member } from "../ledger/member.js";
import { rearrange } from "../ledger/steering.js";
import { checkTerms, packCommon, sameTerms } from "../ledger/terms.js";
import type { Wakers } from "../log/wakers.js";
import type { Consumer, ConsumerOptions, ExchangeRequest, ExchangeResult } from "../store/consumer.js";
import { steadyDate } from "../timing/clock.js";
import { MemoryLedger } from "./ledger.js";
import type { Log } from "./log.js";
import { StoredSubscription } from "./subscription.js";

/** The subscriptions of a memory store. */
export class StoredSubscriptions {
  readonly byName: Map<string, StoredSubscription> = new Map();
  readonly clock: () => number = steadyDate();
  readonly #log: Log;
  readonly #wakers: Wakers;
  readonly #released: (through: number) => void;
  #deadLetters = 0;

  /** `released` is told when signals up to a position may no longer be needed. */
  constructor(log: Log, wakers: Wakers, released: (through: number) => void) {
    this.#log = log;
    this.#wakers = wakers;
    this.#released = released;
  }

  needs(position: number, signal: Signal): boolean {
    if (this.byName.size === 0) return false;
    for (const subscription of this.byName.values()) if (subscription.needs(position, signal)) return true;
    return false;
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    const { name, patterns, ordered, wake } = options;
    const common = packCommon(options);
    const stored = this.byName.get(name) ?? this.#create(options);
    if (!sameTerms(stored.ledger.terms, options) || stored.ledger.common !== common) {
      await this.change(name, async (ledger) => {
        checkTerms(ledger.terms, options);
        const progress = await rearrange(ledger, options);
        ledger.arrange({ patterns, ordered }, common);
        return progress;
      });
    }
    const member = new Member(options, (selector) => this.#wakers.watch(wake, selector));
    stored.consumers.add(wake);
    return {
      exchange: (request) => this.#exchange(stored, options, member, request),
      close: async () => {
        member.leave();
        stored.consumers.delete(wake);
      },
    };
  }

  /** Changes a subscription from outside its exchanges. Resolves to whether there is one. */
  async change(name: string, work: (ledger: MemoryLedger) => Answer<Progress>): Promise<boolean> {
    const stored = this.byName.get(name);
    if (stored === undefined) return false;
    await stored.transact(async (ledger) => ({ progress: await work(ledger) }));
    this.#released(this.#log.head);
    stored.changed();
    return true;
  }

  remove(name: string): boolean {
    this.byName.get(name)?.changed();
    const found = this.byName.delete(name);
    this.#released(this.#log.head);
    return found;
  }

  #create(options: ConsumerOptions): StoredSubscription {
    const { name, patterns, ordered, after } = options;
    const ledger = new MemoryLedger(this.#log, () => ++this.#deadLetters, after);
    ledger.arrange({ patterns, ordered }, packCommon(options));
    const stored = new StoredSubscription(ledger, this.#log, this.clock);
    this.byName.set(name, stored);
    return stored;
  }

  async #exchange(
    stored: StoredSubscription,
    { name, wake: own }: ConsumerOptions,
    member: Member,
    request: ExchangeRequest,
  ): Promise<ExchangeResult> {
    if (this.byName.get(name) !== stored) return member.result(removed(request), []);
    const { answer, progress } = await stored.transact((ledger) => exchange(ledger, member.party(), request));
    // The subscription may have been removed or sought meanwhile, and its signals have gone.
    const records = answer.positions.flatMap((position) => {
      const signal = this.#log.at(position);
      return signal === undefined ? [] : [{ position, signal }];
    });
    this.#released(progress.cursor);
    // The others would see this at their next poll, but a test's fake timers never bring that.
    if (request.outcomes.length > 0) for (const wake of stored.consumers) if (wake !== own) wake();
    return member.result(answer, records);
  }
}
