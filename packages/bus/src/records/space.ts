import type { Signal } from "@sig/core";
import type { Change, NamedRecord, Written } from "./records.js";
import { SortedList } from "./sorted-list.js";

/** A record in memory. */
export interface Kept extends NamedRecord {
  readonly since: number | undefined;
  readonly signal: Signal | undefined;
}

type Placed = Pick<NamedRecord, "due" | "name">;

const sooner = (a: Placed, b: Placed): boolean => (a.due === b.due ? a.name < b.name : Number(a.due) < Number(b.due));
const later = (a: Kept, b: Kept): boolean =>
  a.since === b.since ? a.name < b.name : Number(a.since) > Number(b.since);

/** One space of the memory store's records, in each order that they are asked for. */
export class Space {
  readonly byName: SortedList<{ readonly name: string }, Kept> = new SortedList((a, b) => a.name < b.name);
  /** Those that have a due time and do not recur. */
  readonly single: SortedList<Placed, Kept> = new SortedList(sooner);
  readonly recurring: SortedList<Placed, Kept> = new SortedList(sooner);
  /** Those that recur, the latest `since` first. */
  readonly bySince: SortedList<Kept, Kept> = new SortedList(later);
  readonly #all = new Map<string, Kept>();
  #version = 0;

  get(name: string): Kept | undefined {
    return this.#all.get(name);
  }

  apply(change: Change, now: number): Written {
    const { name, ifVersion } = change;
    const old = this.#all.get(name);
    if (ifVersion !== undefined && ifVersion !== (old?.version ?? 0)) return { applied: false, due: old?.due ?? null };
    if (old !== undefined) this.#remove(old);
    if (change.remove) return { applied: old !== undefined, due: null };
    const { value, delay, since, signal } = change;
    const due = delay === undefined ? (change.due ?? null) : now + delay;
    const record = { name, version: ++this.#version, value, due, since, signal };
    this.#all.set(name, record);
    for (const list of this.#listsOf(record)) list.add(record);
    return { applied: true, due };
  }

  /** Removes the records that are due and do not recur, soonest first, and returns them. */
  takeDue(now: number, limit: number): Kept[] {
    const due = this.single.page(undefined, limit, (record) => Number(record.due) <= now);
    for (const record of due) this.#remove(record);
    return due;
  }

  /** The first that have a due time, from after a place. */
  upcoming(after: Placed | undefined, limit: number): Kept[] {
    const both = [...this.single.page(after, limit), ...this.recurring.page(after, limit)];
    return both.sort((a, b) => (sooner(a, b) ? -1 : 1)).slice(0, limit);
  }

  #remove(record: Kept): void {
    this.#all.delete(record.name);
    for (const list of this.#listsOf(record)) list.delete(record);
  }

  #listsOf({ due, since }: Kept): Pick<SortedList<Kept, Kept>, "add" | "delete">[] {
    if (since !== undefined) return [this.byName, this.recurring, this.bySince];
    return due === null ? [this.byName] : [this.byName, this.single];
  }
}
