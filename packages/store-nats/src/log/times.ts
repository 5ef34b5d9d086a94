import type { Stream } from "../server/stream.js";

/** How far the clocks of a cluster's servers may differ. */
const TOLERANCE = 1000;

interface Stamp {
  readonly position: number;
  readonly time: number;
}

/**
 * The position that divides what was stored before `moment` from the rest. The server stamps each message with its own
 * clock, which may have been wrong. So a stamp after `now`, or before that of an earlier message, is passed over, and
 * its message counts as stored with the next one.
 */
export async function lastBefore(log: Stream, moment: number, now: number): Promise<number> {
  const { first_seq, last_seq } = (await log.info()).state;
  let low = Math.max(first_seq - 1, 0);
  let earliest = 0;

  /** In growing strides, since a clock is wrong for a stretch. */
  async function believable(after: number, through: number): Promise<Stamp | undefined> {
    for (let stride = 1, last = after; last < through; stride *= 2) {
      const message = await log.next(">", last);
      if (message === null || message.seq > through) break;
      const time = message.time.getTime();
      if (time >= earliest && time <= now + TOLERANCE) return { position: message.seq, time };
      last = Math.max(message.seq, Math.min(message.seq + stride - 1, through - 1));
    }
    return undefined;
  }

  // The first comes first, so that there is a stamp to hold the others against.
  for (let high = last_seq, middle = low; low < high; middle = Math.floor((low + high) / 2)) {
    const stamp = await believable(middle, high);
    if (stamp === undefined) high = middle;
    else if (stamp.time >= moment) high = stamp.position - 1;
    else [low, earliest] = [stamp.position, stamp.time - TOLERANCE];
  }
  return low;
}
