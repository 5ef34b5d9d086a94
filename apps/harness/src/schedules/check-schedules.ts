import type { Signal } from "@sig/core";
import { type Note, TICK } from "./notes.js";

type Logged = Pick<Signal, "id" | "type" | "time">;

/** Whether a signal has to be in the log. It is open where a call was cut off, or a replacement met the firing. */
type Fate = "published" | "never published" | "open";

function fatesOf(notes: readonly Note[]): Map<string, Fate> {
  const fates = new Map<string, Fate>();
  const latest = new Map<string, string>();
  for (const entry of notes) {
    if (entry.kind === "heard") continue;
    if (entry.kind === "scheduled") {
      fates.set(entry.id, "published");
      continue;
    }
    const id = latest.get(entry.name);
    if (id !== undefined)
      fates.set(id, entry.kind !== "cancelled" ? "open" : entry.removed ? "never published" : "published");
    if (entry.kind === "scheduling") latest.set(entry.name, entry.id);
  }
  return fates;
}

/** Each broken promise, in words. `log` is as it stands once nothing waits. */
export function* checkSchedules(notes: readonly Note[], log: readonly Logged[]): Iterable<string> {
  const stored = new Set<string>();
  for (const { id } of log) {
    if (stored.has(id)) yield `${id} was published twice`;
    stored.add(id);
  }
  for (const [id, fate] of fatesOf(notes)) {
    if (fate === "published" && !stored.has(id)) yield `${id} was acknowledged, and is lost`;
    if (fate === "never published" && stored.has(id)) yield `${id} was cancelled, and was published`;
  }

  const ticks = log
    .filter(({ type }) => type === "tick")
    .map(({ id, time }) => [id, Date.parse(String(time))] as const);
  const instants = ticks.map(([, instant]) => instant).sort((a, b) => a - b);
  for (const [index, instant] of instants.entries()) {
    const gap = instant - (instants[index - 1] ?? instant - TICK.every);
    if (gap !== TICK.every) yield `the run of ${instant} came ${gap} ms after the one before`;
  }

  const due = new Map([
    ...ticks,
    ...notes.flatMap((entry) => (entry.kind === "scheduled" ? [[entry.id, entry.at] as const] : [])),
  ]);
  for (const entry of notes) {
    if (entry.kind === "heard" && entry.at < (due.get(entry.id) ?? 0)) yield `${entry.id} was published early`;
  }
}
