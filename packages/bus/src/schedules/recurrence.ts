import type { Following, Rhythm } from "./rhythm.js";

// What a repeating schedule does when it is due, with no I/O.
//
// A clock can be wrong, and nothing tells one that was fast and has been put right from one that is slow now. So a
// schedule keeps its rhythm by whatever the clock says, and keeps no debt to a clock that has gone.

const MINUTE = 60_000;
/** A run that is later than this has been missed. */
const LATE = MINUTE;
/** The longest step back of the clock that is waited out. */
const LONGEST_STEP = 180 * MINUTE;
/** How many missed runs `"all"` reaches back, so that a clock which leaps by decades cannot fill the log. */
export const MAX_MADE_UP = 100_000;

/** The value of a repeating schedule's record, as JSON. It is part of the stored format. */
export interface Recurrence extends Rhythm {
  readonly missed: "last" | "skip" | "all";
  /** The first instant that has not been dealt with. */
  readonly next: number;
  /** A clock that shows less has been put back by too much to wait out. */
  readonly since: number;
  /** How often that has happened. Runs of one era are no duplicates of those that a wrong clock brought forward. */
  readonly era: number;
  /** How it stood when that last happened. Should the clock leap there again, it goes on from there. */
  readonly left?: { readonly next: number; readonly since: number } | undefined;
}

export interface Turn {
  /** The instants to publish now. */
  readonly runs: readonly number[];
  readonly recurrence: Recurrence;
  /** Missed runs were beyond the reach of `"all"`. */
  readonly cut: boolean;
}

/** A step back of about one period or less is waited out, so that no run is doubled. */
export function waitingFor(next: number, now: number): Pick<Recurrence, "next" | "since"> {
  return { next, since: now - Math.min(Math.max(next - now, MINUTE), LONGEST_STEP) };
}

/** `most` bounds the runs. If there are more, `next` is still due. */
export function turn(old: Recurrence, following: Following, now: number, most: number): Turn {
  if (now < old.since) {
    const left = { next: old.next, since: old.since };
    return { runs: [], recurrence: { ...old, ...waitingFor(following(now), now), era: old.era + 1, left }, cut: false };
  }

  const runs: number[] = [];
  const punctual = now - LATE;
  let { next, left } = old;
  let cut = false;
  if (left !== undefined && now >= left.since) {
    if (next < punctual) next = Math.max(next, left.next);
    left = undefined;
  }
  if (next < punctual && old.missed === "all") {
    const reach = now - MAX_MADE_UP * (following(next) - next);
    cut = next < reach;
    if (cut) next = following(reach);
  } else if (next < punctual) {
    if (old.missed === "last") runs.push(lastBefore(punctual, next, following));
    next = following(punctual - 1);
  }
  for (; next <= now && runs.length < most; next = following(next)) runs.push(next);
  return { runs, recurrence: { ...old, ...waitingFor(next, now), left }, cut };
}

/** The last instant before `end`, given the `first`. It halves, since there may be millions. */
function lastBefore(end: number, first: number, following: Following): number {
  let found = first;
  for (let high = end - 1; found < high; ) {
    const middle = Math.floor((found + high) / 2);
    const next = following(middle);
    if (next < end) found = next;
    else high = middle;
  }
  return found;
}
