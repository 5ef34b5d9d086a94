import { commonOf, packCommon } from "@sig/bus/internal";
import type { Consumer, ConsumerOptions, ExchangeRequest, ExchangeResult } from "@sig/bus/store";
import type { Opened } from "../open.js";
import { amend } from "../subscription/amend.js";
import { endOf, type SubscriptionRecord } from "../subscription/record.js";
import { UnorderedConsumer } from "./consumer.js";

/** Follows an unordered subscription from one run to the next, as it is sought, and tells what holds for all. */
export class Runs implements Consumer {
  readonly #store: Opened;
  readonly #joined: SubscriptionRecord;
  readonly #options: ConsumerOptions;
  readonly #own: string;
  #consumer: UnorderedConsumer;
  #stopped = false;

  constructor(store: Opened, joined: SubscriptionRecord, options: ConsumerOptions) {
    this.#store = store;
    this.#joined = joined;
    this.#options = options;
    this.#own = packCommon(options);
    this.#consumer = new UnorderedConsumer(store, joined, options);
  }

  async exchange(request: ExchangeRequest): Promise<ExchangeResult> {
    const result = await this.#consumer.exchange(request);
    const { gone, ended, record } = this.#consumer.standing;
    if (!gone || ended) return this.#tell(result, record);

    // This waits until the new run has its durable consumers, or makes them if the process that sought has died.
    const next = await amend(this.#store, this.#joined.name, (stored) => stored);
    const end = endOf(this.#joined, next ?? undefined);
    if (next === null || end || this.#stopped) return { ...result, ended: end };
    this.#consumer.stop();
    this.#consumer = new UnorderedConsumer(this.#store, next, this.#options);
    return this.#tell({ ...result, sought: true, wakeIn: 0 }, next);
  }

  close(): Promise<void> {
    this.#stopped = true;
    return this.#consumer.close();
  }

  stop(): void {
    this.#stopped = true;
    this.#consumer.stop();
  }

  #tell(result: ExchangeResult, { paused = false, common = "{}" }: SubscriptionRecord): ExchangeResult {
    return { ...result, paused, common: common === this.#own ? undefined : commonOf(common) };
  }
}
