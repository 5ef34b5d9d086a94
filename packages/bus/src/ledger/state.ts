import type { Progress } from "./ledger.js";

/** The ledger's own counts and marks. It is stored as JSON, in which any of them may be missing. */
export interface State {
  /** The subscription's time at its last write, and how far that is ahead of the store's clock. */
  seen: number;
  skew: number;
  /** How often it has been sought. */
  epoch: number;
  paused: boolean;
  /** How many of the waiting are queued, and how many keys have a row. */
  queued: number;
  keys: number;
  /** What is queued was queued under a `perKey` that no longer holds, and is on its way back to the waiting. */
  releasing: boolean;
  /** Counts the turns that have been given out. */
  turn: number;
  /** When the bucket of `shared` is full again. */
  fullAt: number;
}

export function stateOf(progress: Pick<Progress, "state">): State {
  const {
    seen = 0,
    skew = 0,
    epoch = 0,
    paused = false,
    queued = 0,
    keys = 0,
    releasing = false,
    turn = 0,
    fullAt = 0,
  }: Partial<State> = JSON.parse(progress.state);
  return { seen, skew, epoch, paused, queued, keys, releasing, turn, fullAt };
}

/**
 * A subscription's time follows the store's clock, but when that goes back it goes on from where it was. So no lease,
 * retry or token that dates from a fast clock has to wait for the true one to catch up.
 */
export function timeOf({ seen, skew }: State, clock: number): number {
  return Math.max(seen, clock + skew);
}

/** The progress of a new subscription. */
export function startingAt(cursor: number): Progress {
  return { cursor, waiting: 0, retrying: 0, leases: "[]", state: "{}" };
}
