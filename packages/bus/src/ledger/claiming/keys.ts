import type { Books } from "../books.js";
import type { KeyRow } from "../ledger.js";

/** Rows that are only kept for their tokens are removed together, once in this many milliseconds. */
const TIDY = 1000;

const FIELDS = ["due", "turn", "fresh", "again", "largest", "fullAt"] as const;

export type Key = { -readonly [Name in keyof KeyRow]: KeyRow[Name] };

/** The rows of some keys during one exchange. A key with nothing queued and a full bucket has none in the store. */
export class Keys {
  /** Those that were read, and those that have been asked for since. */
  readonly all: Map<string, Key> = new Map();
  readonly #stored: ReadonlyMap<string, KeyRow>;
  readonly #books: Books;

  private constructor(books: Books, rows: readonly KeyRow[]) {
    this.#books = books;
    this.#stored = new Map(rows.map((row) => [row.key, row]));
    for (const row of rows) this.all.set(row.key, { ...row });
  }

  /** Reads these keys, and the first `count` in line. */
  static async read(books: Books, names: Iterable<string>, count: number): Promise<Keys> {
    const wanted = books.state.keys > 0 ? [...new Set(names)] : [];
    const any = books.state.keys > 0 && wanted.length + count > 0;
    return new Keys(books, any ? await books.ledger.readKeys(wanted, count) : []);
  }

  /** It must be among those that were read. */
  get(key: string): Key {
    let row = this.all.get(key);
    if (row === undefined) {
      row = { key, due: null, turn: 0, fresh: 0, again: 0, largest: 0, fullAt: 0 };
      this.all.set(key, row);
    }
    return row;
  }

  /** Stores what has changed. Returns the first `due` among those that are left. */
  async save(): Promise<number | null> {
    const { ledger, state, now } = this.#books;
    const changed: KeyRow[] = [];
    const removed: string[] = [];
    let first: number | null = null;
    for (const row of this.all.values()) {
      const stored = this.#stored.get(row.key);
      if (row.fresh + row.again === 0) {
        if (row.fullAt <= now) {
          if (stored !== undefined) removed.push(row.key);
          continue;
        }
        row.due = Math.ceil(row.fullAt / TIDY) * TIDY;
        row.largest = 0;
      }
      if (stored === undefined) state.keys++;
      if (stored === undefined || FIELDS.some((name) => row[name] !== stored[name])) changed.push(row);
      if (row.due !== null) first = Math.min(row.due, first ?? row.due);
    }
    state.keys -= removed.length;
    if (changed.length > 0) await ledger.putKeys(changed);
    if (removed.length > 0) await ledger.removeKeys(removed);
    return first;
  }
}
