import type { NamedRecord, NameQuery, Written } from "@sig/bus/internal";
import type { PackedChange } from "../records/protocol.js";
import type { StoreFile } from "./file.js";

const NO_SIGNAL = new Array<null>(9).fill(null);

export function listRecords(
  { sql }: StoreFile,
  space: string,
  { prefix, after = "", limit }: NameQuery,
): NamedRecord[] {
  return sql.recordsByName.all(space, prefix, after, after, prefix, limit);
}

export function writeRecords({ sql }: StoreFile, changes: string, bodies: Uint8Array): string {
  const now = Date.now();
  let offset = 0;
  const results = (JSON.parse(changes) as PackedChange[]).map((change): Written => {
    const [space, name, ifVersion, value, at, delay, since, size, ...attributes] = change;
    offset += size;
    if (ifVersion !== null) {
      const { version = 0, due = null } = sql.record.get(space, name) ?? {};
      if (version !== ifVersion) return { applied: false, due };
    }
    if (value === null) return { applied: sql.removeRecord.run(space, name).changes > 0, due: null };
    const due = delay === null ? at : now + delay;
    const signal = attributes.length === 0 ? NO_SIGNAL : [...attributes, bodies.subarray(offset - size, offset)];
    sql.putRecord.run(space, name, due, since, value, ...signal);
    return { applied: true, due };
  });
  return JSON.stringify(results);
}
