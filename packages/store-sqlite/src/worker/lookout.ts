import type { FSWatcher } from "node:fs";
import type { Outlook } from "@sig/bus/internal";
import type { News } from "../protocol.js";
import type { Statement } from "./driver.js";
import { echoing } from "./echo.js";
import type { StoreFile } from "./file.js";
import type { Scheduler } from "./scheduler.js";
import type { State } from "./sql/store.js";
import { outlookOf } from "./timetable.js";

/** The longest that another connection's commit goes unnoticed, if the system gives no hint. */
const POLL_INTERVAL = 100;
/** Past this many new signals, waking everyone is cheaper than finding out who wants them. */
const MAX_LISTED = 20_000;

/** Notices what other connections commit. A poll is the guarantee, and a watch on the WAL file makes it prompt. */
export class Lookout {
  readonly #scheduler: Scheduler;
  readonly #report: (news: News) => void;
  readonly #foresee: (outlook: Outlook) => void;
  readonly #timer = setInterval(() => this.#look(), POLL_INTERVAL);
  readonly #echo = echoing(() => this.#look());
  #watcher: FSWatcher | undefined;
  #dataVersion: Statement<{ data_version: number }> | undefined;
  #version: number | undefined;
  #state: State | undefined;
  #looking = false;
  #stopped = false;

  constructor(scheduler: Scheduler, report: (news: News) => void, foresee: (outlook: Outlook) => void) {
    this.#scheduler = scheduler;
    this.#report = report;
    this.#foresee = foresee;
    this.#look();
  }

  /** This connection has appended these, and its caller wakes those who want them. */
  told({ after, head }: { readonly after: number; readonly head: number }): void {
    if (this.#state?.head === after) this.#state = { ...this.#state, head };
  }

  /** This connection may have appended signals that no caller knows the labels of. */
  poke(): void {
    this.#version = undefined;
    this.#look();
  }

  stop(): void {
    this.#stopped = true;
    clearInterval(this.#timer);
    this.#watcher?.close();
    this.#echo.stop();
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
      this.#watcher = file.wal.watch(this.#echo.call);
    }
    const last = this.#state;
    const state = file.state();
    // Another consumer's exchange wakes nobody. Each renews a lease, so two consumers would wake each other for ever.
    if (last === undefined) this.#report({ kind: "watching", head: state.head });
    else if (last.revision !== state.revision) this.#report({ kind: "revised" });
    if (last !== undefined && state.head > last.head) {
      const news = { kind: "appended", after: last.head, head: state.head } as const;
      const listed = state.head - last.head <= MAX_LISTED;
      this.#report(listed ? { ...news, labels: file.sql.distinctLabels.all(last.head, state.head) } : news);
    }
    const outlook = outlookOf(file);
    if (outlook.due !== null) this.#foresee(outlook);
    this.#state = state;
    this.#version = this.#dataVersion.get()?.data_version;
  }
}
