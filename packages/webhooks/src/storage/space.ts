import type { Change, NamedRecord, Records } from "@sig/bus/internal";
import { gather } from "./gather.js";

const SPACE = "webhooks";
const STEP = 1000;

/** The records of webhooks in their store. */
export class Space {
  /** Reads a record as it is now. Reads that come together share a round trip. */
  readonly get: (name: string) => Promise<NamedRecord | undefined>;
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
    this.get = gather((names) => records.get(SPACE, names));
  }

  list(prefix: string, after: string | undefined, limit: number): Promise<NamedRecord[]> {
    return this.#records.list(SPACE, { prefix, after, limit });
  }

  /** Every record with this prefix, a page at a time. */
  async *pages(prefix: string, after?: string, limit: number = STEP): AsyncGenerator<NamedRecord[]> {
    for (let last = after; ; ) {
      const page = await this.list(prefix, last, limit);
      yield page;
      if (page.length < limit) return;
      last = page.at(-1)?.name;
    }
  }

  /** Makes the changes in one commit, and resolves to whether the condition of each held. */
  async write(changes: readonly Change[]): Promise<boolean[]> {
    return (await this.#records.write(SPACE, changes)).map(({ applied }) => applied);
  }

  /** Removes the records whose time is over, and the jobs that have ended and are older than `keepFor`. */
  async expire(keepFor: number): Promise<void> {
    while ((await this.#records.expire(SPACE, STEP)) === STEP);
    await this.#records.trimLog(keepFor);
  }
}

/** The value of a record that this package wrote. */
export function parse<Value>(record: NamedRecord): Value {
  return JSON.parse(record.value) as Value;
}
