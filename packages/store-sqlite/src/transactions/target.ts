import { statSync } from "node:fs";
import { wrongHandle } from "@sig/bus/internal";
import { type Codec, SigError } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";
import type { Settings } from "../options.js";
import type { Thread } from "../thread.js";
import { isLocked, toFailure } from "../worker/failure.js";

/** The store, as the calls that write on a user's connection know it. */
export class Target {
  readonly settings: Settings;
  readonly codec: Codec;
  readonly #thread: Thread;
  readonly #report: ((error: SigError) => void) | undefined;
  /** SQLite's name for the store's file, once a connection has given it. */
  #name: string | undefined;
  #isOpening = false;

  constructor(settings: Settings, codec: Codec, thread: Thread, report: ((error: SigError) => void) | undefined) {
    this.settings = settings;
    this.codec = codec;
    this.#thread = thread;
    this.#report = report;
  }

  get isOpen(): boolean {
    return this.#thread.isOpen;
  }

  /** Has the store opened, which may have to wait for the end of the caller's transaction. */
  openSoon(): void {
    if (this.isOpen || this.#isOpening) return;
    this.#isOpening = true;
    void this.#thread
      .call("head", undefined)
      .catch((error: SigError) => error.code === "closed" || this.#report?.(error))
      .finally(() => {
        this.#isOpening = false;
      });
  }

  /** Throws unless this, as a connection names its file, is the store's. */
  checkFile(caller: string, name: unknown): void {
    if (name !== undefined && name === this.#name) return;
    const [ours, theirs] = [this.settings.file, String(name)].map((path) =>
      statSync(path, { bigint: true, throwIfNoEntry: false }),
    );
    if (ours === undefined || ours.ino !== theirs?.ino || ours.dev !== theirs.dev) throw this.#otherFile(caller);
    this.#name = String(name);
  }

  /** What the user's library threw, as the store's error. */
  failure(caller: string, cause: unknown): SigError {
    if (cause instanceof SigError) return cause;
    if (lacksTable(cause, "sig_")) return this.#otherFile(caller);
    const failure = toFailure(cause, this.settings.file);
    const message = isLocked(cause)
      ? `${caller}: your transaction could not get the write lock (${messageOf(cause)}): give its connection a busy ` +
        "timeout, and begin it as IMMEDIATE if it reads before it writes"
      : failure.message;
    return new SigError(failure.code, message, { ...failure, cause });
  }

  #otherFile(caller: string): SigError {
    return wrongHandle(caller, `the transaction is not on the store's file, "${printable(this.settings.file)}"`);
  }
}

/** Whether SQLite has no table whose name starts so. It gives that fault no code of its own. */
export function lacksTable(error: unknown, name: string): boolean {
  return messageOf(error).includes(`no such table: ${name}`);
}
