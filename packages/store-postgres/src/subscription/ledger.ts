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
  type Unsettled,
  type Waiting,
} from "@sig/bus/internal";
import type { ErrorData } from "@sig/bus/store";
import type { Session } from "../database/session.js";
import type { Selection } from "../log/selection.js";
import * as deadLetters from "../sql/dead-letters.js";
import type { Scanned } from "../sql/log.js";
import type { Names } from "../sql/names.js";
import * as queues from "../sql/queues.js";
import * as subscriptions from "../sql/subscriptions.js";
import * as waiting from "../sql/waiting.js";

/** A locked subscription's tables. A write takes no round trip of its own: it goes with the next read, or the commit. */
export class PostgresLedger implements Ledger {
  readonly clock: number;
  readonly head: number;
  readonly terms: Terms;
  readonly common: string;
  readonly progress: Progress;
  readonly #session: Session;
  readonly #names: Names;
  readonly #id: number;
  readonly #selection: Selection;
  readonly #scanned: Scanned;
  #deadLetters = 0;
  /** Undefined when only the server can tell. Knowing it saves a round trip in each exchange while a retry waits. */
  #firstDue: number | null | undefined;

  constructor(session: Session, names: Names, locked: subscriptions.Locked, selection: Selection) {
    const { patterns, ordered, cursor, waiting, retrying, leases, state } = locked;
    this.clock = locked.clock;
    this.head = locked.scanned.head;
    this.terms = { patterns, ordered };
    this.common = locked.common;
    this.progress = { cursor, waiting, retrying, leases, state };
    this.#session = session;
    this.#names = names;
    this.#id = locked.id;
    this.#firstDue = locked.firstDue;
    this.#selection = selection;
    this.#scanned = locked.scanned;
  }

  /** That one scan came back with the lock. */
  scan(_after: number, limit: number): Scan {
    return this.#selection.pick(this.#scanned, limit, Number.POSITIVE_INFINITY);
  }

  addWaiting(added: readonly Waiting[]): void {
    for (const { due } of added) {
      if (due !== null && this.#firstDue !== undefined) this.#firstDue = Math.min(due, this.#firstDue ?? due);
    }
    this.#session.defer(waiting.add(this.#names, this.#id, added));
  }

  async firstDue(from: number): Promise<number | null> {
    if (this.#firstDue === undefined) this.#firstDue = await this.#askFirstDue(0);
    return this.#firstDue === null || this.#firstDue >= from ? this.#firstDue : this.#askFirstDue(from);
  }

  async firstWaiting(): Promise<number | null> {
    return (await this.#session.one(waiting.first(this.#names, this.#id))).first;
  }

  takeDue(from: number, through: number, limit: number): Promise<readonly (Unsettled & Entry)[]> {
    this.#firstDue = undefined;
    const by = commonOf(this.common).perKey?.by ?? null;
    return this.#session.all(waiting.takeDue(this.#names, this.#id, { from, through, limit, by }));
  }

  takeWaiting(positions: readonly number[]): Promise<readonly Waiting[]> {
    this.#firstDue = undefined;
    return this.#session.all(waiting.take(this.#names, this.#id, positions));
  }

  async keysWaiting(keys: readonly string[]): Promise<readonly string[]> {
    return (await this.#session.all(waiting.keysWaiting(this.#names, this.#id, keys))).map(({ key }) => key);
  }

  unpark(keys: readonly string[], due: number): void {
    this.#firstDue = undefined;
    this.#session.defer(waiting.unpark(this.#names, this.#id, keys, due));
  }

  hasten(circuit: string, count: number, due: number): void {
    this.#firstDue = undefined;
    this.#session.defer(waiting.hasten(this.#names, this.#id, circuit, count, due));
  }

  enqueue(queued: readonly Queued[]): void {
    this.#session.defer(queues.enqueue(this.#names, this.#id, queued));
  }

  dequeue(wanted: readonly { key: string; again: boolean; count: number }[]): Promise<readonly Queued[]> {
    return this.#session.all(queues.dequeue(this.#names, this.#id, wanted));
  }

  takeQueued(which: readonly number[] | number): Promise<readonly Queued[]> {
    return this.#session.all(queues.take(this.#names, this.#id, which));
  }

  async readKeys(keys: readonly string[], count: number): Promise<readonly KeyRow[]> {
    return (await this.#session.one(queues.readKeys(this.#names, this.#id, keys, count))).rows;
  }

  putKeys(rows: readonly KeyRow[]): void {
    this.#session.defer(queues.putKeys(this.#names, this.#id, rows));
  }

  removeKeys(keys?: readonly string[]): void {
    this.#session.defer(queues.removeKeys(this.#names, this.#id, keys));
  }

  resetKeys(due: number, what: "buckets" | "counts"): void {
    this.#session.defer(queues.resetKeys(this.#names, this.#id, due, what));
  }

  clear(): void {
    this.#firstDue = null;
    this.#session.defer(waiting.clear(this.#names, this.#id));
  }

  async addDeadLetters(dying: readonly Dying[], replace: boolean): Promise<void> {
    const positions = dying.map(({ position }) => position);
    const old = replace ? await this.#session.all(deadLetters.removeAt(this.#names, this.#id, positions)) : [];
    this.#deadLetters += dying.length - old.length;
    this.#session.defer(deadLetters.add(this.#names, this.#id, dying));
  }

  /** Removes and returns the oldest dead letters, up to the id `through`. */
  async takeDeadLetters(
    ids: readonly number[] | undefined,
    through: number,
    limit: number,
  ): Promise<Pick<Unsettled, "position" | "key">[]> {
    const dead = await this.#session.all(deadLetters.take(this.#names, this.#id, ids, through, limit));
    this.#deadLetters -= dead.length;
    return dead;
  }

  setLastFailure(error: ErrorData): void {
    this.#session.defer(subscriptions.setLastFailure(this.#names, this.#id, packFailure(error, this.clock)));
  }

  /** What to write to the subscription's row: nothing, if nothing in it has changed. */
  changes(progress: Progress): subscriptions.Saved[] {
    if (progress === this.progress && this.#deadLetters === 0) return [];
    return [{ id: this.#id, ...progress, deadLetters: this.#deadLetters }];
  }

  async #askFirstDue(from: number): Promise<number | null> {
    return (await this.#session.one(waiting.firstDue(this.#names, this.#id, from))).first;
  }
}
