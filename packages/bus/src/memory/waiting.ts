import { SUSPECT } from "../ledger/books.js";
import type { Waiting } from "../ledger/ledger.js";
import { Sorted, SortedBy } from "./sorted.js";

const byPosition = (a: Waiting, b: Waiting): number => a.position - b.position;

/** The waiting signals of one subscription, indexed as a `Ledger` asks for them. */
export class WaitingRoom {
  readonly byPosition: Map<number, Waiting> = new Map();
  readonly inOrder: Sorted<Waiting> = new Sorted(byPosition);
  readonly byKey: SortedBy<Waiting> = new SortedBy(byPosition);
  readonly byCircuit: SortedBy<Waiting> = new SortedBy((a, b) => a.probes - b.probes || b.position - a.position);
  readonly #suspects = new Sorted(byPosition);
  readonly #due = new Sorted<Waiting>((a, b) => (a.due ?? 0) - (b.due ?? 0) || a.position - b.position);

  add(waiting: Waiting): void {
    this.byPosition.set(waiting.position, waiting);
    this.inOrder.add(waiting);
    this.byKey.add(waiting.key, waiting);
    this.byCircuit.add(waiting.circuit, waiting);
    if (waiting.due !== null) (waiting.due === SUSPECT ? this.#suspects : this.#due).add(waiting);
  }

  delete(waiting: Waiting): void {
    this.byPosition.delete(waiting.position);
    this.inOrder.delete(waiting);
    this.byKey.delete(waiting.key, waiting);
    this.byCircuit.delete(waiting.circuit, waiting);
    this.#suspects.delete(waiting);
    this.#due.delete(waiting);
  }

  setDue(waiting: Waiting, due: number): void {
    this.delete(waiting);
    this.add({ ...waiting, due });
  }

  /** The one with the lowest `due` from this on. */
  firstDue(from: number): Waiting | undefined {
    return (from === SUSPECT ? this.#suspects.first : undefined) ?? this.#due.first;
  }
}
