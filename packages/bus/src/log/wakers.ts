import { type Label, type Selector, Selectors } from "./selectors.js";

/** One consumer's watch on the log. */
export interface Watch {
  /** Positions among which it is known to want nothing. */
  quiet(): { readonly after: number; readonly through: number } | undefined;
  /** Its subscription's cursor has come this far. */
  passed(cursor: number): void;
  stop(): void;
}

interface Sleeper {
  readonly wake: (changed?: boolean) => void;
  /** Nothing above this that has been heard of is for it. */
  wantedThrough: number;
  /** It wants nothing from the first up to the second, which is infinity until something has come for it. */
  quietAfter: number;
  quietThrough: number;
}

/**
 * A consumer that has had nothing is woken once in this many signals, or a hundred for each consumer if that is more.
 * Its exchange only moves its cursor, with no scan, so that its next start has little to search.
 */
const ROUND = 10_000;

/** The watchers and consumers of a store. A signal wakes only the consumers that want it. */
export class Wakers {
  readonly #watchers = new Set<{ readonly wake: () => void }>();
  readonly #sleepers = new Set<Sleeper>();
  readonly #selectors = new Selectors<Sleeper>();
  /** Every append up to here has been heard of. */
  #heard = 0;
  #roundBegan = 0;

  get size(): number {
    return this.#watchers.size + this.#sleepers.size;
  }

  /** Every append wakes it. Returns the remover. */
  add(wake: () => void): () => void {
    const watcher = { wake };
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  watch(wake: (changed?: boolean) => void, selector: Selector): Watch {
    const sleeper: Sleeper = { wake, wantedThrough: this.#heard, quietAfter: 0, quietThrough: 0 };
    const remove = this.#selectors.add(selector, sleeper);
    this.#sleepers.add(sleeper);
    return {
      quiet: () => {
        const through = Math.min(sleeper.quietThrough, this.#heard);
        return through > sleeper.quietAfter ? { after: sleeper.quietAfter, through } : undefined;
      },
      passed: (cursor) => {
        if (cursor < sleeper.wantedThrough) return;
        sleeper.quietAfter = cursor;
        sleeper.quietThrough = Number.POSITIVE_INFINITY;
      },
      stop: () => {
        if (this.#sleepers.delete(sleeper)) remove();
      },
    };
  }

  /**
   * The positions above `after` and up to `head` have signals with these labels, or with any if there is no list. It may
   * be told more than once, and out of order.
   */
  appended(after: number, head: number, labels: readonly Label[] | undefined): void {
    if (this.#sleepers.size > 0) this.#wakeFor(after, head, labels);
    if (after <= this.#heard && head > this.#heard) this.#heard = head;
    for (const { wake } of this.#watchers) wake();
    if (this.#heard - this.#roundBegan < Math.max(ROUND, 100 * this.#sleepers.size)) return;
    for (const { wake, wantedThrough } of this.#sleepers) if (wantedThrough <= this.#roundBegan) wake();
    this.#roundBegan = this.#heard;
  }

  /** The log stands at `head`, and nothing that was heard of it before can be trusted. Anything may have changed. */
  restart(head: number): void {
    this.#heard = head;
    this.#roundBegan = head;
    for (const sleeper of this.#sleepers) Object.assign(sleeper, { wantedThrough: head, quietThrough: 0 });
    this.wakeAll();
  }

  /** A subscription has been changed from outside. */
  wakeAll(): void {
    for (const { wake } of this.#watchers) wake();
    for (const { wake } of this.#sleepers) wake(true);
  }

  #wakeFor(after: number, head: number, labels: readonly Label[] | undefined): void {
    const rouse = (sleeper: Sleeper): boolean => {
      sleeper.quietThrough = Math.min(sleeper.quietThrough, after);
      sleeper.wantedThrough = Math.max(sleeper.wantedThrough, head);
      sleeper.wake();
      return false;
    };
    if (labels === undefined) for (const sleeper of this.#sleepers) rouse(sleeper);
    let last: Label | undefined;
    for (const label of labels ?? []) {
      const same = last?.type === label.type && last.recipient === label.recipient && last.topic === label.topic;
      if (!same) this.#selectors.some(label, rouse);
      last = label;
    }
  }
}
