import {
  type Joined,
  noTransaction,
  type Recorded,
  rowsOf,
  type Scheduling,
  type Statement,
  transactionEnded,
} from "@sig/bus/internal";
import { createId, type Signal } from "@sig/core";
import type { Database } from "../database/database.js";
import { toRows } from "../log/rows.js";
import * as joining from "../sql/joining.js";
import { type Sql, sql } from "../sql/text.js";
import type { Monitor } from "../waking/monitor.js";
import { type Handle, handleOf } from "./handles.js";

/** One call's way into a user's transaction. */
export class PostgresJoined implements Joined {
  readonly #database: Database;
  readonly #monitor: Monitor;
  readonly #caller: string;
  readonly #handle: Handle;
  #isSent = false;
  /** The mark that `hold` has left, or none if there is no transaction to end. */
  #mark: Promise<string | undefined> | undefined;

  constructor(database: Database, monitor: Monitor, caller: string, transaction: unknown) {
    this.#database = database;
    this.#monitor = monitor;
    this.#caller = caller;
    this.#handle = handleOf(caller, transaction);
    if (this.#handle.isIdle && !this.#handle.isClient) throw transactionEnded(caller);
  }

  async append(signals: readonly Signal[]): Promise<void> {
    const rows = toRows(signals, this.#database.settings.codecs[0]);
    if (rows.length === 0) return;
    await this.#write((guard) => joining.addToOutbox(this.#database.names, rows, guard));
    this.#monitor.expectOutbox();
  }

  async schedule(scheduling: Scheduling): Promise<void> {
    const rows = toRows([scheduling.signal], this.#database.settings.codecs[0]);
    await this.#write((guard) => joining.stageSchedule(this.#database.names, scheduling, rows, guard));
    this.#monitor.expectOutbox();
  }

  /** It waits as long as an overlapping attempt takes, so only the user's own time-outs bound it. */
  async record(subscription: string, position: number): Promise<Recorded> {
    if (this.#handle.isIdle) throw noTransaction(this.#caller, "this client", "one on which BEGIN has been run");
    try {
      const answer = await this.#handle.execute(joining.record(this.#database.names, subscription, position));
      return rowsOf(this.#caller, answer)[0]?.[0] as Recorded;
    } catch (error) {
      throw this.#database.failure(error);
    }
  }

  hold(): void {
    if (this.#isSent || this.#mark !== undefined) return;
    const mark = createId();
    this.#mark = this.#run(joining.mark(mark)).then((answer) => {
      // A wrapper of a client need not pass rows on.
      const isAlone = this.#handle.isClient && (answer as { rows?: { state?: string }[] })?.rows?.[0]?.state !== "open";
      return isAlone ? undefined : mark;
    });
    // The write reports it, if it gets so far.
    this.#mark.catch(() => {});
  }

  /** The statement writes only `where` the guard holds, and returns a row if it has. */
  async #write(statement: (guard: Sql) => Statement): Promise<void> {
    if (this.#handle.hasEnded) this.hold();
    if (!this.#database.isOpen) await this.#database.open();
    const mark = this.#mark && (await this.#mark);
    // The mark may have slipped in behind the rollback. The library knows that it has ended a round trip later.
    if (this.#handle.hasEnded) await this.#run({ text: "select 1", values: [] });
    if (this.#handle.hasEnded?.()) throw transactionEnded(this.#caller);
    this.#isSent = true;
    const answer = await this.#run(
      statement(mark === undefined ? sql`true` : joining.takeMark(this.#database.names, mark)),
    );
    if (mark !== undefined && rowsOf(this.#caller, answer).length === 0) throw transactionEnded(this.#caller);
  }

  #run(statement: Statement): Promise<unknown> {
    return this.#database.bounded(new Promise((resolve) => resolve(this.#handle.execute(statement))));
  }
}
