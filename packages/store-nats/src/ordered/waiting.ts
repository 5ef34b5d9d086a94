import type { Waiting } from "@sig/bus/internal";
import type { Lookahead } from "./lookahead.js";
import { type Due, firstWaiting, type OrderedState, type Parked } from "./state.js";

type Timed = Waiting & { readonly due: number };

/** The signals of a stored state that nobody holds, during one step. */
export class WaitingRoom {
  readonly #lookahead: Lookahead;
  /** Where the cursor stood when the step began. */
  readonly #cursor: number;
  readonly #parked: Map<string, Parked>;
  #due: Timed[];

  constructor(state: OrderedState, lookahead: Lookahead) {
    this.#lookahead = lookahead;
    this.#cursor = state.cursor;
    this.#parked = new Map(state.parked.map((parked) => [parked.key, { ...parked, revived: [...parked.revived] }]));
    this.#due = state.due.map(unpack);
  }

  get state(): Pick<OrderedState, "due" | "parked"> {
    return { due: this.#due.map(pack), parked: [...this.#parked.values()] };
  }

  /** Whether a signal of the log is parked behind its key. */
  hasParked(key: string | null, position: number): boolean {
    const parked = key === null ? undefined : this.#parked.get(key);
    return parked !== undefined && parked.count > 0 && parked.from <= position && position <= parked.last;
  }

  addWaiting(waiting: readonly Waiting[]): void {
    for (const one of waiting) {
      if (one.due !== null) this.#due.push({ ...one, due: one.due });
      else this.#park(one.key as string, one.position);
    }
  }

  firstDue(from: number): number | null {
    const first = this.#due.reduce((low, { due }) => (due >= from && due < low ? due : low), Number.POSITIVE_INFINITY);
    return Number.isFinite(first) ? first : null;
  }

  firstWaiting(): number | null {
    const first = firstWaiting(this.state);
    return Number.isFinite(first) ? first : null;
  }

  takeDue(from: number, through: number, limit: number): (Waiting & { size: number; logKey: string | null })[] {
    const ready = this.#due.filter(({ due }) => due >= from && due <= through);
    const taken = this.#take(ready.sort((a, b) => a.due - b.due || a.position - b.position).slice(0, limit));
    return taken.map((one) => ({ ...one, size: 0, logKey: one.key }));
  }

  /** Those that are parked stay, since they have no entries of their own. */
  takeWaiting(positions: readonly number[]): Waiting[] {
    const wanted = new Set(positions);
    return this.#take(this.#due.filter(({ position }) => wanted.has(position)));
  }

  keysWaiting(keys: readonly string[]): string[] {
    const due = new Set(this.#due.map(({ key }) => key));
    return keys.filter((key) => due.has(key) || this.#parked.has(key));
  }

  async unpark(keys: readonly string[], due: number): Promise<void> {
    for (const key of keys) {
      const parked = this.#parked.get(key);
      if (parked === undefined) continue;
      const position = parked.revived.shift() ?? (await this.#takeFromLog(parked));
      if (position !== undefined) this.#due.push(unpack([position, key, 0, 0, due]));
      if (parked.count === 0 && parked.revived.length === 0) this.#parked.delete(key);
    }
  }

  hasten(circuit: string, count: number, due: number): void {
    const aside = this.#due.filter((one) => one.circuit === circuit);
    const first = this.#take(aside.sort((a, b) => a.probes - b.probes || b.position - a.position).slice(0, count));
    for (const one of first) this.#due.push({ ...one, due: Math.min(one.due, due) });
  }

  clear(): void {
    this.#due = [];
    this.#parked.clear();
  }

  #take(taken: Timed[]): Timed[] {
    const gone = new Set(taken);
    if (gone.size > 0) this.#due = this.#due.filter((one) => !gone.has(one));
    return taken;
  }

  #park(key: string, position: number): void {
    const parked = this.#parked.get(key) ?? { key, from: 0, last: 0, count: 0, revived: [] };
    this.#parked.set(key, parked);
    if (position > this.#cursor) {
      if (parked.count++ === 0) parked.from = position;
      parked.last = position;
    } else if (!parked.revived.includes(position)) {
      parked.revived.push(position);
      parked.revived.sort((a, b) => a - b);
    }
  }

  async #takeFromLog(parked: Parked): Promise<number | undefined> {
    const position = await this.#lookahead.find(parked.key, parked.from, parked.last);
    parked.from = (position ?? parked.last) + 1;
    parked.count = parked.from > parked.last ? 0 : Math.max(parked.count - 1, 1);
    return position;
  }
}

function unpack([position, key, attempts, crashes, due, failedAt = null, circuit = null, probes = 0]: Due): Timed {
  return { position, key, attempts, crashes, due, failedAt, circuit, probes };
}

function pack({ position, key, attempts, crashes, due, failedAt, circuit, probes }: Timed): Due {
  if (circuit !== null) return [position, key, attempts, crashes, due, failedAt, circuit, probes];
  return failedAt === null
    ? [position, key, attempts, crashes, due]
    : [position, key, attempts, crashes, due, failedAt];
}
