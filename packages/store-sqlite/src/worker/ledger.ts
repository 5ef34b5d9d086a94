import {
  commonOf,
  type Dying,
  type Entry,
  type KeyRow,
  type Ledger,
  type Progress,
  packFailure,
  type Queued,
  type Scan,
  type Terms,
  type Waiting,
} from "@sig/bus/internal";
import type { ErrorData } from "@sig/bus/store";
import type { SubscriptionRow } from "../protocol.js";
import type { StoreFile } from "./file.js";
import { countThatFit, search } from "./search.js";
import type { Statements } from "./statements.js";

const json = JSON.stringify;

/** One subscription's rows, for the length of one operation. */
export class SqliteLedger implements Ledger {
  readonly clock: number = Date.now();
  readonly head: number;
  readonly terms: Terms;
  readonly common: string;
  readonly progress: SubscriptionRow;
  readonly #file: StoreFile;
  readonly #sql: Statements;
  readonly #id: number;
  /** Counted as rows come and go, so that `stats` costs the same whatever their number. */
  #deadLetters: number;

  constructor(file: StoreFile, row: SubscriptionRow) {
    this.head = file.opening.head;
    this.terms = { patterns: JSON.parse(row.patterns), ordered: row.ordered === 1 };
    this.common = row.common;
    this.progress = row;
    this.#file = file;
    this.#sql = file.sql;
    this.#id = row.id;
    this.#deadLetters = row.deadLetters;
  }

  scan(after: number, limit: number): Scan {
    const { recipient, topic, perKey } = commonOf(this.common);
    const { patterns } = this.progress;
    const found = search(this.#file, { after, through: this.head, patterns, limit, recipient, topic, by: perKey?.by });
    const { positions, sizes, keys, through } = found;
    return {
      entries: positions.map((position, at) => ({ position, size: sizes[at] ?? 0, logKey: keys[at] ?? null })),
      through,
    };
  }

  addWaiting(waiting: readonly Waiting[]): void {
    for (const { position, key, attempts, crashes, failedAt, circuit, probes, due } of waiting) {
      this.#sql.addWaiting.run(this.#id, position, key, attempts, crashes, failedAt, circuit, probes, due);
      if (circuit !== null) this.#sql.addRefused.run(this.#id, circuit, probes, position);
    }
  }

  firstDue(from: number): number | null {
    return this.#sql.firstDue.get(this.#id, from)?.value ?? null;
  }

  firstWaiting(): number | null {
    return this.#sql.firstWaiting.get(this.#id)?.value ?? null;
  }

  takeDue(from: number, through: number, limit: number): (Waiting & Entry)[] {
    const due = this.#sql.due.all(commonOf(this.common).perKey?.by ?? null, this.#id, from, through, limit);
    return this.#remove(due.slice(0, countThatFit(due.map(({ size }) => size))));
  }

  takeWaiting(positions: readonly number[]): Waiting[] {
    return this.#remove(this.#sql.waitingAt.all(this.#id, json(positions)));
  }

  keysWaiting(keys: readonly string[]): string[] {
    return this.#sql.keysWaiting.all(json(keys), this.#id).map(({ value }) => value);
  }

  unpark(keys: readonly string[], due: number): void {
    this.#sql.unpark.run(due, this.#id, this.#id, json(keys));
  }

  hasten(circuit: string, count: number, due: number): void {
    this.#sql.hasten.run(due, due, this.#id, this.#id, circuit, count);
  }

  enqueue(queued: readonly Queued[]): void {
    this.#sql.enqueue.run(this.#id, json(queued.map(({ position, key, history }) => [position, key, history])));
  }

  dequeue(wanted: readonly { key: string; again: boolean; count: number }[]): Queued[] {
    const { frontOfQueue } = this.#sql;
    const rows = wanted.flatMap(({ key, again, count }) => frontOfQueue.all(this.#id, key, Number(again), count));
    return this.takeQueued(rows.map(({ position }) => position));
  }

  takeQueued(which: readonly number[] | number): Queued[] {
    const positions =
      typeof which === "number" ? this.#sql.firstQueued.all(this.#id, which).map(({ position }) => position) : which;
    return this.#sql.takeQueued.all(this.#id, json(positions));
  }

  readKeys(keys: readonly string[], count: number): KeyRow[] {
    return this.#sql.namedKeys.all(json(keys), this.#id).concat(this.#sql.firstKeys.all(this.#id, count));
  }

  putKeys(rows: readonly KeyRow[]): void {
    for (const { key, due, turn, fresh, again, largest, fullAt } of rows) {
      this.#sql.putKey.run(this.#id, key, due, turn, fresh, again, largest, fullAt);
    }
  }

  removeKeys(keys?: readonly string[]): void {
    if (keys === undefined) this.#sql.removeAllKeys.run(this.#id);
    else this.#sql.removeKeys.run(this.#id, json(keys));
  }

  resetKeys(due: number, what: "buckets" | "counts"): void {
    (what === "buckets" ? this.#sql.resetBuckets : this.#sql.resetCounts).run(due, this.#id);
  }

  clear(): void {
    const { removeAllWaiting, removeAllRefused, removeAllQueued } = this.#sql;
    for (const remove of [removeAllWaiting, removeAllRefused, removeAllQueued]) remove.run(this.#id);
  }

  addDeadLetters(dying: readonly Dying[], replace: boolean): void {
    for (const { position, key, attempts, error } of dying) {
      if (replace) this.#deadLetters -= this.#sql.removeDeadLetterAt.run(position, this.#id).changes;
      this.#sql.addDeadLetter.run(this.#id, position, key, attempts, this.clock, json(error));
    }
    this.#deadLetters += dying.length;
  }

  removeDeadLetters(ids: readonly number[]): void {
    this.#deadLetters -= this.#sql.removeDeadLetters.run(json(ids)).changes;
  }

  setLastFailure(error: ErrorData): void {
    this.#sql.setLastFailure.run(packFailure(error, this.clock), this.#id);
  }

  /** Stores the subscription's own row, unless nothing in it has changed. */
  save(progress: Progress): void {
    if (progress === this.progress && this.#deadLetters === this.progress.deadLetters) return;
    const { cursor, waiting, retrying, leases, state } = progress;
    this.#sql.setProgress.run(cursor, waiting, retrying, leases, state, this.#deadLetters, this.#id);
  }

  #remove<Row extends Waiting>(rows: Row[]): Row[] {
    this.#sql.removeWaiting.run(this.#id, json(rows.map(({ position }) => position)));
    for (const { circuit, probes, position } of rows) {
      if (circuit !== null) this.#sql.removeRefused.run(this.#id, circuit, probes, position);
    }
    return rows;
  }
}
