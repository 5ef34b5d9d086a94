import { claimsIn, leasesOf } from "../ledger/leases.js";
import type { Answer, Progress } from "../ledger/ledger.js";
import type { Retention } from "../store/log.js";
import { type Label, type Selector, Selectors } from "./selectors.js";
import { type Division, positionKnownBefore } from "./stored-times.js";

/** A subscription, as retention sees it. Any change to what it needs shows in one of these. */
export interface Keeper extends Selector, Progress {
  readonly deadLetters: number;
}

/** A store's log, within a transaction that sees one state of its subscriptions and keeps out new ones and seeks. */
export interface RetainedLog {
  /** The highest position that retention has passed. */
  readonly trimmed: number;
  subscriptions(): Answer<readonly Keeper[]>;
  /** How many signals a range has, counting no further than `limit`, and the position of the last of those. */
  span(after: number, through: number, limit: number): Answer<{ readonly count: number; readonly last: number }>;
  labels(after: number, through: number): Answer<readonly (Label & { readonly position: number })[]>;
  /** Removes a range, but for the `spared`, the waiting, the queued and dead letters. Answers with how many went. */
  remove(after: number, through: number, spared: readonly number[]): Answer<number>;
}

/** The most signals looked at in one range. It is more than a shared commit adds, so retention keeps up. */
const STEP = 2500;
/** A clock that leaps ahead by more than the first is not believed until it has stood there for the second. */
const LEAP = 60_000;
const DOUBT = 600_000;

/** Decides what retention removes, a step at a time: what has expired, and no subscription needs. */
export class Sweeper {
  readonly #retention: Retention;
  /** How far the signals that earlier steps had to spare have been looked at again. */
  #revisited = 0;
  /** How the subscriptions stood when that lap began. */
  #lap: string | undefined;
  /** How far the store's clock is ahead of this process's steady one, and when that was last so. */
  #lead = { by: Number.POSITIVE_INFINITY, at: 0 };

  constructor(retention: Retention) {
    this.#retention = retention;
  }

  /** The highest position that is past either limit. `steady` is a reading of `performance.now()`. */
  async expired(
    { head, clock, steady }: { readonly head: number; readonly clock: number; readonly steady: number },
    divide: (moment: number) => Answer<readonly Division[]>,
  ): Promise<number> {
    const { maxAge, maxCount = head } = this.#retention;
    if (maxAge === undefined) return head - maxCount;
    const by = clock - steady;
    if (by - this.#lead.by <= LEAP || steady - this.#lead.at > DOUBT) this.#lead = { by, at: steady };
    const believed = Math.round(steady + this.#lead.by);
    return Math.max(head - maxCount, positionKnownBefore(await divide(believed - maxAge), clock));
  }

  /** Resolves to whether there is more to do at once. */
  async step(log: RetainedLog, expired: number): Promise<boolean> {
    if ((await log.span(0, expired, 1)).count === 0) return false;
    const subscriptions = await log.subscriptions();
    const needs = new Needs(subscriptions);
    const limit = Math.min(expired, needs.allAbove);
    const freeing = await this.#revisit(log, needs, Math.min(log.trimmed, limit), JSON.stringify(subscriptions));
    return (await trim(log, needs, log.trimmed, limit)).full || freeing;
  }

  /** What had to be spared is gone over in turn: in a hurry while that frees something, and not while nothing moves. */
  async #revisit(log: RetainedLog, needs: Needs, limit: number, standing: string): Promise<boolean> {
    const lap = `${limit} ${standing}`;
    if (this.#revisited === 0 && lap === this.#lap) return false;
    const { last, full, removed } = await trim(log, needs, this.#revisited, limit);
    if (this.#revisited === 0) this.#lap = lap;
    this.#revisited = full ? last : 0;
    return full && removed > 0;
  }

  /** A step's transaction has failed, so what it looked at has to be looked at again. */
  failed(): void {
    this.#lap = undefined;
  }
}

async function trim(
  log: RetainedLog,
  needs: Needs,
  after: number,
  limit: number,
): Promise<{ last: number; full: boolean; removed: number }> {
  const { count, last } = after < limit ? await log.span(after, limit, STEP) : { count: 0, last: after };
  if (count === 0) return { last: after, full: false, removed: 0 };
  const unread = last > needs.firstCursor ? await log.labels(Math.max(after, needs.firstCursor), last) : [];
  const spared = [
    ...needs.leased.filter((position) => position > after && position <= last),
    ...unread.filter((signal) => needs.wants(signal)).map(({ position }) => position),
  ];
  return { last, full: count === STEP, removed: await log.remove(after, last, spared) };
}

/** What subscriptions need of the log, beyond the signals that have rows of their own. */
class Needs {
  /** Some subscription needs every signal above this, so there is no use in looking. */
  allAbove: number = Number.POSITIVE_INFINITY;
  firstCursor: number = Number.POSITIVE_INFINITY;
  readonly leased: number[] = [];
  readonly #subscriptions: readonly Keeper[];
  #selectors: Selectors<Keeper> | undefined;

  constructor(subscriptions: readonly Keeper[]) {
    this.#subscriptions = subscriptions;
    for (const one of subscriptions) {
      const leases = leasesOf(one);
      for (const { position } of claimsIn(leases)) this.leased.push(position);
      this.firstCursor = Math.min(this.firstCursor, one.cursor);
      if (one.patterns.includes("**") && one.recipient === undefined && one.topic === undefined) {
        this.allAbove = Math.min(this.allAbove, one.cursor);
      }
    }
  }

  wants(signal: Label & { readonly position: number }): boolean {
    if (this.#selectors === undefined) {
      this.#selectors = new Selectors();
      for (const one of this.#subscriptions) this.#selectors.add(one, one);
    }
    return this.#selectors.some(signal, ({ cursor }) => cursor < signal.position);
  }
}
