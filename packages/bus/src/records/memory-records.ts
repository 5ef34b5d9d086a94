import type { Change, NamedRecord, NameQuery, Records, Written } from "./records.js";
import { Space } from "./space.js";

const named = ({ name, version, value, due }: NamedRecord): NamedRecord => ({ name, version, value, due });

/** The records of a memory store. */
export class MemoryRecords implements Records {
  readonly #spaces = new Map<string, Space>();

  async get(space: string, names: readonly string[]): Promise<(NamedRecord | undefined)[]> {
    return names.map((name) => this.#space(space).get(name)).map((record) => record && named(record));
  }

  async list(space: string, { prefix, after, limit }: NameQuery): Promise<NamedRecord[]> {
    const records = this.#space(space);
    const resumes = after !== undefined && after >= prefix;
    const rest = records.byName.page({ name: resumes ? after : prefix }, limit, ({ name }) => name.startsWith(prefix));
    const exact = resumes ? undefined : records.get(prefix);
    return (exact ? [exact, ...rest].slice(0, limit) : rest).map(named);
  }

  async write(space: string, changes: readonly Change[]): Promise<Written[]> {
    return changes.map((change) => this.#space(space).apply(change, Date.now()));
  }

  async expire(space: string, limit: number): Promise<number> {
    return this.#space(space).takeDue(Date.now(), limit).length;
  }

  async trimLog(): Promise<void> {}

  #space(name: string): Space {
    const space = this.#spaces.get(name) ?? new Space();
    this.#spaces.set(name, space);
    return space;
  }
}
