import { appendFileSync } from "node:fs";
import { readJournal } from "../crash/journal.js";

/** The repeating schedule that every process asks for as it starts. */
export const TICK = { name: "tick", every: 100, missed: "all" } as const;

/** What a process has asked for or been answered. A name is used by one process, one call at a time. */
export type Note =
  | { readonly kind: "scheduling"; readonly name: string; readonly id: string }
  /** `at` is when the store says that it is due. */
  | { readonly kind: "scheduled"; readonly id: string; readonly at: number }
  | { readonly kind: "cancelling"; readonly name: string }
  | { readonly kind: "cancelled"; readonly name: string; readonly removed: boolean }
  | { readonly kind: "heard"; readonly id: string; readonly at: number };

/** As the crash test's journal: a note outlives a SIGKILL, or counts as not written. */
export function note(journal: string, entry: Note): void {
  appendFileSync(journal, `\n${JSON.stringify(entry)}`);
}

export const readNotes = (journal: string): Note[] => readJournal<Note>(journal);
