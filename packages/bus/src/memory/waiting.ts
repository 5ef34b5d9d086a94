import type { Waiting } from "../ledger/ledger.js";
import { Heap } from "./heap.js";

interface Due extends Waiting {
  readonly due: number;
}

/** The waiting signals of one subscription, indexed as a `Ledger` asks for them. */
export class WaitingRoom {
  readonly byPosition: Map<number, Waiting> = new Map();
  readonly #due = new Heap<Due>((a, b) => a.due - b.due || a.position - b.position);
  readonly #keys = new Map<string, { count: number; readonly parked: Heap<Waiting> }>();

  add(waiting: Waiting): void {
    const { key, due } = waiting;
    this.byPosition.set(waiting.position, waiting);
    if (due !== null) this.#due.push({ ...waiting, due });
    if (key === null) return;
    const line = this.#keys.get(key) ?? { count: 0, parked: new Heap<Waiting>((a, b) => a.position - b.position) };
    this.#keys.set(key, line);
    line.count++;
    if (due === null) line.parked.push(waiting);
  }

  hasKey(key: string): boolean {
    return this.#keys.has(key);
  }

  firstDue(): number | null {
    return this.#due.peek()?.due ?? null;
  }

  firstPosition(): number | null {
    let first: number | null = null;
    for (const position of this.byPosition.keys()) if (first === null || position < first) first = position;
    return first;
  }

  takeDue(now: number, limit: number): Waiting[] {
    const taken: Waiting[] = [];
    while (taken.length < limit && (this.firstDue() ?? Number.POSITIVE_INFINITY) <= now) {
      const waiting = this.#due.pop() as Due;
      this.byPosition.delete(waiting.position);
      const line = waiting.key === null ? undefined : this.#keys.get(waiting.key);
      if (line !== undefined && --line.count === 0) this.#keys.delete(waiting.key as string);
      taken.push(waiting);
    }
    return taken;
  }

  unpark(key: string, now: number): void {
    const next = this.#keys.get(key)?.parked.pop();
    if (next !== undefined) this.#due.push({ ...next, due: now });
  }
}
