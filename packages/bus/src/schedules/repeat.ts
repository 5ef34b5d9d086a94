import type { Signal } from "@sig/core";
import type { StoredSchedule, Timetable } from "../records/timetable.js";
import type { RepeatOptions } from "./options.js";
import { type Recurrence, waitingFor } from "./recurrence.js";
import { followingOf } from "./rhythm.js";
import { sameSignal } from "./same-signal.js";

/** Nothing for a schedule that fires once, and for a value that has been damaged. */
export function recurrenceOf({ value }: StoredSchedule): Recurrence | undefined {
  try {
    const recurrence: Recurrence = JSON.parse(value);
    const { next, since, era, every = 1 } = recurrence;
    return [next, since, era, every].every(Number.isSafeInteger) && every > 0 ? recurrence : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a repeating schedule, unless the store has it on these terms. Resolves to how it stands. */
export async function storeRepeat(timetable: Timetable, signal: Signal, options: RepeatOptions): Promise<Recurrence> {
  const { name, cron, every, missed = "last" } = options;
  const timeZone = options.timeZone === "UTC" ? undefined : options.timeZone;
  const following = await followingOf({ cron, timeZone, every });
  // Each time round, another process has written it or fired it.
  for (;;) {
    const stored = await timetable.get(name);
    const old = stored && recurrenceOf(stored);
    const sameRhythm = old !== undefined && old.cron === cron && old.timeZone === timeZone && old.every === every;
    if (sameRhythm && old.missed === missed && sameSignal(stored?.content.signal, signal)) return old;

    // In the same rhythm it keeps its place, so a deploy that changes the signal loses no run that fell due meanwhile.
    const now = (await timetable.now?.()) ?? (await timetable.outlook()).now;
    const place = sameRhythm ? old : { cron, timeZone, every, era: old?.era ?? 0, ...waitingFor(following(now), now) };
    const recurrence: Recurrence = { ...place, missed };
    const { next: due, since } = recurrence;
    const value = JSON.stringify(recurrence);
    const [written] = await timetable.write([{ name, ifVersion: stored?.version ?? 0, value, due, since, signal }]);
    if (written?.applied) return recurrence;
  }
}
