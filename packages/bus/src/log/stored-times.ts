// Each signal is stamped with the store's clock, and a search by time halves the log, so no append pays for an index.
// That needs stamps that never fall. But a clock can be wrong, and nothing tells one that was fast and has been put
// right from one that is slow now. So the log keeps the stamps as they were read, in stretches: within one they never
// fall, and a new one begins wherever the clock went back.

/** A step back that is smaller than this is evened out. */
const SMALL_STEP = 1000;

/** What to stamp the next signals with, and whether they begin a stretch. */
export function stamp(now: number, last: number): { readonly storedAt: number; readonly stepsBack: boolean } {
  const stepsBack = now <= last - SMALL_STEP;
  return { storedAt: stepsBack ? now : Math.max(now, last), stepsBack };
}

/** How a moment divides one stretch. */
export interface Division {
  /** The stretch is the positions above `after`, up to and including `through`. */
  readonly after: number;
  readonly through: number;
  /** Those up to here are stamped before the moment. */
  readonly position: number;
  /** The stamp of the first that is not, if the stretch has one. */
  readonly next: number | null;
}

/**
 * The position that divides the whole log: the one before the earliest stamp from the moment on. A stamp that lies in
 * the future cannot be true, and is passed over. `divisions` are in the order of the log.
 */
export function positionBefore(divisions: readonly Division[], now: number): number {
  let best = { position: divisions.at(-1)?.through ?? 0, next: now + SMALL_STEP };
  for (const { position, next } of divisions) if (next !== null && next < best.next) best = { position, next };
  return best.position;
}

/** As {@link positionBefore}, but for retention: it gives up a signal only if that or a later one is stamped as old. */
export function positionKnownBefore(divisions: readonly Division[], now: number): number {
  const most = positionBefore(divisions, now);
  return divisions.findLast(({ after, position }) => position > after && position <= most)?.position ?? 0;
}
