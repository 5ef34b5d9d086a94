import type { Signal } from "@sig/core";
import type { KeyCount } from "../backlog/tally.js";
import { isAddressed } from "../handling/selection.js";
import type { Dying, Entry, KeyRow, Ledger, Progress, Queued, Scan, Waiting } from "../ledger/ledger.js";
import { startingAt } from "../ledger/state.js";
import { packFailure } from "../ledger/stats.js";
import { commonOf, type Terms } from "../ledger/terms.js";
import { createMatcher } from "../routing/matcher.js";
import type { ErrorData } from "../store/dead-letter.js";
import { orderKey } from "../store/order-key.js";
import type { Log } from "./log.js";
import { KeyRows, Queues } from "./queues.js";
import { WaitingRoom } from "./waiting.js";

/** A dead letter in the memory store. */
export interface Dead extends Dying {
  readonly id: number;
  readonly failedAt: number;
}

/** One subscription's tables in the memory store. Nothing is encoded here, so no signal has a size. */
export class MemoryLedger implements Ledger {
  clock = 0;
  head = 0;
  terms: Terms = { patterns: [], ordered: false };
  common = "{}";
  progress: Progress;
  lastFailure: string | null = null;
  /** Whether the patterns and the addresses take a signal. */
  selects: (signal: Signal) => boolean = () => false;
  /** By position, in the order of their ids. */
  readonly dead: Map<number, Dead> = new Map();
  /** Signals that a transaction has taken from one place and not yet put in another. */
  readonly moving: Set<number> = new Set();
  readonly #log: Log;
  readonly #nextDeadId: () => number;
  #by: "recipient" | "topic" | undefined;
  #waiting = new WaitingRoom();
  #queues = new Queues();
  #keys = new KeyRows();

  constructor(log: Log, nextDeadId: () => number, after: number) {
    this.#log = log;
    this.#nextDeadId = nextDeadId;
    this.progress = startingAt(after);
  }

  arrange(terms: Terms, packed: string): void {
    const common = commonOf(packed);
    const matches = createMatcher(terms.patterns);
    this.terms = terms;
    this.common = packed;
    this.selects = (signal) => isAddressed(common, signal) && matches(signal.type);
    this.#by = common.perKey?.by;
  }

  /** Whether a signal is in one of the tables. */
  has(position: number): boolean {
    return this.isWaiting(position) || this.isQueued(position) || this.dead.has(position) || this.moving.has(position);
  }

  isWaiting(position: number): boolean {
    return this.#waiting.byPosition.has(position);
  }

  isQueued(position: number): boolean {
    return this.#queues.byPosition.has(position);
  }

  keyCounts(limit: number): KeyCount[] {
    const counts: KeyCount[] = [];
    for (const { key, fresh, again } of this.#keys.byKey.values()) {
      if (counts.push({ key, count: fresh + again }) === limit) break;
    }
    return counts;
  }

  scan(after: number, limit: number): Scan {
    const entries: Entry[] = [];
    for (let position = this.#log.next(after); position <= this.head; position = this.#log.next(position)) {
      const signal = this.#log.at(position) as Signal;
      if (!this.selects(signal)) continue;
      entries.push({ position, size: 0, logKey: this.#keyOf(signal) });
      if (entries.length === limit) return { entries, through: position };
    }
    return { entries, through: this.head };
  }

  addWaiting(waiting: readonly Waiting[]): void {
    for (const one of waiting) this.#waiting.add(one);
  }

  firstDue(from: number): number | null {
    return this.#waiting.firstDue(from)?.due ?? null;
  }

  firstWaiting(): number | null {
    const firsts = [this.#waiting.inOrder.first, this.#queues.inOrder.first].flatMap((one) => one?.position ?? []);
    return firsts.length === 0 ? null : Math.min(...firsts);
  }

  takeDue(from: number, through: number, limit: number): (Waiting & Entry)[] {
    const taken: (Waiting & Entry)[] = [];
    for (let one = this.#waiting.firstDue(from); one !== undefined; one = this.#waiting.firstDue(from)) {
      if (taken.length === limit || (one.due ?? 0) > through) break;
      this.#take(this.#waiting, [one]);
      const signal = this.#log.at(one.position);
      taken.push({ ...one, size: 0, logKey: signal === undefined ? null : this.#keyOf(signal) });
    }
    return taken;
  }

  takeWaiting(positions: readonly number[]): Waiting[] {
    const found = positions.flatMap((position) => this.#waiting.byPosition.get(position) ?? []);
    return this.#take(this.#waiting, found);
  }

  keysWaiting(keys: readonly string[]): string[] {
    return keys.filter((key) => this.#waiting.byKey.first(key) !== undefined);
  }

  unpark(keys: readonly string[], due: number): void {
    for (const next of keys.flatMap((key) => this.#waiting.byKey.first(key) ?? [])) this.#waiting.setDue(next, due);
  }

  hasten(circuit: string, count: number, due: number): void {
    for (const one of this.#waiting.byCircuit.front(circuit, count)) {
      if (one.due !== null && one.due > due) this.#waiting.setDue(one, due);
    }
  }

  enqueue(queued: readonly Queued[]): void {
    for (const one of queued) this.#queues.add(one);
  }

  dequeue(wanted: readonly { key: string; again: boolean; count: number }[]): Queued[] {
    const queues = this.#queues;
    const found = wanted.flatMap(({ key, again, count }) => (again ? queues.again : queues.fresh).front(key, count));
    return this.#take(queues, found);
  }

  takeQueued(positions: readonly number[] | number): Queued[] {
    const queues = this.#queues;
    if (typeof positions === "number") return this.#take(queues, queues.inOrder.front(positions));
    const found = positions.flatMap((position) => queues.byPosition.get(position) ?? []);
    return this.#take(queues, found);
  }

  readKeys(keys: readonly string[], count: number): KeyRow[] {
    return keys.flatMap((key) => this.#keys.byKey.get(key) ?? []).concat(this.#keys.inLine.front(count));
  }

  putKeys(rows: readonly KeyRow[]): void {
    for (const row of rows) this.#keys.put(row);
  }

  removeKeys(keys?: readonly string[]): void {
    if (keys === undefined) this.#keys = new KeyRows();
    for (const key of keys ?? []) this.#keys.delete(key);
  }

  resetKeys(due: number, what: "buckets" | "counts"): void {
    const reset = what === "buckets" ? { due, fullAt: 0 } : { due, fresh: 0, again: 0 };
    this.putKeys([...this.#keys.byKey.values()].map((row) => ({ ...row, ...reset })));
  }

  clear(): void {
    this.#waiting = new WaitingRoom();
    this.#queues = new Queues();
  }

  addDeadLetters(dying: readonly Dying[]): void {
    for (const one of dying) {
      this.dead.delete(one.position);
      this.dead.set(one.position, { ...one, id: this.#nextDeadId(), failedAt: Date.now() });
    }
  }

  setLastFailure(error: ErrorData): void {
    this.lastFailure = packFailure(error, Date.now());
  }

  #keyOf(signal: Signal): string | null {
    return this.#by === undefined ? orderKey(signal) : (signal[this.#by] ?? null);
  }

  #take<Row extends { readonly position: number }>(table: { delete(row: Row): void }, rows: Row[]): Row[] {
    for (const row of rows) {
      table.delete(row);
      this.moving.add(row.position);
    }
    return rows;
  }
}
