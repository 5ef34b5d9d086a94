import type { PublishResult, Signal } from "@sig/core";
import type { StoreConnection } from "../store/store.js";
import { type Kept, Space } from "./space.js";
import type { Fired, Firing, Outlook, Place, Step, StoredSchedule, Timetable } from "./timetable.js";

type Append = StoreConnection["append"];

/** A signal that can no longer be cancelled, and waits for room in the log. */
interface Leaving extends Place {
  readonly signal: Signal;
  result?: PublishResult;
}

function stored({ name, version, value, due, signal }: Kept): StoredSchedule {
  return { name, version, value, due: Number(due), content: { position: 0, signal: signal as Signal } };
}

/** The timetable of a memory store, which all its connections share. */
export class MemoryTimetable {
  readonly #space = new Space();
  readonly #listeners = new Map<Timetable, (outlook: Outlook) => void>();
  readonly #leaving = new Set<Leaving>();
  /** How far fake timers have run ahead of the date. */
  #lead = 0;

  connect(append: Append): Timetable {
    const timetable: Timetable = {
      get: async (name) => {
        const record = this.#space.get(name);
        return record && stored(record);
      },
      upcoming: async (after, limit) => this.#space.upcoming(after, limit).map(stored),
      write: async (changes) => this.#told(changes.map((change) => this.#space.apply(change, this.#now()))),
      fire: (limit, recurring) => this.#fire(append, limit, recurring),
      advance: (steps) => this.#advance(append, steps),
      outlook: async () => this.#outlook(),
      listen: (tell) => {
        this.#listeners.set(timetable, tell);
        tell(this.#outlook());
      },
      reached: (time) => {
        this.#lead = Math.max(this.#lead, time - Date.now());
      },
    };
    return timetable;
  }

  disconnect(timetable: Timetable): void {
    this.#listeners.delete(timetable);
  }

  /** It is the date, and no steadier: after a wrong date has been put right, 02:30 must be 02:30 again. */
  #now(): number {
    return Date.now() + this.#lead;
  }

  #outlook(): Outlook {
    const now = this.#now();
    const { single, recurring, bySince } = this.#space;
    const [leaving] = this.#leaving;
    const due = Math.min(
      ...[leaving, single.first, recurring.first].map((one) => one?.due ?? Number.POSITIVE_INFINITY),
    );
    return { now, due: Number.isFinite(due) ? due : null, since: bySince.first?.since ?? null };
  }

  #told<Answer>(answer: Answer): Answer {
    const outlook = this.#outlook();
    for (const tell of this.#listeners.values()) tell(outlook);
    return answer;
  }

  async #fire(append: Append, limit: number, most: number): Promise<Firing> {
    const now = this.#now();
    const space = this.#space;
    if (this.#leaving.size === 0) {
      for (const { name, due, signal } of space.takeDue(now, limit)) {
        this.#leaving.add({ name, due: Number(due), signal: signal as Signal });
      }
    }
    const fired = await this.#leave(append, [...this.#leaving]);
    const recurring = new Set([
      ...space.recurring.page(undefined, most, ({ due }) => Number(due) <= now),
      ...space.bySince.page(undefined, most, ({ since }) => Number(since) > now),
    ]);
    return { fired, recurring: [...recurring].slice(0, most).map(stored), outlook: this.#outlook() };
  }

  async #advance(append: Append, steps: readonly Step[]): Promise<(PublishResult[] | undefined)[]> {
    const leaving = steps.map(({ name, version, value, due, since, runs }) => {
      const signal = this.#space.get(name)?.signal;
      if (!this.#space.apply({ name, ifVersion: version, value, due, since, signal }, 0).applied) return undefined;
      return runs.map((run): Leaving => ({ name, due: Date.parse(String(run.time)), signal: run }));
    });
    const all = leaving.flatMap((runs) => runs ?? []);
    for (const run of all) this.#leaving.add(run);
    await this.#leave(append, this.#told(all));
    return leaving.map((runs) => runs?.map(({ result }) => result as PublishResult));
  }

  /** One at a time, since the log may have room for no more. What fails to find any stays for the next firing. */
  async #leave(append: Append, signals: readonly Leaving[]): Promise<Fired[]> {
    const fired: Fired[] = [];
    for (const one of signals) {
      if (!this.#leaving.has(one)) continue;
      const answer = append([one.signal]);
      const [result] = answer instanceof Promise ? await answer : answer;
      if (!this.#leaving.delete(one)) continue;
      one.result = result as PublishResult;
      fired.push({ name: one.name, due: one.due, type: one.signal.type, ...one.result });
    }
    return fired;
  }
}
