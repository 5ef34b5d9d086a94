import { createId } from "@sig/core";
import type { Selector } from "../log/selectors.js";
import type { Watch } from "../log/wakers.js";
import type { CommonOptions, ConsumerOptions, ExchangeResult } from "../store/consumer.js";
import type { LogRecord } from "../store/log.js";
import type { StoreCapabilities } from "../store/store.js";
import type { Exchanged, Party } from "./exchange.js";
import { commonOf, packCommon } from "./terms.js";

/** What every store that keeps a ledger can give. */
export const LEDGER_CAPABILITIES: StoreCapabilities = {
  atomic: true,
  exactLag: true,
  wideRecovery: true,
  lateSuccess: true,
  sharedSlots: true,
  failures: true,
  circuits: true,
  selection: true,
  limits: "all",
};

/** What one consumer remembers between its exchanges. It follows the options that hold for all, whoever set them. */
export class Member {
  /** What holds for all, as far as it knows. */
  common: CommonOptions;
  readonly #options: ConsumerOptions;
  readonly #startWatch: (selector: Selector) => Watch;
  readonly #holder = createId();
  readonly #own: string;
  #packed: string;
  #epoch: number | undefined;
  #watch: Watch | undefined;

  constructor(options: ConsumerOptions, watch: (selector: Selector) => Watch) {
    this.#options = options;
    this.#startWatch = watch;
    this.#own = packCommon(options);
    this.#packed = this.#own;
    this.common = commonOf(this.#own);
    this.#watch = watch(options);
  }

  /** For the next exchange. */
  party(): Party {
    const { patterns, ordered, lease, maxInFlight } = this.#options;
    const [holder, common, epoch, quiet] = [this.#holder, this.#packed, this.#epoch, this.#watch?.quiet()];
    return { holder, patterns, ordered, lease, maxInFlight, common, epoch, quiet };
  }

  /** Takes in an answer. `records` are the signals at its positions. */
  result(answer: Exchanged, records: readonly LogRecord[]): ExchangeResult {
    const { lost, wakeIn, settledThrough, ended, paused, sought, standing } = answer;
    if (standing !== undefined) {
      this.#epoch = standing.epoch;
      if (standing.common !== this.#packed) this.#follow(standing.common);
      else this.#watch?.passed(standing.cursor);
    }
    const pasts = answer.pasts.length > 0 ? new Map(answer.pasts.map((past) => [past[0], past])) : undefined;
    const deliveries = records.map((record) => {
      const past = pasts?.get(record.position);
      return { record, attempts: past?.[1] ?? 0, crashes: past?.[2] ?? 0, failingFor: past?.[3] };
    });
    const common = this.#packed === this.#own ? undefined : this.common;
    return { deliveries, lost, wakeIn, settledThrough, ended, paused, sought, common };
  }

  leave(): void {
    this.#watch?.stop();
    this.#watch = undefined;
  }

  #follow(packed: string): void {
    this.#packed = packed;
    this.common = commonOf(packed);
    const old = this.#watch;
    if (old === undefined) return;
    this.#watch = this.#startWatch({ ...this.common, patterns: this.#options.patterns });
    old.stop();
    // The old watch has slept through whatever came for these options since the exchange.
    this.#options.wake();
  }
}
