import { type FSWatcher, statSync, utimesSync, watch } from "node:fs";
import type { Database } from "./driver.js";

/** Twice the size at which SQLite checkpoints by itself. */
const MAX_BYTES = 16 * 1024 * 1024;
const SIZE_CHECK_INTERVAL = 100;
const RESTART_WAIT = 50;
const PAUSE_AFTER_FAILURE = 1000;
/** A transaction that begins this soon after the last continues a run, which ends when the next fails to come. */
const RUN_GAP = 0.75;
const END_OF_RUN = 2;

/**
 * The write-ahead log, as a file. It is the only one of SQLite's three that may be watched: closing any descriptor of
 * the database or of its -shm file would drop this process's locks on them.
 */
export class Wal {
  readonly #database: Database;
  readonly #path: string;
  #nextCheck = 0;
  #announcedAt = Number.NEGATIVE_INFINITY;
  #endOfRun: NodeJS.Timeout | undefined;

  constructor(database: Database) {
    this.#database = database;
    // SQLite's name for the file has its symbolic links resolved. The read makes the log exist.
    this.#path = `${database.prepare<{ file: string }>("PRAGMA database_list").get()?.file}-wal`;
    database.exec(`PRAGMA journal_size_limit = ${MAX_BYTES}; SELECT 1 FROM sig_store`);
  }

  /**
   * Tells watchers in other processes of a commit, whose own writes reach them too early, before it is visible. Those of
   * the next commit will do, so in a run of commits only the last is told. That saves a sixth of each fsync.
   */
  announce(began: number): void {
    if (began - this.#announcedAt >= RUN_GAP) this.#touch();
    else this.#endOfRun = this.#endOfRun?.refresh() ?? setTimeout(() => this.#touch(), END_OF_RUN);
    this.#announcedAt = performance.now();
  }

  /** Calls `hint` when any process may have committed, where the system can tell. */
  watch(hint: () => void): FSWatcher | undefined {
    try {
      return watch(this.#path, hint).on("error", () => {});
    } catch {
      return undefined;
    }
  }

  /**
   * SQLite's own checkpoints take no lock, and the log starts over only if one has caught up. While several processes
   * write without a pause none ever does, so past a size this one holds the others off.
   */
  keepSmall(): void {
    const now = performance.now();
    if (now < this.#nextCheck) return;
    this.#nextCheck = now + SIZE_CHECK_INTERVAL;
    try {
      if (statSync(this.#path).size <= MAX_BYTES) return;
      this.#database.exec(`PRAGMA busy_timeout = ${RESTART_WAIT}`);
      const result = this.#database.prepare<{ busy: number }>("PRAGMA wal_checkpoint(RESTART)").get();
      if (result?.busy !== 0) this.#nextCheck += PAUSE_AFTER_FAILURE;
    } catch {
      // Nothing is lost, and a fault of the disk will fail a commit, which reports it.
      this.#nextCheck += PAUSE_AFTER_FAILURE;
    } finally {
      this.#database.exec("PRAGMA busy_timeout = 0");
    }
  }

  #touch(): void {
    try {
      const now = Date.now() / 1000;
      utimesSync(this.#path, now, now);
    } catch {
      // Only the owner of a file may set its times. The others' polls will find the commit.
    }
  }
}
