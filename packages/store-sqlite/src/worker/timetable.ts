import type { Fired, Outlook } from "@sig/bus/internal";
import { packRows, type Row } from "../packing.js";
import type { RecordOperations } from "../records/protocol.js";
import type { StoreFile } from "./file.js";
import { append } from "./log.js";
import type { DueHeading } from "./sql/records.js";

const MAX_BYTES = 4 * 1024 * 1024;

export function outlookOf({ sql }: StoreFile): Outlook {
  const { due = null, since = null } = sql.outlook.get() ?? {};
  return { now: Date.now(), due, since };
}

export function fire(file: StoreFile, limit: number, most: number): ReturnType<RecordOperations["fire"]> {
  const now = Date.now();
  const headings = fitting(JSON.parse(file.sql.dueHeadings.get(now, limit)?.headings ?? "[]"));
  const positions = moveToLog(file, headings);
  const fired = headings.map(([, name, due, , , , , type], index): Fired => {
    const position = positions[index] ?? 0;
    return { name, due, type, position: Math.abs(position), duplicate: position < 0 };
  });
  const recurring = file.sql.dueRecurring.all(now, most, now, now, most);
  return { fired: JSON.stringify(fired), recurring, outlook: outlookOf(file) };
}

/** As many as make one parcel, which has one encoding. The rest are the next call's. */
function fitting(headings: readonly DueHeading[]): readonly DueHeading[] {
  let bytes = 0;
  for (const [index, [, , , size, encoding]] of headings.entries()) {
    if (bytes >= MAX_BYTES || encoding !== headings[0]?.[4]) return headings.slice(0, index);
    bytes += size;
  }
  return headings;
}

function moveToLog(file: StoreFile, headings: readonly DueHeading[]): number[] {
  if (headings[0] === undefined) return [];
  const versions = JSON.stringify(headings.map(([version]) => version));
  const bodies = file.sql.dueBodies.get(versions)?.bodies ?? new Uint8Array();
  file.sql.removeVersions.run(versions);
  let offset = 0;
  const rows = headings.map(([, , , size, , id, source, type, key, correlationId, recipient, topic]): Row => {
    offset += size;
    return { id, source, type, key, correlationId, recipient, topic, body: bodies.subarray(offset - size, offset) };
  });
  return append(file, packRows(headings[0][4], rows));
}

export function advance(file: StoreFile, steps: Parameters<RecordOperations["advance"]>[0]): (number[] | undefined)[] {
  return steps.map(({ version, value, due, since, runs }) =>
    file.sql.advance.run(due, since, value, version).changes > 0 ? append(file, runs) : undefined,
  );
}
