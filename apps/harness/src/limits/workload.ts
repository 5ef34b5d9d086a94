import { createSignal, type Signal } from "@sig/core";

export const NAME = "limited";
export const PER_KEY = 2;
export const SHARED = 10;
/** The brief's `subscription` for a store that has limits only where there is order. */
export const ORDERED = "ordered";

/** What a consumer has seen. Times are those of `Date.now()`, which all the processes share. */
export type Note =
  | { readonly kind: "started"; readonly run: string }
  /** It `held` if its process renewed the lease in time throughout, and `counts` if it was not aborted. */
  | {
      readonly kind: "ended";
      readonly run: string;
      readonly position: number;
      readonly key: string;
      readonly began: number;
      readonly held: boolean;
      readonly counts: boolean;
    }
  /** An exchange has brought signals. */
  | { readonly kind: "claimed"; readonly sent: number; readonly answered: number };

export type Ended = Extract<Note, { kind: "ended" }>;

/** A signal whose handler takes so many milliseconds. */
export function job(key: string, duration: number): Signal {
  return createSignal({ type: "job", source: "/limits", partitionkey: key, data: duration });
}
