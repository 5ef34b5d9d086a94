import type { ExchangeResult } from "@sig/bus/store";
import type { Bucket } from "../server/bucket.js";
import { endOf, readRecord, type SubscriptionRecord } from "./record.js";

/** How often to read the subscription again, in case a notice was lost. */
const TRUSTED_FOR = 60_000;
/** No signal is handed out on a reading that is older than this, so a pause holds everywhere after so long. */
export const FRESH_FOR = 500;

/** Whether a subscription is still the one that a consumer joined, as far as that consumer knows. */
export class Standing {
  ended: ExchangeResult["ended"];
  /** The run is over and its durable consumers are gone, so nothing more can be settled. Unless it has ended, it was sought. */
  gone = false;
  /** The latest record of the run. */
  record: SubscriptionRecord;
  readonly #bucket: Bucket;
  readonly #joined: SubscriptionRecord;
  /** A change may have come between the join and the listening for notices. */
  #readAt = Number.NEGATIVE_INFINITY;

  constructor(bucket: Bucket, joined: SubscriptionRecord) {
    this.#bucket = bucket;
    this.#joined = joined;
    this.record = joined;
  }

  get doubtful(): boolean {
    return performance.now() - this.#readAt >= TRUSTED_FOR;
  }

  get stale(): boolean {
    return performance.now() - this.#readAt >= FRESH_FOR;
  }

  /** Whether the consumer may be given signals. */
  get open(): boolean {
    return !this.ended && !this.gone && !this.record.paused;
  }

  doubt(): void {
    this.#readAt = Number.NEGATIVE_INFINITY;
  }

  async verify(): Promise<void> {
    // Set first, so that a doubt that is raised meanwhile stands.
    this.#readAt = performance.now();
    const entry = await readRecord(this.#bucket, this.#joined.name).catch((error: unknown) => {
      this.doubt();
      throw error;
    });
    this.ended ??= endOf(this.#joined, entry?.value);
    if (entry?.value.run === this.#joined.run) this.record = entry.value;
    else this.gone = true;
  }
}
