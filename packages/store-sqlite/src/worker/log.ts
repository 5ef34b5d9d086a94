import { type Division, positionBefore, stamp } from "@sig/bus/internal";
import type { LogQuery } from "@sig/bus/store";
import { type Bundle, NO_SIGNALS, type Parcel } from "../packing.js";
import type { Operations } from "../protocol.js";
import type { StoreFile } from "./file.js";
import { countThatFit, search } from "./search.js";

/** Adds signals at the head. Returns their positions, negated for those that the log had already. */
export function append(file: StoreFile, { encoding, attributes, addresses, sizes, bodies }: Parcel): number[] {
  const { insert, positionOf, lastStoredAt, addAddress, addClockStep } = file.sql;
  const { head: before } = file.state();
  const { storedAt, stepsBack } = stamp(Date.now(), lastStoredAt.get()?.value ?? 0);
  let head = before;
  let offset = 0;
  const positions = sizes.map((size, row) => {
    const [id = null, source = null, ...others] = attributes.slice(row * 5, row * 5 + 5);
    const body = bodies.subarray(offset, offset + size);
    offset += size;
    if (insert.run(head + 1, storedAt, id, source, ...others, encoding, body).changes > 0) return ++head;
    return -(positionOf.get(id, source)?.value as number);
  });
  for (const [row, recipient, topic] of addresses) {
    const position = positions[row] ?? 0;
    if (position > 0) addAddress.run(position, recipient, topic);
  }
  if (stepsBack && head > before) addClockStep.run(before + 1);
  return positions;
}

/** A position that divides the signals stored before `time` from the rest. */
export function headBefore(file: StoreFile, time: number): number {
  return positionBefore(divide(file, time), Date.now());
}

/** How a moment divides each stretch of the log. */
export function divide(file: StoreFile, moment: number): Division[] {
  const { next, clockSteps } = file.sql;
  const ends = [...clockSteps.all().map(({ position }) => position - 1), file.state().head];
  return ends.map((through, index) => {
    const after = ends[index - 1] ?? 0;
    const firstAbove = (position: number): { position: number; storedAt: number } | undefined => {
      const first = next.get(position);
      return first !== undefined && first.position <= through ? first : undefined;
    };
    let low = after;
    for (let high = through; low < high; ) {
      const middle = Math.floor((low + high) / 2);
      const first = firstAbove(middle);
      if (first === undefined || first.storedAt >= moment) high = middle;
      else low = first.position;
    }
    return { after, through, position: low, next: firstAbove(low)?.storedAt ?? null };
  });
}

export function read(file: StoreFile, query: LogQuery): ReturnType<Operations["read"]> {
  const end = Math.min(query.through ?? Number.POSITIVE_INFINITY, file.state().head);
  const found = search(file, { ...query, patterns: JSON.stringify(query.patterns), through: end });
  const positions = found.positions.slice(0, countThatFit(found.sizes));
  const through = positions.length < found.positions.length ? (positions.at(-1) as number) : found.through;
  return { bundle: bundleOf(file, positions), through, done: through >= end };
}

/** The signals at these positions, in this order. */
export function bundleOf(file: StoreFile, positions: readonly number[]): Bundle {
  if (positions.length === 0) return NO_SIGNALS;
  const list = JSON.stringify(positions);
  const bundle = file.bundles.get(list) ?? (file.sql.bundle.get(list) as Bundle);
  file.bundles.set(list, bundle);
  return bundle;
}
