import {
  commonExecute,
  type Execute,
  has,
  type Joined,
  type Recorded,
  rowsOf,
  type Scheduling,
  type Statement,
  transactionEnded,
  underDrizzle,
  wrongHandle,
} from "@sig/bus/internal";
import { createId, type Signal } from "@sig/core";
import { refusal } from "../worker/failure.js";
import { EARLY_SCHEDULE_INTAKE } from "../worker/sql/format-2/schedule-intake.js";
import { EARLY_INTAKE } from "../worker/sql/format-2/transactions.js";
import * as statements from "./statements.js";
import { lacksTable, type Target } from "./target.js";

/** One call's way into a user's asynchronous transaction. */
export class SqliteJoined implements Joined {
  readonly #target: Target;
  readonly #caller: string;
  readonly #execute: Execute;
  #isSent = false;
  /** The mark that `hold` has left. */
  #mark: Promise<string> | undefined;

  constructor(target: Target, caller: string, transaction: unknown) {
    this.#target = target;
    this.#caller = caller;
    this.#execute = executeOf(caller, transaction);
  }

  async append(signals: readonly Signal[]): Promise<void> {
    if (signals.length === 0) return;
    const encoded = statements.encode(this.#target.codec, signals);
    await this.#write((guard) => statements.append(encoded, guard), "sig_intake", EARLY_INTAKE);
  }

  async schedule(scheduling: Scheduling): Promise<void> {
    const encoded = statements.encode(this.#target.codec, [scheduling.signal]);
    await this.#write(
      (guard) => statements.schedule(scheduling, encoded, guard),
      "sig_schedule_intake",
      EARLY_SCHEDULE_INTAKE,
    );
  }

  async record(subscription: string, position: number): Promise<Recorded> {
    try {
      const [first] = await this.#rows(statements.record(subscription, position));
      const [file, recorded = "first"] = first ?? (await this.#rows(statements.whyNot(subscription)))[0] ?? [];
      this.#target.checkFile(this.#caller, file);
      return recorded as Recorded;
    } catch (error) {
      throw this.#target.failure(this.#caller, error);
    }
  }

  hold(): void {
    if (this.#isSent) return;
    const mark = createId();
    this.#mark = Promise.all(statements.mark(mark).map((statement) => this.#run(statement))).then(() => mark);
    // The write reports it, if it gets so far.
    this.#mark.catch(() => {});
  }

  /**
   * The statement writes to `table` only where the guard holds, and returns `FILE` if it has. In a file that is not set
   * up, `early` makes a table in its place, whose rows the migration takes over.
   */
  async #write(statement: (guard?: string) => Statement, table: string, early: string): Promise<void> {
    const target = this.#target;
    const { isOpen } = target;
    try {
      // It may then take several statements, so it lets `hold` come first.
      if (!isOpen) await undefined;
      const mark = this.#mark && (await this.#mark);
      this.#isSent = true;
      const guarded = statement(mark && statements.isMarked(mark));
      const [row] = await this.#rows(guarded).catch(async (error) => {
        if (isOpen || !lacksTable(error, table)) throw error;
        await this.#makeEarly(early);
        return this.#rows(guarded);
      });
      if (row === undefined) throw transactionEnded(this.#caller);
      target.checkFile(this.#caller, row[0]);
      target.openSoon();
      // It is written, whatever becomes of this.
      if (mark !== undefined) await this.#run(statements.unmark(mark)).catch(() => {});
    } catch (error) {
      throw lacksTable(error, "temp.") ? transactionEnded(this.#caller) : target.failure(this.#caller, error);
    }
  }

  async #makeEarly(create: string): Promise<void> {
    const [main] = await this.#rows({ text: "PRAGMA database_list", values: [] });
    this.#target.checkFile(this.#caller, main?.[2]);
    if (!this.#target.settings.create) {
      const found = await this.#rows({ text: "SELECT 1 FROM sqlite_schema WHERE name = 'sig_store'", values: [] });
      if (found.length === 0) throw refusal("missing", `${this.#caller}: the file has no Sig tables`);
    }
    await this.#run({ text: create, values: [] });
  }

  async #rows(statement: Statement): Promise<unknown[][]> {
    return rowsOf(this.#caller, await this.#run(statement));
  }

  async #run(statement: Statement): Promise<unknown> {
    return this.#execute(statement);
  }
}

function executeOf(caller: string, transaction: unknown): Execute {
  const handle = underDrizzle(caller, transaction);
  const execute = handle === transaction ? commonExecute(caller, handle) : undefined;
  if (execute !== undefined) return execute;
  if (!has(handle, "prepare", "exec"))
    throw wrongHandle(caller, "the first argument must be a transaction of Kysely, or { execute(sql, values) }");
  const advice = caller === "scheduleIn" ? "give it { execute(sql, values) }" : `use ${caller}Sync`;
  throw wrongHandle(caller, `this transaction is synchronous, and an await would escape it: ${advice}`);
}
