import type { Range, TypeCount } from "@sig/bus/internal";
import type { StoreFile } from "./file.js";

/** The positions in one block of the indexes on addresses. */
const BLOCK = 1024;

export type Addressed = readonly [position: number, size: number, key: string | null, type: string];

/** The signals in a range that have its recipient or its topic, in order, a block at a time. `by` names their key. */
export function* addressed(
  { sql }: StoreFile,
  range: Pick<Range, "after" | "through"> & Partial<Range>,
  by?: string,
): Generator<{ entries: Addressed[]; through: number }> {
  for (let { after } = range; after < range.through; ) {
    const block = Math.floor((after + 1) / BLOCK);
    const through = Math.min(range.through, (block + 1) * BLOCK - 1);
    const read = (statement: typeof sql.forTopic, address: string | undefined): Addressed[] =>
      address === undefined
        ? []
        : JSON.parse(statement.get(by ?? null, block, address, after, through)?.entries ?? "[]");
    const both = read(sql.forRecipient, range.recipient).concat(read(sql.forTopic, range.topic));
    const entries = both.sort((a, b) => a[0] - b[0]).filter((one, at) => one[0] !== both[at - 1]?.[0]);
    yield { entries, through };
    after = through;
  }
}

/** What was stored without its addresses counts for every one. */
export function countTypes(file: StoreFile, ranges: readonly Range[]): TypeCount[][] {
  const { addressedAfter } = file.state();
  return ranges.map((range) => {
    const { after, through, recipient, topic } = range;
    const known = (recipient ?? topic) === undefined ? through : Math.min(Math.max(after, addressedAfter), through);
    const rows = after < known ? file.sql.countTypes.all(after, known) : [];
    const counts = new Map(rows.map(({ type, count, first }) => [type, { count, first }]));
    for (const { entries } of addressed(file, { ...range, after: known })) {
      for (const [position, , , type] of entries) {
        const { count, first } = counts.get(type) ?? { count: 0, first: position };
        counts.set(type, { count: count + 1, first });
      }
    }
    return [...counts].map(([type, { count, first }]) => [type, count, first]);
  });
}
