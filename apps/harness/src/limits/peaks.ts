import { type Ended, type Note, PER_KEY, SHARED } from "./workload.js";

export function endedIn(notes: readonly Note[]): Ended[] {
  return notes.filter((note) => note.kind === "ended");
}

/** The most runs at once, of one key and in all, among those that ended with their lease held. */
export function peaksOf(notes: readonly Note[]): { readonly ofKey: number; readonly inAll: number } {
  const keys = new Map(endedIn(notes).flatMap(({ run, key, held }) => (held ? [[run, key]] : [])));
  const running = new Map<string, number>();
  const peaks = { ofKey: 0, inAll: 0 };
  let all = 0;
  for (const note of notes) {
    const key = note.kind === "claimed" ? undefined : keys.get(note.run);
    if (key === undefined) continue;
    const change = note.kind === "started" ? 1 : -1;
    const ofKey = (running.get(key) ?? 0) + change;
    running.set(key, ofKey);
    all += change;
    peaks.ofKey = Math.max(peaks.ofKey, ofKey);
    peaks.inAll = Math.max(peaks.inAll, all);
  }
  return peaks;
}

export function* checkLimits(notes: readonly Note[], ordered: boolean): Iterable<string> {
  const { ofKey, inAll } = peaksOf(notes);
  if (ofKey > (ordered ? 1 : PER_KEY)) yield `one key had ${ofKey} handlers running at once`;
  if (inAll > SHARED) yield `${inAll} handlers were running at once`;
}
