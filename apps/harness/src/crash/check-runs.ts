import type { Evidence, Stored } from "./evidence.js";
import { forgottenRuns } from "./forgotten.js";
import type { Run } from "./journal.js";
import { MAX_IN_FLIGHT, MAX_PENDING, WANTED } from "./workload.js";

/** What a process holds, and as much again whose outcomes are on their way to the store. */
const MOST_UNSETTLED = 2 * (MAX_IN_FLIGHT + MAX_PENDING);

/** In the ordered subscription, a signal starts only when the one before it in its key has ended, and never after the next. */
export function* checkOrder(evidence: Evidence): Iterable<string> {
  const { journal, log } = evidence;
  const forgotten = forgottenRuns(evidence);
  const stored = new Map<number, Stored & { previous: number | undefined }>();
  const lastOfKey = new Map<string, number>();
  for (const signal of log.filter(({ type }) => type === WANTED)) {
    stored.set(signal.position, { ...signal, previous: lastOfKey.get(signal.key) });
    lastOfKey.set(signal.key, signal.position);
  }
  const ended = new Set<number>();
  const furthest = new Map<string, number>();
  for (const [at, entry] of journal.entries()) {
    if (!("position" in entry) || entry.subscription !== "ordered") continue;
    const signal = stored.get(entry.position);
    if (signal === undefined) continue;
    const { position, previous, key } = signal;
    if (entry.kind === "succeeded" || (entry.kind === "failed" && signal.fails === "for good")) ended.add(position);
    if (entry.kind !== "started" || entry.late || forgotten.has(at)) continue;
    const reached = furthest.get(key) ?? 0;
    if (previous !== undefined && !ended.has(previous))
      yield `${key}: ${position} started before ${previous} had ended`;
    if (position < reached) yield `${key}: ${position} started after ${reached}`;
    furthest.set(key, Math.max(position, reached));
  }
}

/** How often work was done again, and the cases of it that neither a failure, a kill nor a stall explains. */
export function checkRepeats(evidence: Evidence): { repeated: number; violations: string[] } {
  const { journal } = evidence;
  const forgotten = forgottenRuns(evidence);
  const violations: string[] = [];
  const stalled = new Set<string>();
  for (const entry of journal) {
    if (entry.kind === "stalled") for (const position of entry.positions) stalled.add(`${entry.process}/${position}`);
  }
  const isGone = goneBy(journal);
  const settled = new Set<string>();
  /** The latest run of each delivery, unless that failed. */
  const runs = new Map<string, Run>();
  const repeatsAfter = new Map<string, number>();
  let repeated = 0;
  for (const [at, entry] of journal.entries()) {
    if (entry.kind === "settled") for (const one of entry.positions) settled.add(`${entry.subscription}/${one}`);
    if (!("position" in entry)) continue;
    const delivery = `${entry.subscription}/${entry.position}`;
    const before = runs.get(delivery);
    if (entry.kind === "failed" && before?.process === entry.process) runs.delete(delivery);
    if (entry.kind !== "started") continue;
    if (before !== undefined) repeated++;
    if (forgotten.has(at)) settled.delete(delivery);
    if (entry.late && !forgotten.has(at)) continue;
    runs.set(delivery, entry);
    if (forgotten.has(at)) continue;
    if (settled.has(delivery)) violations.push(`${delivery} ran again after it was settled`);
    if (before === undefined || stalled.has(`${before.process}/${entry.position}`)) continue;
    if (isGone(before.process, at)) {
      repeatsAfter.set(before.process, (repeatsAfter.get(before.process) ?? 0) + 1);
    } else violations.push(`${delivery} ran again in ${entry.process} while ${before.process} was alive and had it`);
  }
  for (const [process, count] of repeatsAfter) {
    if (count > MOST_UNSETTLED) violations.push(`the kill of ${process} repeated ${count}, more than it could hold`);
  }
  return { repeated, violations };
}

/** Whether a process that was killed did nothing from a point in the journal on. */
function goneBy(journal: Evidence["journal"]): (process: string, at: number) => boolean {
  const lastHeard = new Map<string, number>();
  const killed = new Set<string>();
  for (const [at, entry] of journal.entries()) {
    if (entry.kind === "killed") killed.add(entry.process);
    else if ("process" in entry) lastHeard.set(entry.process, at);
  }
  return (process, at) => killed.has(process) && (lastHeard.get(process) ?? 0) < at;
}
