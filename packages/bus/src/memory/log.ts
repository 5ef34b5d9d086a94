import type { Signal } from "@sig/core";
import { positionBefore, stamp } from "../log/stored-times.js";
import { Identities } from "./identities.js";
import { lastWhere } from "./search.js";

interface Older {
  readonly position: number;
  readonly signal: Signal;
  readonly storedAt: number;
}

/** The signals of the memory store: an unbroken run of the newest, and older ones that could not be removed in turn. */
export class Log {
  head = 0;
  // The run is two rings, with position `p` at `(p - 1) % capacity`. That leaves no object to collect for each signal.
  readonly #signals: (Signal | undefined)[] = [];
  readonly #storedAt: number[] = [];
  #runStart = 1;
  readonly #older: Older[] = [];
  /** Older ones up to this position may have been let go since they were last looked at. */
  #releasedThrough = 0;
  #lastStoredAt = 0;
  /** The last position of each stretch of the log but the newest. */
  readonly #stretchEnds: number[] = [];
  readonly #identities = new Identities((position) => this.at(position));
  readonly #capacity: number;
  readonly #needed: (position: number, signal: Signal) => boolean;

  constructor(capacity: number, needed: (position: number, signal: Signal) => boolean) {
    this.#capacity = capacity;
    this.#needed = needed;
  }

  /** The position of the signal with the same source and id, or 0. */
  find(signal: Signal): number {
    return this.#identities.find(signal);
  }

  /** There must be room. Returns its position. */
  add(signal: Signal): number {
    const index = this.head++ % this.#capacity;
    const now = Date.now();
    if (now !== this.#lastStoredAt) this.#tick(now);
    this.#signals[index] = signal;
    this.#storedAt[index] = this.#lastStoredAt;
    this.#identities.add(signal, this.head);
    return this.head;
  }

  /** The signal at a position up to the head, unless it has been removed. */
  at(position: number): Signal | undefined {
    if (position >= this.#runStart) return this.#signals[(position - 1) % this.#capacity];
    const older = this.#olderAbove(position - 1);
    return older?.position === position ? older.signal : undefined;
  }

  /** The first position above `after` that has a signal. It is above the head if there is none. */
  next(after: number): number {
    return after + 1 >= this.#runStart ? after + 1 : (this.#olderAbove(after)?.position ?? this.#runStart);
  }

  /** When the first signal from a position on was stored. There must be one. */
  storedAt(position: number): number {
    const older = this.#olderAbove(position - 1);
    return older?.storedAt ?? (this.#storedAt[(this.next(position - 1) - 1) % this.#capacity] as number);
  }

  /** A position that divides what was stored before a moment from the rest. */
  before(moment: number): number {
    const divisions = [...this.#stretchEnds, this.head].map((through, index) => {
      const after = this.#stretchEnds[index - 1] ?? 0;
      const stampFrom = (position: number): number | null =>
        this.next(position - 1) <= through ? this.storedAt(position) : null;
      const position = lastWhere(after, through, (one) => (stampFrom(one) ?? moment) < moment);
      return { after, through, position, next: stampFrom(position + 1) };
    });
    return positionBefore(divisions, Date.now());
  }

  /** A subscription may have stopped needing signals up to a position. */
  released(through: number): void {
    this.#releasedThrough = Math.max(this.#releasedThrough, through);
  }

  /** Removes the oldest signals that nothing needs until `count` more fit. Returns whether they do. */
  makeRoom(count: number): boolean {
    let excess = this.head - this.#runStart + 1 + this.#older.length + count - this.#capacity;
    if (excess > 0 && this.#releasedThrough > 0) excess -= this.#removeOlder();
    while (excess > 0 && this.#runStart <= this.head) {
      const position = this.#runStart++;
      const index = (position - 1) % this.#capacity;
      const signal = this.#signals[index] as Signal;
      this.#signals[index] = undefined;
      if (this.#needed(position, signal)) {
        this.#older.push({ position, signal, storedAt: this.#storedAt[index] as number });
      } else {
        this.#identities.remove(signal);
        excess--;
      }
    }
    this.#identities.tidy();
    return excess <= 0;
  }

  #tick(now: number): void {
    const { storedAt, stepsBack } = stamp(now, this.#lastStoredAt);
    this.#lastStoredAt = storedAt;
    if (stepsBack) this.#stretchEnds.push(this.head - 1);
  }

  #removeOlder(): number {
    const older = this.#older;
    const end = this.#countOlder(this.#releasedThrough);
    let kept = 0;
    for (let index = 0; index < end; index++) {
      const one = older[index] as Older;
      if (this.#needed(one.position, one.signal)) older[kept++] = one;
      else this.#identities.remove(one.signal);
    }
    older.splice(kept, end - kept);
    this.#releasedThrough = 0;
    return end - kept;
  }

  #olderAbove(position: number): Older | undefined {
    return this.#older.length === 0 ? undefined : this.#older[this.#countOlder(position)];
  }

  #countOlder(through: number): number {
    return lastWhere(0, this.#older.length, (count) => (this.#older[count - 1] as Older).position <= through);
  }
}
