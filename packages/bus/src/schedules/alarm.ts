import { MAX_DURATION } from "@sig/core/internal";
import type { Outlook } from "../records/timetable.js";
import { type Timer, timersAreFake } from "../timing/clock.js";

/** How often the date is looked at while something waits. A timer knows nothing of a date that is set, or of sleep. */
const RECHECK = 1000;

export function isDue({ now, due, since }: Outlook): boolean {
  return (due !== null && due <= now) || (since !== null && since > now);
}

/** Rings when a store should have something to fire. It does no I/O, and keeps no process alive. */
export class Alarm {
  readonly #ring: (reached?: number) => void;
  /** The store's clock, less this machine's. */
  #offset = 0;
  #due = Number.POSITIVE_INFINITY;
  #since = Number.NEGATIVE_INFINITY;
  #timer: Timer | undefined;

  /** `ring` gets the store's time if fake timers have come to it without moving the date. */
  constructor(ring: (reached?: number) => void) {
    this.#ring = ring;
  }

  get isDue(): boolean {
    return isDue({ now: Date.now() + this.#offset, due: this.#due, since: this.#since });
  }

  /** The store's clock showed `now` at some moment since the date `asked`. Returns whether that is news. */
  adjust(now: number, asked: number): boolean {
    const before = this.#offset;
    this.#offset = Math.max(Math.min(before, now - asked), now - Date.now());
    return this.#offset !== before;
  }

  /** It only ever rings sooner for this, since news may arrive out of order. Returns whether it will. */
  expect({ due, since }: Omit<Outlook, "now">): boolean {
    const sooner = (due !== null && due < this.#due) || (since !== null && since > this.#since);
    this.#due = Math.min(this.#due, due ?? this.#due);
    this.#since = Math.max(this.#since, since ?? this.#since);
    return sooner;
  }

  /** Forgets what it expected. */
  reset(): void {
    this.stop();
    this.#due = Number.POSITIVE_INFINITY;
    this.#since = Number.NEGATIVE_INFINITY;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** `atLeast` holds it back, even if something is due. */
  start(atLeast: number = 0): void {
    this.stop();
    if (this.#due === Number.POSITIVE_INFINITY) return;
    const [date, steady] = [Date.now(), performance.now()];
    const fake = timersAreFake();
    const left = this.isDue ? 0 : this.#due - date - this.#offset;
    const wait = Math.max(atLeast, Math.min(left, fake ? MAX_DURATION : RECHECK));
    this.#timer = setTimeout(() => {
      const passed = Math.max(Date.now() - date, performance.now() - steady);
      if (fake && passed < wait / 2) this.#ring(date + this.#offset + wait);
      else if (this.isDue) this.#ring();
      else this.start();
    }, wait);
    (this.#timer as { unref?: () => void }).unref?.();
  }
}
