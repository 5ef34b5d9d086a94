/** A binary min-heap of distinct items, any of which can be taken out. */
export class Sorted<Item> {
  readonly #items: Item[] = [];
  readonly #places = new Map<Item, number>();
  readonly #compare: (a: Item, b: Item) => number;

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  get first(): Item | undefined {
    return this.#items[0];
  }

  add(item: Item): void {
    this.#place(item, this.#items.length++);
  }

  delete(item: Item): void {
    const index = this.#places.get(item);
    if (index === undefined) return;
    this.#places.delete(item);
    const last = this.#items.pop() as Item;
    if (index < this.#items.length) this.#place(last, index);
  }

  /** The first `count`, which stay. */
  front(count: number): Item[] {
    const front: Item[] = [];
    for (let item = this.first; item !== undefined && front.length < count; item = this.first) {
      front.push(item);
      this.delete(item);
    }
    for (const item of front) this.add(item);
    return front;
  }

  /** Puts an item in a hole, and moves it up or down to where it belongs. */
  #place(item: Item, hole: number): void {
    const items = this.#items;
    const before = (a: number, b: Item): boolean => this.#compare(items[a] as Item, b) < 0;
    let index = hole;
    while (index > 0 && !before((index - 1) >> 1, item)) index = this.#move((index - 1) >> 1, index);
    for (let child = 2 * index + 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && before(child + 1, items[child] as Item)) child++;
      if (!before(child, item)) break;
      index = this.#move(child, index);
    }
    items[index] = item;
    this.#places.set(item, index);
  }

  #move(from: number, to: number): number {
    const item = this.#items[from] as Item;
    this.#items[to] = item;
    this.#places.set(item, to);
    return from;
  }
}

/** A {@link Sorted} for each name that has items. */
export class SortedBy<Item> {
  readonly #groups = new Map<string, Sorted<Item>>();
  readonly #compare: (a: Item, b: Item) => number;

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  add(name: string | null, item: Item): void {
    if (name === null) return;
    const group = this.#groups.get(name) ?? new Sorted(this.#compare);
    this.#groups.set(name, group);
    group.add(item);
  }

  delete(name: string | null, item: Item): void {
    if (name === null) return;
    const group = this.#groups.get(name);
    group?.delete(item);
    if (group?.first === undefined) this.#groups.delete(name);
  }

  first(name: string): Item | undefined {
    return this.#groups.get(name)?.first;
  }

  front(name: string, count: number): Item[] {
    return this.#groups.get(name)?.front(count) ?? [];
  }
}
