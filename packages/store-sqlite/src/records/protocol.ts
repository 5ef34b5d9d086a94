import type { Firing, NamedRecord, NameQuery, Outlook, Place, Step } from "@sig/bus/internal";
import type { Parcel } from "../packing.js";

/** What the worker does with records. */
export interface RecordOperations {
  getRecords(space: string, names: readonly string[]): (NamedRecord | undefined)[];
  listRecords(space: string, query: NameQuery): NamedRecord[];
  /** `changes` is a list of `PackedChange` and the answer one of `Written`, as JSON, which is quicker than a clone. */
  writeRecords(changes: string, bodies: Uint8Array): string;
  expireRecords(space: string, limit: number): number;
  /** One step. Answers with whether there is more to do. */
  trimLog(maxAge: number): boolean;
  getSchedule(name: string): ScheduleRow | undefined;
  upcoming(after: Place | undefined, limit: number): ScheduleRow[];
  /** `fired` is JSON too. */
  fire(limit: number, recurring: number): { fired: string; recurring: ScheduleRow[] } & Pick<Firing, "outlook">;
  /** The positions of each step's runs, as `append` gives them. */
  advance(steps: readonly (Omit<Step, "runs"> & { readonly runs: Parcel })[]): (number[] | undefined)[];
  outlook(): Outlook;
}

/** A `Change`. It has no `value` if it removes. */
export type PackedChange = readonly [
  space: string,
  name: string,
  ifVersion: number | null,
  value: string | null,
  due: number | null,
  delay: number | null,
  since: number | null,
  size: number,
  /** The signal's columns, but for its body. */
  ...attributes: (string | null)[],
];

export interface ScheduleRow extends NamedRecord {
  readonly due: number;
  readonly encoding: string;
  readonly body: Uint8Array;
}
