import { type Label, type Outlook, type Selector, UNKNOWN_ADDRESS, Wakers, type Watch } from "@sig/bus/internal";
import { SigError } from "@sig/core";
import type { BackgroundJob } from "../database/background.js";
import type { Database } from "../database/database.js";
import { look } from "../log/outbox.js";
import { Labeller } from "./labeller.js";
import { type Appended, listen } from "./notifications.js";

/** The wait between polls doubles from the first of these to the second, and starts again when a poll brings news. */
const BUSY_POLL = 4;
const IDLE_POLL = 500;

const onStandby = (): SigError =>
  new SigError(
    "store_failed",
    "the server is read-only, as a standby is: check that the address leads to the primary",
    {
      retryable: true,
      details: { store: "postgres", reason: "25006" },
    },
  );

/** To wake this many for nothing costs less than finding out which of them to wake. */
const FEW = 4;

/**
 * Wakes a connection's watchers and consumers, and relays the outbox. One poll serves them all, and is the guarantee.
 * Notifications only save the wait for it.
 */
export class Monitor {
  /** Hears from each poll when a schedule will be due. */
  onOutlook: ((outlook: Outlook) => void) | undefined;
  readonly #database: Database;
  readonly #wakers = new Wakers();
  readonly #removers = new Set<() => void>();
  readonly #job: BackgroundJob;
  readonly #secureStragglers: () => Promise<void>;
  /** The consumers that select by an address. */
  readonly #addressed = new Set<Watch>();
  readonly #labeller: Labeller;
  /** Everyone has been woken for the signals up to here. */
  #seen: number | null = null;
  /** As the last poll found it. `null` after one that failed. */
  #revision: string | null | undefined;
  #listening: AbortController | undefined;
  #writesOutbox = false;
  #knewPrimary = false;
  #timer: NodeJS.Timeout | undefined;
  #polling = false;
  #wait = BUSY_POLL;

  constructor(database: Database, secureStragglers: () => Promise<void>) {
    this.#database = database;
    this.#job = database.background("watching the log and relaying the outbox");
    this.#secureStragglers = secureStragglers;
    this.#labeller = new Labeller(
      database,
      () => this.#seen ?? 0,
      (...news) => this.#wake(...news),
    );
    database.abortSignal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      for (const remove of this.#removers) remove();
    });
  }

  /** Names the server and its run, as far as the last poll knows. */
  get server(): string | null {
    return this.#revision ?? null;
  }

  /** Returns the remover. Until every waker is removed, the process stays alive. */
  add(wake: () => void): () => void {
    return this.#keep(this.#wakers.add(wake));
  }

  /** As `add`, for a consumer. The addresses are in the form that the tables have. */
  watch(wake: (changed?: boolean) => void, selector: Selector): Watch {
    const watch = this.#wakers.watch(wake, selector);
    if (selector.recipient !== undefined || selector.topic !== undefined) this.#addressed.add(watch);
    const stop = this.#keep(() => {
      this.#addressed.delete(watch);
      watch.stop();
    });
    return { ...watch, stop };
  }

  #keep(removeWaker: () => void): () => void {
    if (this.#database.abortSignal.aborted) return removeWaker;
    const remove = (): void => {
      removeWaker();
      this.#removers.delete(remove);
      if (this.#wakers.size > 0) return;
      this.#listening?.abort();
      this.#listening = undefined;
      this.#timer?.unref();
    };
    this.#removers.add(remove);
    if (this.#listening === undefined) {
      this.#listening = new AbortController();
      void listen(this.#database, (appended) => this.#hear(appended), this.#listening.signal);
      this.#hurry();
    }
    return remove;
  }

  /**
   * The signals above `after` and up to `head` are in the log. It may be told more than once, and out of order. Of the
   * signals it may be told all that a `Label` has, only their types, or nothing.
   */
  appended(after: number, head: number, signals: readonly Label[] | readonly string[] | undefined): void {
    const known = signals?.map((one) => (typeof one === "string" ? { type: one, recipient: UNKNOWN_ADDRESS } : one));
    const unaddressed = this.#addressed.size > 0 && typeof signals?.[0] !== "object";
    const vague = unaddressed || (signals === undefined && this.#wakers.size > FEW);
    if (vague && this.#seen !== null) void this.#labeller.through(head);
    else this.#wake(after, head, known);
  }

  #wake(after: number, head: number, labels: readonly Label[] | undefined): void {
    if (this.#seen !== null && after <= this.#seen) {
      if (head <= this.#seen) return;
      this.#seen = head;
    }
    this.#wakers.appended(after, head, labels);
  }

  wakeAll(): void {
    this.#wakers.wakeAll();
  }

  /** A transaction has written to the outbox, and will probably commit in a moment. */
  expectOutbox(): void {
    this.#writesOutbox = true;
    this.#hurry();
  }

  #hear(appended: Appended | undefined): void {
    if (appended === undefined) this.#hurry();
    else this.appended(appended.after, appended.head, appended.types ?? undefined);
  }

  #hurry(): void {
    if (this.#wait === BUSY_POLL && this.#timer !== undefined) return;
    this.#wait = BUSY_POLL;
    if (!this.#polling) this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#database.abortSignal.aborted || (this.#wakers.size === 0 && !this.#writesOutbox)) return;
    this.#timer = setTimeout(() => this.#poll(), this.#wait);
    if (this.#wakers.size === 0) this.#timer.unref();
  }

  async #poll(): Promise<void> {
    this.#timer = undefined;
    this.#polling = true;
    this.#wait = Math.min(2 * this.#wait, IDLE_POLL);
    const from = this.#seen;
    try {
      const { head, types, revision, outlook, unconfirmed, readOnly } = await look(this.#database, from);
      this.#knewPrimary ||= !readOnly;
      // A bus that has only ever read from a standby is where it was meant to be.
      if (readOnly && (this.#knewPrimary || this.#writesOutbox)) this.#job.failed(onStandby());
      else this.#job.succeeded();
      // While the head moves, publishers are at work, and will secure what is above it.
      if (unconfirmed && head === from) void this.#secureStragglers().then(() => this.#hurry());
      this.onOutlook?.(outlook);
      if (from === null || head < from || revision !== this.#revision) {
        this.#seen = head;
        this.#revision = revision;
        this.#wakers.restart(head);
      } else if (head > (this.#seen ?? from)) {
        this.#wait = BUSY_POLL;
        this.appended(from, head, types ?? undefined);
      }
    } catch (error) {
      // A store that cannot be opened fails every call, so that needs no report.
      if (this.#database.isOpen) this.#job.failed(error);
      // Once, so that the consumers meet the failure themselves and the bus reports it.
      if (this.#revision !== null) this.wakeAll();
      this.#revision = null;
    }
    this.#polling = false;
    this.#schedule();
  }
}
