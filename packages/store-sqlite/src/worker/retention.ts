import { commonOf, type RetainedLog, Sweeper, UNKNOWN_ADDRESS } from "@sig/bus/internal";
import type { Retention } from "@sig/bus/store";
import type { StoreFile } from "./file.js";
import { divide } from "./log.js";
import type { Scheduler } from "./scheduler.js";

const INTERVAL = 500;

/** Removes the signals that the retention lets go and no subscription needs, a transaction at a time. */
export class Trimmer {
  readonly #scheduler: Scheduler;
  readonly #sweeper: Sweeper;
  readonly #report: (error: unknown) => void;
  readonly #timer = setInterval(() => this.#start(), INTERVAL);
  #running = false;
  #failures = 0;

  /** `report` is told once of each run of failures. */
  constructor(scheduler: Scheduler, retention: Retention, report: (error: unknown) => void) {
    this.#scheduler = scheduler;
    this.#sweeper = new Sweeper(retention);
    this.#report = report;
    this.#start();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #start(): void {
    if (this.#running) return;
    this.#running = true;
    this.#submit();
  }

  #submit(): void {
    this.#scheduler.submit({
      access: "write",
      run: (file) => step(file, this.#sweeper),
      resolve: (more) => {
        this.#failures = 0;
        if (more === true) this.#submit();
        else this.#running = false;
      },
      reject: (error) => {
        this.#sweeper.failed();
        this.#running = false;
        if (++this.#failures === 3) this.#report(error);
      },
    });
  }
}

let onRequest: Sweeper | undefined;

/** One step of a retention that is asked for, and is not the store's own. */
export function trimLog(file: StoreFile, maxAge: number): Promise<boolean> {
  onRequest ??= new Sweeper({ maxAge });
  return step(file, onRequest);
}

async function step(file: StoreFile, sweeper: Sweeper): Promise<boolean> {
  const times = { head: file.state().head, clock: Date.now(), steady: performance.now() };
  return sweeper.step(retained(file), await sweeper.expired(times, (moment) => divide(file, moment)));
}

function retained(file: StoreFile): RetainedLog {
  const { sql } = file;
  const { trimmed, addressedAfter } = file.state();
  return {
    trimmed,
    subscriptions: () =>
      sql.subscriptions.all().map((row) => ({ ...row, ...commonOf(row.common), patterns: JSON.parse(row.patterns) })),
    span: (after, through, limit) => sql.span.get(after, through, limit) ?? { count: 0, last: after },
    labels: (after, through) =>
      sql.labels
        .all(after, through)
        .map((one) => (one.position > addressedAfter ? one : { ...one, recipient: UNKNOWN_ADDRESS })),
    remove(after, through, spared) {
      const { changes } = sql.trim.run(after, through, JSON.stringify(spared));
      if (changes > 0) for (const trim of [sql.trimAddresses, sql.trimInbox]) trim.run(after, through);
      sql.setTrimmed.run(through, through);
      return changes;
    },
  };
}
