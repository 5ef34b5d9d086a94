import type { Matcher } from "@sig/bus/store";
import type { Settings } from "../options.js";
import type { Bundle } from "../packing.js";
import { type Database, openDatabase, rollBack } from "./driver.js";
import { refusal } from "./failure.js";
import { MIGRATIONS } from "./migrations.js";
import { checkFormat, checkPath, setUp } from "./set-up.js";
import type { State } from "./sql/store.js";
import { prepareAll, type Statements } from "./statements.js";
import { Wal } from "./wal.js";

/** What a transaction needs: nothing, the write lock, or the lock and an fsync. */
export type Access = "read" | "write" | "durable";

/** SQLite's own wait for a lock, during set-up only. Without it, processes that start together keep undoing each other. */
const SET_UP_WAIT = 200;

/** An open file of the current format. */
export class StoreFile {
  readonly database: Database;
  readonly sql: Statements;
  readonly wal: Wal;
  /** What this transaction has read, by its positions. Subscriptions that move together then share one read. */
  readonly bundles: Map<string, Bundle> = new Map();
  /** The state as this transaction found it. It saves each of many exchanges a read. */
  opening: State;
  /** What `sig_wanted` answers with. */
  wanted: Matcher = () => true;
  readonly #mayFsync: boolean;
  #fsyncs = true;

  constructor(settings: Settings) {
    checkPath(settings);
    this.#mayFsync = settings.fsync;
    const database = openDatabase(settings);
    this.database = database;
    try {
      // The page size holds only for a new file. Twice the usual one halves the system calls of a shared commit.
      database.exec(`PRAGMA busy_timeout = ${SET_UP_WAIT}; PRAGMA page_size = 8192; PRAGMA synchronous = FULL`);
      database.function("sig_wanted", (type) => (this.wanted(type) ? 1 : 0));
      this.sql = setUp(database, MIGRATIONS, settings.create, () => prepareAll(database));
      // Only now, since it changes the file for good.
      if (database.prepare<{ journal_mode: string }>("PRAGMA journal_mode = WAL").get()?.journal_mode !== "wal") {
        throw refusal("no_wal", "its file system cannot hold a database in WAL mode: use a local disk");
      }
      // The drivers differ in their defaults. From here on the scheduler does the waiting, in finer steps than SQLite.
      database.exec("PRAGMA synchronous = FULL; PRAGMA cache_size = -8000; PRAGMA busy_timeout = 0");
      this.wal = new Wal(database);
      this.opening = this.state();
    } catch (error) {
      database.close();
      throw error;
    }
  }

  /** Throws if a later version of Sig has migrated the file since it was opened. */
  state(): State {
    const state = this.sql.state.get() as State;
    checkFormat(state.format, MIGRATIONS.length);
    return state;
  }

  /** `run` may await only what is already settled: nothing else may use the connection meanwhile. */
  async transaction<Result>(access: Access, run: () => Result | Promise<Result>): Promise<Result> {
    if (access !== "read") this.#setFsync(access === "durable" && this.#mayFsync);
    (access === "read" ? this.sql.begin : this.sql.beginWrite).run();
    try {
      this.opening = this.state();
      const result = await run();
      this.sql.commit.run();
      return result;
    } catch (error) {
      rollBack(this.database);
      throw error;
    } finally {
      this.bundles.clear();
    }
  }

  #setFsync(fsyncs: boolean): void {
    if (fsyncs !== this.#fsyncs) this.database.exec(`PRAGMA synchronous = ${fsyncs ? "FULL" : "NORMAL"}`);
    this.#fsyncs = fsyncs;
  }
}
