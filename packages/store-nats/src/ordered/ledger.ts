import {
  type Dying,
  type KeyRow,
  type Ledger,
  type Progress,
  type Scan,
  stateOf,
  type Terms,
  timeOf,
} from "@sig/bus/internal";
import type { SubscriptionRecord } from "../subscription/record.js";
import type { Lookahead } from "./lookahead.js";
import { countRetrying, countWaiting, type OrderedState, type RedrivenState } from "./state.js";
import { WaitingRoom } from "./waiting.js";

/** Processes read the server's clock a little differently. A step back by less than this is not the clock's. */
const JITTER = 1000;

export type OrderedRecord = SubscriptionRecord & { readonly state: OrderedState };

export function isOrdered(record: SubscriptionRecord): record is OrderedRecord {
  return record.state !== undefined;
}

/** Lets the bus's own policy work on a stored record, in memory. Nothing is written until it has finished. */
export class StateLedger extends WaitingRoom implements Ledger {
  readonly clock: number;
  readonly head: number;
  readonly terms: Terms;
  readonly common: string;
  progress: Progress;
  /** For the caller to store. */
  readonly dying: Dying[] = [];
  readonly #record: OrderedRecord;
  readonly #lookahead: Lookahead;
  readonly #tokens: Map<string, number>;

  constructor(record: OrderedRecord, lookahead: Lookahead, clock: number, head: number) {
    super(record.state, lookahead);
    const { state, accounts, paused = false, seeks = 0, common = "{}" } = record;
    const marks = { ...stateOf({ state: "{}" }), ...accounts?.marks };
    const behind = marks.seen - marks.skew - clock;
    this.clock = behind > 0 && behind < JITTER ? clock + behind : clock;
    this.head = head;
    this.terms = record;
    this.common = common;
    this.#record = record;
    this.#lookahead = lookahead;
    this.#tokens = new Map(accounts?.tokens.filter(([, fullAt]) => fullAt > timeOf(marks, this.clock)));
    this.progress = {
      cursor: state.cursor,
      leases: state.leases,
      waiting: countWaiting(state),
      retrying: countRetrying(state),
      state: JSON.stringify({ ...marks, paused, epoch: seeks, keys: this.#tokens.size }),
    };
  }

  /** The record to store. */
  close(progress: Progress, redriven?: RedrivenState): OrderedRecord {
    const { cursor, leases } = progress;
    const { seen, skew, turn, fullAt } = stateOf(progress);
    return {
      ...this.#record,
      state: { ...this.#record.state, cursor, leases, ...this.state, ...redriven },
      accounts: { marks: { seen, skew, turn, fullAt }, tokens: [...this.#tokens] },
    };
  }

  /** An ordered exchange asks for at least a page, and stops where it has enough. */
  scan(after: number): Promise<Scan> {
    return this.#lookahead.scan(after, this.head);
  }

  addDeadLetters(dying: readonly Dying[]): void {
    this.dying.push(...dying);
  }

  /** It has a key of its own in the bucket, which the consumer writes. */
  setLastFailure(): void {}

  // In an ordered subscription, a key's row has only its tokens, and nothing is ever queued.

  readKeys(keys: readonly string[]): KeyRow[] {
    return keys.flatMap((key) => {
      const fullAt = this.#tokens.get(key);
      return fullAt === undefined ? [] : { key, fullAt, due: null, turn: 0, fresh: 0, again: 0, largest: 0 };
    });
  }

  putKeys(rows: readonly KeyRow[]): void {
    for (const { key, fullAt } of rows) this.#tokens.set(key, fullAt);
  }

  removeKeys(keys: readonly string[] = [...this.#tokens.keys()]): void {
    for (const key of keys) this.#tokens.delete(key);
  }

  resetKeys(_due: number, what: "buckets" | "counts"): void {
    if (what === "buckets") this.removeKeys();
  }

  enqueue(): never {
    throw new Error("an ordered subscription queues nothing");
  }

  dequeue(): never[] {
    return [];
  }

  takeQueued(): never[] {
    return [];
  }
}
