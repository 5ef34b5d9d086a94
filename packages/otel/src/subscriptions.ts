/** How one subscription stands. */
export interface Standing {
  readonly name: string;
  readonly lag: number;
  readonly inFlight: number;
  readonly retrying: number;
  readonly deadLetters: number;
  readonly paused?: boolean | undefined;
  readonly oldest?: Date | undefined;
}

interface Gauge {
  readonly name: string;
  readonly description: string;
  readonly unit: string;
  /** Nothing if the store cannot tell. */
  readonly read: (subscription: Standing) => number | undefined;
}

const signals = (name: string, field: "lag" | "inFlight" | "retrying" | "deadLetters", description: string): Gauge => ({
  name: `sig.subscription.${name}`,
  description,
  unit: "{message}",
  read: (subscription) => subscription[field],
});

export const GAUGES: readonly Gauge[] = [
  signals("lag", "lag", "Signals that the subscription has yet to settle."),
  signals("in_flight", "inFlight", "Signals that are being handled."),
  signals("retrying", "retrying", "Signals that wait for another attempt."),
  signals("dead_letters", "deadLetters", "Signals that the subscription has given up on."),
  {
    name: "sig.subscription.oldest_age",
    description: "How long the oldest signal that the subscription has yet to settle has been stored.",
    unit: "s",
    read: ({ lag, oldest }) => (lag === 0 ? 0 : oldest && secondsSince(oldest)),
  },
  {
    name: "sig.subscription.paused",
    description: "1 while the subscription is paused for all processes.",
    unit: "{subscription}",
    read: ({ paused }) => (paused ? 1 : 0),
  },
];

/** Never below 0, though the store's clock may be ahead of this one. */
export function secondsSince(moment: Date): number {
  return Math.max(0, Date.now() - moment.getTime()) / 1000;
}
