import type { Matcher } from "../routing/matcher.js";

const LATER = 250;

interface Waker {
  readonly wake: () => void;
  readonly matches: Matcher | undefined;
}

/** The watchers and consumers of a store. It saves waking a hundred subscriptions for a signal that one of them wants. */
export class Wakers {
  readonly #wakers = new Set<Waker>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  get size(): number {
    return this.#wakers.size;
  }

  /** With no matcher, every append wakes it. Returns the remover. */
  add(wake: () => void, matches?: Matcher): () => void {
    const waker = { wake, matches };
    this.#wakers.add(waker);
    return () => {
      this.#wakers.delete(waker);
      if (this.#wakers.size > 0) return;
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  /** Wakes those that want one of these. The others only have a cursor to move, which can wait. */
  appended(signals: readonly { readonly type: string }[]): void {
    for (const { wake, matches } of this.#wakers) {
      if (matches === undefined || signals.some((signal) => matches(signal.type))) wake();
      else this.wakeLater();
    }
  }

  wakeAll(): void {
    for (const { wake } of this.#wakers) wake();
  }

  /** Wakes them all in a moment, once, however often it is called meanwhile. */
  wakeLater(): void {
    if (this.#wakers.size === 0) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.wakeAll();
    }, LATER);
  }
}
