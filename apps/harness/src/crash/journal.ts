import { appendFileSync, readFileSync } from "node:fs";

/** One run of a handler. */
export interface Run {
  readonly process: string;
  readonly subscription: string;
  readonly position: number;
}

/** What a process has seen. */
export type Entry =
  | { readonly kind: "published"; readonly ids: readonly string[]; readonly positions: readonly number[] }
  /** It is `late` if the process had stalled for so long that its lease may have run out. */
  | ({ readonly kind: "started"; readonly id: string; readonly late: boolean } & Run)
  | ({ readonly kind: "succeeded" | "failed" } & Run)
  /** The store has confirmed that these are done, or dead letters. */
  | { readonly kind: "settled"; readonly subscription: string; readonly positions: readonly number[] }
  /** The process held these over a stall as long as its lease, as happens on a busy machine. */
  | { readonly kind: "stalled"; readonly process: string; readonly positions: readonly number[] }
  /** A server is about to be killed, is being killed, or has been back for a lease. */
  | { readonly kind: "server"; readonly state: "doomed" | "killed" | "back" }
  | { readonly kind: "killed"; readonly process: string };

/**
 * Adds to a file that all the processes share, which puts their entries in one order. An entry is with the kernel when
 * this returns, so it outlives a SIGKILL.
 */
export function record(journal: string, entry: Entry): void {
  appendFileSync(journal, `\n${JSON.stringify(entry)}`);
}

/** A kill may cut an entry short. Its process did nothing after that, so it counts as not written. */
export function readJournal<Written = Entry>(journal: string): Written[] {
  const lines = readFileSync(journal, "utf8").split("\n");
  return lines.filter((line) => line.endsWith("}")).map((line) => JSON.parse(line) as Written);
}
