import type { State } from "@sig/bus/internal";

/** The signals that wait behind the first of their key. */
export interface Parked {
  readonly key: string;
  /** Every signal of the key between these positions, however many that is. */
  from: number;
  last: number;
  /** How many that is, unless the selection has changed since. At 0 there are none. */
  count: number;
  /** Redriven signals, in order. */
  readonly revived: number[];
}

/** A signal that waits to be claimed. */
export type Due = readonly [
  position: number,
  key: string | null,
  attempts: number,
  crashes: number,
  due: number,
  failedAt?: number | null,
  circuit?: string | null,
  probes?: number,
];

/** Redriven letters, by their sequence numbers. */
export interface RedrivenState {
  /** Those that have been taken in and are not settled. */
  readonly redriven: readonly (readonly [position: number, seq: number])[];
  /** Those that are settled and not yet deleted. */
  readonly spent: readonly number[];
  /** The last that has been taken in. */
  readonly redrivenThrough: number;
}

/**
 * Where an ordered subscription stands. A durable consumer redelivers in any order and has no notion of a key, so this
 * takes its place: one value in the bucket, which each exchange replaces if no other has done so first.
 */
export interface OrderedState extends RedrivenState {
  readonly cursor: number;
  readonly leases: string;
  readonly due: readonly Due[];
  readonly parked: readonly Parked[];
}

/** What the ledger keeps beside that. It stands apart, because a process of format 1 writes only the state it knows. */
export interface Accounts {
  readonly marks: Partial<State>;
  /** When the bucket of each key is full again, under `perKey`. */
  readonly tokens: readonly (readonly [key: string, fullAt: number])[];
}

export function emptyState(after: number): OrderedState {
  return { cursor: after, leases: "[]", due: [], parked: [], redriven: [], spent: [], redrivenThrough: 0 };
}

export function countWaiting({ due, parked }: Pick<OrderedState, "due" | "parked">): number {
  return parked.reduce((total, { count, revived }) => total + count + revived.length, due.length);
}

export function countRetrying({ due }: Pick<OrderedState, "due">): number {
  return due.reduce((total, [, , attempts]) => total + Math.sign(attempts), 0);
}

export function firstWaiting({ due, parked }: Pick<OrderedState, "due" | "parked">): number {
  let first = due.reduce((lowest, [position]) => Math.min(lowest, position), Number.POSITIVE_INFINITY);
  for (const { from, count, revived } of parked) first = Math.min(first, count > 0 ? from : first, revived[0] ?? first);
  return first;
}
