import type { FSWatcher } from "node:fs";
import type { Outlook } from "@sig/bus/internal";
import type { Statement } from "./driver.js";
import type { StoreFile } from "./file.js";
import type { Scheduler } from "./scheduler.js";
import type { State } from "./sql/store.js";
import { outlookOf } from "./timetable.js";

/** The longest that another connection's commit goes unnoticed, if the system gives no hint. */
const POLL_INTERVAL = 100;
/** Past this many new signals, waking everyone is cheaper than listing their types. */
const MAX_LISTED = 500;

/** Notices what other connections commit. A poll is the guarantee, and a watch on the WAL file makes it prompt. */
export class Lookout {
  readonly #scheduler: Scheduler;
  readonly #report: (types: readonly string[] | undefined) => void;
  readonly #foresee: (outlook: Outlook) => void;
  readonly #timer = setInterval(() => this.#look(), POLL_INTERVAL);
  #watcher: FSWatcher | undefined;
  #dataVersion: Statement<{ data_version: number }> | undefined;
  #version: number | undefined;
  #state: State | undefined;
  #looking = false;
  #stopped = false;

  /** `report` gets the types that were appended, or nothing if anything may have changed. */
  constructor(
    scheduler: Scheduler,
    report: (types: readonly string[] | undefined) => void,
    foresee: (outlook: Outlook) => void,
  ) {
    this.#scheduler = scheduler;
    this.#report = report;
    this.#foresee = foresee;
    this.#look();
  }

  stop(): void {
    this.#stopped = true;
    clearInterval(this.#timer);
    this.#watcher?.close();
  }

  #look(): void {
    if (this.#looking || this.#unchanged()) return;
    this.#looking = true;
    const end = (): void => {
      this.#looking = false;
    };
    // A fault of the file is reported to those who call, and the next poll tries again.
    this.#scheduler.submit({ access: "read", run: (file) => this.#compare(file), resolve: end, reject: end });
  }

  /** Saves a transaction, in all but a few of the calls. */
  #unchanged(): boolean {
    try {
      return this.#version !== undefined && this.#dataVersion?.get()?.data_version === this.#version;
    } catch {
      return false;
    }
  }

  #compare(file: StoreFile): void {
    if (this.#stopped) return;
    if (this.#dataVersion === undefined) {
      this.#dataVersion = file.database.prepare("PRAGMA data_version");
      this.#watcher = file.wal.watch(() => this.#look());
    }
    const last = this.#state;
    const state = file.state();
    // Another consumer's exchange wakes nobody. Each renews a lease, so two consumers would wake each other for ever.
    if (last?.revision !== state.revision || state.head - last.head > MAX_LISTED) this.#report(undefined);
    else if (state.head > last.head)
      this.#report(file.sql.countTypes.all(last.head, state.head).map(({ type }) => type));
    const outlook = outlookOf(file);
    if (outlook.due !== null) this.#foresee(outlook);
    this.#state = state;
    this.#version = this.#dataVersion.get()?.data_version;
  }
}
