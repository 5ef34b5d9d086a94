import { MAX_DURATION } from "@sig/core/internal";

export type Timer = ReturnType<typeof setTimeout>;

/** A real timer, and the date, may be this far from `performance.now()` by rounding alone. */
export const ROUNDING = 2;

/** Makes a function that tells by how much the date has leapt ahead of a steady clock since it last said. */
function leaps(): (steady: number) => number {
  let lead = Number.POSITIVE_INFINITY;
  return (steady) => {
    const leap = Date.now() - steady - lead;
    if (Math.abs(leap) <= ROUNDING) return 0;
    lead = Date.now() - steady;
    return Math.max(0, leap);
  };
}

const realTimeout = setTimeout;
let fake: { readonly timeout: unknown; readonly leap: (steady: number) => number } | undefined;
let offset = 0;
let last = 0;

/**
 * Milliseconds on a clock that never goes back, and that no setting of the machine's date moves. It also follows a
 * test's fake timers, which may leave `performance.now()` alone and move only the date, or start both again from 0.
 */
export function elapsed(): number {
  const steady = performance.now();
  if (setTimeout !== realTimeout) {
    if (fake?.timeout !== setTimeout) fake = { timeout: setTimeout, leap: leaps() };
    offset += fake.leap(steady);
  }
  if (steady + offset < last) offset = last - steady;
  else last = steady + offset;
  return last;
}

/** Whether a test has put its own timers in place of the real ones. */
export function timersAreFake(): boolean {
  return setTimeout !== realTimeout || "clock" in setTimeout;
}

/** `setTimeout`, for a task that will look at {@link elapsed}: by then, the wait has passed on that clock too. */
export function after(wait: number, task: () => void): Timer {
  const bounded = Math.min(Math.max(0, wait), MAX_DURATION);
  const due = elapsed() + bounded;
  return setTimeout(() => {
    // A fake timer has to be believed to the last fraction, or the task would set another, which nobody advances to.
    if (due - elapsed() > (setTimeout === realTimeout ? ROUNDING : 0)) last = due;
    task();
  }, bounded);
}

/**
 * Makes a clock for a store in this process's memory, in whole milliseconds since 1970. It starts at the date and goes
 * on as {@link elapsed} does, or as the date does where that leaps ahead. So it neither stops nor goes back.
 */
export function steadyDate(): () => number {
  const leap = leaps();
  let lead = Date.now() - elapsed();
  leap(elapsed());
  return () => {
    const steady = elapsed();
    lead += leap(steady);
    return Math.floor(steady + lead);
  };
}
