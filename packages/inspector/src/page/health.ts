import type { State, SubscriptionState } from "../protocol.js";
import { duration, number } from "./format.js";
import { throughput } from "./series.js";

/** How a subscription is doing, in words. */
export interface Health {
  readonly tone: "good" | "warning" | "bad";
  readonly label: string;
  readonly note: string;
}

/** A trend is read from this many samples, and from no fewer than `ENOUGH`. */
const RECENT = 30;
const ENOUGH = 9;

/** A subscription with its health. */
export interface Judged extends SubscriptionState {
  readonly health: Health;
}

/** Judges these subscriptions of a state, or all of them. */
export function judge(state: State, subscriptions: readonly SubscriptionState[] = state.subscriptions): Judged[] {
  const rate = throughput(state).at(-1) ?? 0;
  return subscriptions.map((one) => ({ ...one, health: healthOf(one, state.times, rate) }));
}

/** Judges a subscription by its recent lag. `rate` is how many signals the log gains each second. */
export function healthOf(subscription: SubscriptionState, times: readonly number[], rate: number): Health {
  const { lag, inFlight, retrying, paused, reason } = subscription;
  if (paused) return { tone: "warning", label: "Paused", note: "" };
  const lags = subscription.lags.slice(-RECENT);
  const latest = lags.slice(-ENOUGH);
  const neverFell = latest.every((value, index) => value > 0 && value >= (latest[index - 1] ?? 0));
  if (latest.length === ENOUGH && neverFell && inFlight === 0 && retrying === 0 && reason === undefined) {
    return { tone: "bad", label: "Stalled", note: "nothing in flight" };
  }
  const waiting = latest.includes(0) ? 0 : lag - inFlight - retrying;
  // What may have arrived within the last second is no backlog, unless it has been growing for the whole window.
  const behind = waiting > rate;
  const slope = slopeOf(lags, times);
  if (slope > 0 && (behind || (waiting > 0 && lags.length === RECENT))) {
    return { tone: "bad", label: "Falling behind", note: `+${number(slope)} a second` };
  }
  if (behind && slope < 0) {
    return { tone: "warning", label: "Catching up", note: `about ${duration((1000 * lag) / -slope)} to go` };
  }
  if (behind) return { tone: "warning", label: "Behind", note: "" };
  return retrying > 0 || reason !== undefined
    ? { tone: "warning", label: "Retrying", note: "" }
    : { tone: "good", label: "Keeping up", note: "" };
}

/** The change in lag each second. It is 0 unless the last third of the samples lies clear of the first. */
function slopeOf(lags: readonly number[], times: readonly number[]): number {
  if (lags.length < ENOUGH) return 0;
  const third = Math.floor(lags.length / 3);
  const [early, late] = [lags.slice(0, third), lags.slice(-third)];
  if (Math.min(...late) <= Math.max(...early) && Math.max(...late) >= Math.min(...early)) return 0;
  return (1000 * ((lags.at(-1) ?? 0) - (lags[0] ?? 0))) / ((times.at(-1) ?? 0) - (times.at(-lags.length) ?? 0));
}
