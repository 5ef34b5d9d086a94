import { setTimeout as sleep } from "node:timers/promises";
import type { Outlook } from "@sig/bus/internal";
import type { Entries } from "./entries.js";
import type { Filed } from "./entry.js";

/** How many entries a process keeps in mind. Past that, it forgets the later half. */
const CAPACITY = 10_000;
/** With this many due, reading on can wait. So a crowd that is due at once passes through in one reading. */
const ENOUGH_DUE = 2000;
/** How long a call waits for a reading of all, which goes on without it. */
const PATIENCE = 50;
const AT_ONCE = Number.MIN_SAFE_INTEGER;

interface Sight {
  readonly seq: number;
  readonly name: string;
  /** When someone has to look at it. */
  readonly at: number;
  readonly recurs: boolean;
}

const sooner = (a: Sight, b: Sight): number => a.at - b.at || (a.name < b.name ? -1 : 1);

/**
 * What will be due soonest, as far as this process has read. JetStream cannot sort by time, and an index beside the
 * entries could not be changed in one step with them. So a process reads them all once, keeps the soonest few, follows
 * the new ones, and reads them all again before those few run out. What it keeps may have been removed since.
 */
export class Foresight {
  readonly #entries: Entries;
  readonly #sights = new Map<string, Sight>();
  /** Those from this time on may have been left out. */
  #horizon = Number.POSITIVE_INFINITY;
  #since: number | null = null;
  /** How far the new ones have been read. */
  #followed: number | undefined;
  /** What is left of a reading of all. */
  #unread = { after: 0, end: 0 };
  #following: Promise<void> = Promise.resolve();
  #reading: Promise<void> | undefined;

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  /** Takes in what was written before this call. Until all have been read, the outlook is that something is overdue. */
  async refresh(now: number): Promise<void> {
    const follow = (): Promise<void> => this.#follow(now);
    this.#following = this.#following.then(follow, follow);
    await this.#following;
    if (this.#isRead && this.#needsReading(now)) this.#startOver(this.#followed ?? 0);
    if (this.#isRead) return;
    this.#reading ??= this.#read(now).finally(() => {
      this.#reading = undefined;
    });
    await Promise.race([this.#reading, sleep(PATIENCE, undefined, { ref: false })]);
  }

  /** The sequence numbers of those that are due, soonest first. */
  due(now: number, recurs: boolean, limit: number): number[] {
    const due = this.#due(now).filter((sight) => sight.recurs === recurs);
    return due
      .sort(sooner)
      .slice(0, limit)
      .map(({ seq }) => seq);
  }

  /** This version of an entry has been dealt with, by whichever process. */
  forget(seqs: readonly number[]): void {
    const gone = new Set(seqs);
    for (const [name, { seq }] of this.#sights) if (gone.has(seq)) this.#sights.delete(name);
  }

  outlook(now: number): Outlook {
    let due = this.#isRead ? this.#horizon : AT_ONCE;
    for (const { at } of this.#sights.values()) due = Math.min(due, at);
    return { now, due: Number.isFinite(due) ? due : null, since: this.#since };
  }

  get #isRead(): boolean {
    return this.#unread.after >= this.#unread.end;
  }

  #due(now: number): Sight[] {
    return [...this.#sights.values()].filter(({ at }) => at <= now);
  }

  #needsReading(now: number): boolean {
    const runsOut = Number.isFinite(this.#horizon) && this.#sights.size < CAPACITY / 8;
    return runsOut || (this.#since !== null && this.#since > now);
  }

  #startOver(end: number): void {
    this.#unread = { after: 0, end };
    this.#horizon = Number.POSITIVE_INFINITY;
    this.#since = null;
  }

  async #follow(now: number): Promise<void> {
    const head = await this.#entries.head();
    // The first time, or the server has lost its newest messages.
    if (this.#followed === undefined || head < this.#followed) {
      this.#sights.clear();
      this.#startOver(head);
      this.#followed = head;
    }
    while (this.#followed < head) {
      const { entries, through } = await this.#entries.page(this.#followed, head);
      for (const entry of entries) this.#see(entry, now);
      this.#followed = through;
    }
  }

  async #read(now: number): Promise<void> {
    while (!this.#isRead && this.#due(now).length < ENOUGH_DUE) {
      const unread = this.#unread;
      const { entries, through } = await this.#entries.page(unread.after, unread.end);
      for (const entry of entries) this.#see(entry, now);
      unread.after = through;
    }
  }

  #see({ seq, name, due, since, unfinished }: Filed, now: number): void {
    if (seq < (this.#sights.get(name)?.seq ?? 0)) return;
    this.#sights.delete(name);
    const outOfTime = since !== undefined && since > now;
    if (since !== undefined && !outOfTime) this.#since = Math.max(this.#since ?? since, since);
    const at = outOfTime || unfinished !== undefined ? AT_ONCE : due;
    if (at < this.#horizon) this.#sights.set(name, { seq, name, at, recurs: since !== undefined });
    if (this.#sights.size <= CAPACITY) return;
    const later = [...this.#sights.values()].sort(sooner).slice(CAPACITY / 2);
    this.#horizon = later[0]?.at ?? this.#horizon;
    for (const sight of later) this.#sights.delete(sight.name);
  }
}
