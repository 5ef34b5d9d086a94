import { lastWhere } from "../memory/search.js";

const MAX_RUN = 512;

/** Distinct items in order. They are kept in short runs, so a change moves few of them. */
export class SortedList<Key, Item extends Key> {
  readonly #runs: Item[][] = [];
  readonly #precedes: (a: Key, b: Key) => boolean;

  constructor(precedes: (a: Key, b: Key) => boolean) {
    this.#precedes = precedes;
  }

  get first(): Item | undefined {
    return this.#runs[0]?.[0];
  }

  add(item: Item): void {
    const [at, index] = this.#find(item);
    const run = this.#runs[at];
    if (run === undefined) this.#runs.push([item]);
    else {
      run.splice(index, 0, item);
      if (run.length > MAX_RUN) this.#runs.splice(at + 1, 0, run.splice(MAX_RUN / 2));
    }
  }

  /** It must be there. */
  delete(item: Item): void {
    const [at, index] = this.#find(item);
    this.#runs[at]?.splice(index - 1, 1);
    if (this.#runs[at]?.length === 0) this.#runs.splice(at, 1);
  }

  /** Up to `limit` items that follow `after`, as long as they are `wanted`. */
  page(after: Key | undefined, limit: number, wanted: (item: Item) => boolean = () => true): Item[] {
    const items: Item[] = [];
    for (let [at, index] = after === undefined ? [0, 0] : this.#find(after); at < this.#runs.length; at++, index = 0) {
      for (const item of this.#runs[at]?.slice(index) ?? []) {
        if (items.length === limit || !wanted(item)) return items;
        items.push(item);
      }
    }
    return items;
  }

  /** The run that a key belongs in, and how many of that run's items do not follow it. */
  #find(key: Key): [run: number, index: number] {
    const reached = (item: Item | undefined): boolean => item !== undefined && !this.#precedes(key, item);
    const at = lastWhere(0, this.#runs.length - 1, (run) => reached(this.#runs[run]?.[0]));
    const run = this.#runs[at] ?? [];
    return [at, lastWhere(0, run.length, (count) => reached(run[count - 1]))];
  }
}
