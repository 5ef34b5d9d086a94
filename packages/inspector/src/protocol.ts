// What the server tells its own page. The two ship together, so any of this may change in any release.

/** How one subscription stands, and how it got there. */
export interface SubscriptionState {
  readonly name: string;
  readonly patterns: readonly string[];
  readonly lag: number;
  readonly inFlight: number;
  readonly retrying: number;
  readonly deadLetters: number;
  readonly paused: boolean;
  /** For how many milliseconds its oldest unsettled signal has been stored. */
  readonly age?: number | undefined;
  /** When its latest attempt failed. */
  readonly failedAt?: string | undefined;
  /** The start of that error's message, if it is why signals are waiting now. */
  readonly reason?: string | undefined;
  /** Its lag at the last of the `times`. It is shorter than they are if the subscription is younger. */
  readonly lags: readonly number[];
}

/** The store's figures, one sample a second. */
export interface State {
  /** When this inspector started. If it changes, what the page holds may be of another store. */
  readonly startedAt: number;
  /** On the clock of `times`, which never steps back. */
  readonly now: number;
  /** How many samples the inspector keeps. */
  readonly capacity: number;
  readonly times: readonly number[];
  /** The last position at each of the `times`. */
  readonly heads: readonly number[];
  readonly subscriptions: readonly SubscriptionState[];
  readonly readOnly: boolean;
  /** Why the figures are not fresh. */
  readonly problem: string | undefined;
}

/** A signal in a list. Its text is cut short. */
export interface Row {
  readonly position: number;
  /** Absent if the signal cannot be read. */
  readonly type?: string | undefined;
  readonly subject?: string | undefined;
  readonly time?: string | undefined;
  /** The start of its data, or why it cannot be read. */
  readonly preview: string;
}

/** The newest part of a range of the log. */
export interface Slice {
  /** Newest first. They are all the matches above `after`. */
  readonly rows: readonly Row[];
  /** Above what was asked for, if the range was sampled. */
  readonly after: number;
}

/** Data, laid out for reading. */
export interface Content {
  readonly form: "value" | "text" | "bytes";
  readonly text: string;
  /** Whether there is more than `text` shows. */
  readonly cut: boolean;
}

/** A signal in full, or as much as there is of one that cannot be read. */
export interface Detail {
  readonly position: number;
  readonly type?: string | undefined;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly data: Content | undefined;
  readonly problem?: string | undefined;
}

/** A dead letter in a list. */
export interface LetterRow {
  readonly id: number;
  readonly subscription: string;
  readonly type: string | undefined;
  readonly subject: string | undefined;
  readonly attempts: number;
  readonly failedAt: string;
  readonly message: string;
}

/** One page of dead letters, oldest first. */
export interface LetterPage {
  readonly rows: readonly LetterRow[];
  readonly more: boolean;
}

/** One error in a chain of causes. */
export interface Failure {
  readonly name: string;
  readonly code: string | undefined;
  readonly message: string;
  readonly issues: readonly (readonly [path: string, message: string])[];
  readonly details: Content | undefined;
  readonly stack: string | undefined;
}

/** A dead letter in full. */
export interface Letter extends LetterRow {
  /** The error, then its cause, and so on. */
  readonly failures: readonly Failure[];
  readonly signal: Detail;
}

/** A signal in a tree. */
export interface TreeRow extends Row {
  readonly depth: number;
  /** Whether it has a cause that was not found. */
  readonly orphan: boolean;
  /** Whether it is what was searched for. */
  readonly match: boolean;
}

/** Chains of signals, each signal before its effects. */
export interface Tree {
  readonly rows: readonly TreeRow[];
  /** Whether the chains have more signals than these. */
  readonly cut: boolean;
}

/** A subscription's latest failed attempt. */
export interface LastFailure {
  readonly at: string;
  /** The error, then its cause, and so on. */
  readonly failures: readonly Failure[];
}

/** The keys that hold most of a subscription's backlog. */
export interface Backlog {
  /** What the keys are. */
  readonly by: string;
  /** The largest first. `share` is from 0 to 1. */
  readonly keys: readonly { readonly key: string; readonly count: number; readonly share: number }[];
  readonly sampled: boolean;
}

/** A schedule in a list. */
export interface ScheduleRow extends Omit<Row, "position" | "time"> {
  readonly name: string;
  readonly at: string;
  /** How it repeats, if it does. */
  readonly cron: string | undefined;
  readonly timeZone: string | undefined;
  readonly every: number | undefined;
}

/** One page of schedules, soonest first. */
export interface SchedulePage {
  readonly rows: readonly ScheduleRow[];
  readonly more: boolean;
  /** The server's time, against which one is late. */
  readonly now: number;
}
