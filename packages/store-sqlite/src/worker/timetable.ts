import type { Fired, Outlook } from "@sig/bus/internal";
import { packRows } from "../packing.js";
import type { RecordOperations } from "../records/protocol.js";
import type { StoreFile } from "./file.js";
import { append } from "./log.js";

const MAX_BYTES = 4 * 1024 * 1024;

export function outlookOf({ sql }: StoreFile): Outlook {
  const { due = null, since = null } = sql.outlook.get() ?? {};
  return { now: Date.now(), due, since };
}

export function fire(file: StoreFile, limit: number, most: number): ReturnType<RecordOperations["fire"]> {
  const { sql } = file;
  const now = Date.now();
  let bytes = 0;
  const fitting = sql.dueSizes.all(now, limit).filter(({ value }) => {
    const fits = bytes < MAX_BYTES;
    bytes += value ?? 0;
    return fits;
  });
  const due = sql.dueSignals.all(now, fitting.length);
  // A parcel has one encoding. Those in another are the next call's.
  const other = due.findIndex(({ encoding }) => encoding !== due[0]?.encoding);
  const rows = other < 0 ? due : due.slice(0, other);

  const positions = rows[0] === undefined ? [] : append(file, packRows(rows[0].encoding, rows));
  sql.removeVersions.run(JSON.stringify(rows.map(({ version }) => version)));
  const fired = rows.map(({ name, due, type }, index): Fired => {
    const position = positions[index] ?? 0;
    return { name, due, type, position: Math.abs(position), duplicate: position < 0 };
  });
  return {
    fired: JSON.stringify(fired),
    recurring: sql.dueRecurring.all(now, most, now, now, most),
    outlook: outlookOf(file),
  };
}

export function advance(file: StoreFile, steps: Parameters<RecordOperations["advance"]>[0]): (number[] | undefined)[] {
  return steps.map(({ version, value, due, since, runs }) =>
    file.sql.advance.run(due, since, value, version).changes > 0 ? append(file, runs) : undefined,
  );
}
