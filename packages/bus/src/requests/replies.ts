import type { Signal } from "@sig/core";
import type { Matcher } from "../routing/matcher.js";
import { Outage } from "../runtime/outage.js";
import type { Runtime } from "../runtime/runtime.js";
import { after, type Timer } from "../timing/clock.js";
import { nextTurn } from "../timing/next-turn.js";

const PAGE = 500;
const RETRY_WAIT = 250;
/** How long the log is still watched after the last request, which saves starting again for the next. */
const LINGER = 1000;

/** A request that has been stored, and waits. */
export interface Asker {
  readonly id: string;
  readonly patterns: readonly string[];
  readonly matches: Matcher;
  /** Its reply is not at or below this position. */
  after: number;
  /** The first signal that answers it. */
  found(signal: Signal, position: number): void;
}

/** Reads the log for the replies to some requests. One read serves them all. */
export class Replies {
  readonly #runtime: Runtime;
  readonly #askers = new Set<Asker>();
  readonly #outage: Outage;
  readonly #caughtUp: (() => void) | undefined;
  #unwatch: (() => void) | undefined;
  #behind = false;
  #reading = false;
  #retryTimer: Timer | undefined;
  #lingerTimer: Timer | undefined;

  /** With `caughtUp`, it reads only as far as the log goes, and then calls that. */
  constructor(runtime: Runtime, caughtUp?: () => void) {
    this.#runtime = runtime;
    this.#outage = new Outage(runtime.events);
    this.#caughtUp = caughtUp;
  }

  add(asker: Asker): void {
    this.#askers.add(asker);
    clearTimeout(this.#lingerTimer);
    if (this.#caughtUp === undefined) this.#unwatch ??= this.#runtime.connection.watch(this.#wake);
    this.#wake();
  }

  delete(asker: Asker): void {
    if (!this.#askers.delete(asker) || this.#askers.size > 0 || this.#unwatch === undefined) return;
    this.#lingerTimer = after(LINGER, () => this.stop());
    this.#lingerTimer.unref?.();
  }

  stop(): void {
    this.#askers.clear();
    this.#unwatch?.();
    this.#unwatch = undefined;
    clearTimeout(this.#lingerTimer);
    clearTimeout(this.#retryTimer);
    this.#retryTimer = undefined;
  }

  readonly #wake = (): void => {
    this.#behind = true;
    if (this.#reading || this.#retryTimer !== undefined || this.#askers.size === 0) return;
    this.#reading = true;
    nextTurn(() => void this.#read());
  };

  async #read(): Promise<void> {
    try {
      while (this.#behind && this.#askers.size > 0) await this.#readPage();
      this.#outage.over();
      if (this.#askers.size > 0) this.#caughtUp?.();
    } catch (error) {
      if (this.#askers.size > 0) this.#retryAfter(error);
    }
    this.#reading = false;
  }

  #retryAfter(error: unknown): void {
    this.#outage.failed(error);
    this.#retryTimer = after(RETRY_WAIT, () => {
      this.#retryTimer = undefined;
      this.#wake();
    });
  }

  /** From where the hindmost stands. One that comes meanwhile has a page of its own, so no reply is too quick for it. */
  async #readPage(): Promise<void> {
    this.#behind = false;
    const asking = [...this.#askers];
    const byId = new Map<string | undefined, Asker[]>();
    for (const one of asking) byId.set(one.id, [...(byId.get(one.id) ?? []), one]);
    const from = asking.reduce((lowest, one) => Math.min(lowest, one.after), Number.POSITIVE_INFINITY);
    const patterns = [...new Set(asking.flatMap((one) => one.patterns))];
    const page = await this.#runtime.connection.read({ after: from, patterns, limit: PAGE });
    for (const { position, signal } of page.records) {
      if (signal === undefined) continue;
      for (const one of byId.get(signal.causationid) ?? []) {
        if (position > one.after && this.#askers.has(one) && one.matches(signal.type)) one.found(signal, position);
      }
    }
    for (const one of asking) one.after = Math.max(one.after, page.through);
    if (!page.done) this.#behind = true;
  }
}
