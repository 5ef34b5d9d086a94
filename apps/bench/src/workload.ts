/** The servers that a workload may need. SQLite's is a folder. */
export type Engine = "sqlite" | "redis" | "postgres" | "nats";

/** The URL of each server that is running, or for SQLite the folder. */
export type Addresses = Readonly<Record<Engine, string>>;

/** What one round has measured. */
export type Figures = Partial<Record<Figure, number>>;
export type Figure = "rate" | "p99" | "time" | "memory" | "cpu" | "instantiations";

/** Runs once, and throws if the work was not really done. */
export type Round = () => Promise<Figures>;

/** Sets up in a process of its own, which loads only what it imports. */
export type Contender = (addresses: Addresses) => Promise<Round>;

/** One row of the results. */
export interface Comparison {
  readonly subject: string;
  /** The best of these in each round. With none, the row is the subject's own figure. */
  readonly against: readonly string[];
  readonly figure?: Figure;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Workload {
  readonly name: string;
  readonly engines?: readonly Engine[];
  /** Runs once, before the contenders. */
  readonly prepare?: Contender;
  /** Each round has a new process and there is no warm-up, so that the peak memory is that round's. */
  readonly cold?: boolean;
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly comparisons: readonly Comparison[];
}

export function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`wrong result: ${what}`);
}
