import type { CommonOptions } from "../store/consumer.js";
import { type Lease, packLeases } from "./leases.js";
import type { Entry, Ledger, Progress, Queued, Unsettled, Waiting } from "./ledger.js";
import { type State, stateOf, timeOf } from "./state.js";
import { commonOf } from "./terms.js";

/** The `due` of a suspect: a signal that has been lost twice, and is run alone. */
export const SUSPECT = 0;
/** The lowest `due` of any other. What a dead process held gets it, and so comes first. */
export const FIRST = 1;

/** A ledger during one transaction. Signals come and go through here, which keeps the counts true. */
export class Books {
  readonly ledger: Ledger;
  readonly common: CommonOptions;
  readonly state: State;
  readonly now: number;
  cursor: number;
  #waiting: number;
  #retrying: number;

  constructor(ledger: Ledger) {
    const { progress, clock } = ledger;
    this.ledger = ledger;
    this.common = commonOf(ledger.common);
    this.state = stateOf(progress);
    this.now = timeOf(this.state, clock);
    this.state.skew = this.now - clock;
    this.cursor = progress.cursor;
    this.#waiting = progress.waiting;
    this.#retrying = progress.retrying;
  }

  /** Whether any signal is waiting, apart from the queued. It saves asking. */
  get anyWaiting(): boolean {
    return this.#waiting > this.state.queued;
  }

  async wait(waiting: readonly Waiting[]): Promise<void> {
    if (waiting.length > 0) await this.ledger.addWaiting(this.#count(waiting, 1));
  }

  async firstDue(from: number): Promise<number | null> {
    return this.anyWaiting ? this.ledger.firstDue(from) : null;
  }

  async takeDue(from: number, through: number, limit: number): Promise<readonly (Unsettled & Entry)[]> {
    return limit > 0 ? this.#count(await this.ledger.takeDue(from, through, limit), -1) : [];
  }

  /** Removes and returns those of these that are waiting or queued. A queued one comes as due now. */
  async takeAt(positions: readonly number[]): Promise<Waiting[]> {
    if (positions.length === 0) return [];
    const waiting = this.anyWaiting ? this.#count(await this.ledger.takeWaiting(positions), -1) : [];
    return [...waiting, ...(await this.takeQueued(positions))];
  }

  async takeQueued(positions: readonly number[] | number): Promise<Waiting[]> {
    if (this.state.queued === 0) return [];
    return this.#dequeued(await this.ledger.takeQueued(positions)).map(({ signal }) => ({ ...signal, due: this.now }));
  }

  async enqueue(signals: readonly { key: string; position: number; past: Unsettled | undefined }[]): Promise<void> {
    if (signals.length === 0) return;
    this.state.queued += signals.length;
    this.#waiting += signals.length;
    for (const { past } of signals) if (past !== undefined && past.attempts > 0) this.#retrying++;
    await this.ledger.enqueue(
      signals.map(({ key, position, past }) => ({ position, key, history: past ? historyOf(past) : null })),
    );
  }

  async dequeue(wanted: Parameters<Ledger["dequeue"]>[0]): Promise<{ key: string; signal: Unsettled }[]> {
    return wanted.length > 0 ? this.#dequeued(await this.ledger.dequeue(wanted)) : [];
  }

  /** Forgets all that is waiting or queued. The keys stay, for their tokens. */
  async clear(): Promise<void> {
    if (this.#waiting > 0) await this.ledger.clear();
    this.#waiting = 0;
    this.#retrying = 0;
    this.state.queued = 0;
  }

  async firstWaiting(): Promise<number> {
    return (this.#waiting > 0 ? await this.ledger.firstWaiting() : null) ?? Number.POSITIVE_INFINITY;
  }

  /** What to store. It is the ledger's own object if nothing has changed. By default the leases have not. */
  close(leases?: readonly Lease[]): Progress {
    const { progress } = this.ledger;
    const { cursor, state } = this;
    const [waiting, retrying] = [this.#waiting, this.#retrying];
    const packed = leases === undefined ? progress.leases : packLeases(leases);
    const same =
      packed === progress.leases &&
      cursor === progress.cursor &&
      waiting === progress.waiting &&
      retrying === progress.retrying &&
      JSON.stringify(state) === JSON.stringify(stateOf(progress));
    if (same) return progress;
    state.seen = this.now;
    return { cursor, waiting, retrying, leases: packed, state: JSON.stringify(state) };
  }

  #count<Signals extends readonly Unsettled[]>(signals: Signals, sign: 1 | -1): Signals {
    this.#waiting += sign * signals.length;
    for (const { attempts } of signals) if (attempts > 0) this.#retrying += sign;
    return signals;
  }

  #dequeued(rows: readonly Queued[]): { key: string; signal: Unsettled }[] {
    const taken = rows.map((row) => ({ key: row.key, signal: unsettledOf(row) }));
    this.state.queued -= rows.length;
    this.#count(
      taken.map(({ signal }) => signal),
      -1,
    );
    return taken;
  }
}

type History = [string | null, number, number, number | null, string | null, number];

function historyOf({ key, attempts, crashes, failedAt, circuit, probes }: Unsettled): string {
  return JSON.stringify([key, attempts, crashes, failedAt, circuit, probes] satisfies History);
}

function unsettledOf({ position, history }: Queued): Unsettled {
  const past: History = history === null ? [null, 0, 0, null, null, 0] : JSON.parse(history);
  const [key, attempts, crashes, failedAt, circuit, probes] = past;
  return { position, key, attempts, crashes, failedAt, circuit, probes };
}
