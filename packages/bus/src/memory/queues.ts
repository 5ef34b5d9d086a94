import type { KeyRow, Queued } from "../ledger/ledger.js";
import { Sorted, SortedBy } from "./sorted.js";

const byPosition = (a: Queued, b: Queued): number => a.position - b.position;

/** The signals that are queued behind the keys of one subscription. */
export class Queues {
  readonly byPosition: Map<number, Queued> = new Map();
  readonly inOrder: Sorted<Queued> = new Sorted(byPosition);
  readonly fresh: SortedBy<Queued> = new SortedBy(byPosition);
  readonly again: SortedBy<Queued> = new SortedBy(byPosition);

  add(queued: Queued): void {
    this.byPosition.set(queued.position, queued);
    this.inOrder.add(queued);
    (queued.history === null ? this.fresh : this.again).add(queued.key, queued);
  }

  delete(queued: Queued): void {
    this.byPosition.delete(queued.position);
    this.inOrder.delete(queued);
    (queued.history === null ? this.fresh : this.again).delete(queued.key, queued);
  }
}

/** The rows of those keys. */
export class KeyRows {
  readonly byKey: Map<string, KeyRow> = new Map();
  readonly inLine: Sorted<KeyRow> = new Sorted((a, b) => (a.due ?? 0) - (b.due ?? 0) || a.turn - b.turn);

  put(row: KeyRow): void {
    this.delete(row.key);
    this.byKey.set(row.key, row);
    if (row.due !== null) this.inLine.add(row);
  }

  delete(key: string): void {
    const row = this.byKey.get(key);
    if (row !== undefined) this.inLine.delete(row);
    this.byKey.delete(key);
  }
}
