import { SigError } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";
import type { Failure } from "../protocol.js";

interface Kind {
  /** `details.reason`. */
  readonly reason: string;
  /** The primary result code, as `node:sqlite` gives it and as better-sqlite3 names it. */
  readonly number: number;
  readonly name: string;
  readonly advice: string;
  readonly retryable: boolean;
}

const kind = (reason: string, number: number, name: string, retryable: boolean, advice: string): Kind => ({
  reason,
  number,
  name: `SQLITE_${name}`,
  retryable,
  advice,
});

export const NOT_SQLITE = "it is not a SQLite database, and was left as it is: choose another path";

const KINDS: readonly Kind[] = [
  kind(
    "locked",
    5,
    "BUSY",
    true,
    "another connection has held its lock for longer than lockTimeout. If that is your own transaction, publish in it with publishIn or publishInSync",
  ),
  kind("locked", 15, "PROTOCOL", true, "other connections have contended for its lock for longer than lockTimeout"),
  kind("read_only", 8, "READONLY", false, "this process needs to write to it and to its folder"),
  kind("io_error", 10, "IOERR", true, "the disk may be full or failing, or the file at a size limit"),
  kind("corrupt", 11, "CORRUPT", false, "it is damaged: restore it from a backup"),
  kind("disk_full", 13, "FULL", true, "the disk is full"),
  kind(
    "cannot_open",
    14,
    "CANTOPEN",
    true,
    "it cannot be opened: check that this process may write to it and its folder",
  ),
  kind("not_sqlite", 26, "NOTADB", false, NOT_SQLITE),
];

/** SQLite's own words for the codes. Some of Deno's errors carry nothing else. */
const WORDS: Readonly<Record<number, string>> = {
  5: "database is locked",
  8: "attempt to write a readonly database",
  10: "disk I/O error",
  11: "database disk image is malformed",
  13: "database or disk is full",
  14: "unable to open database file",
  15: "locking protocol",
  26: "file is not a database",
};

function kindOf(error: unknown): Kind | undefined {
  const { code, errcode, message = "" } = error as { code?: string; errcode?: number; message?: string };
  if (errcode !== undefined) return KINDS.find(({ number }) => (errcode & 0xff) === number);
  if (code === "ERR_SQLITE_ERROR") return KINDS.find(({ number }) => message.startsWith(WORDS[number] as string));
  return KINDS.find(({ name }) => code?.startsWith(name));
}

/** Whether another connection holds a lock, so that the same work will succeed later. */
export function isLocked(error: unknown): boolean {
  return kindOf(error)?.reason === "locked";
}

/** Whether SQLite objected to the statement itself, and not to the state of the file or the disk. */
export function isStatementError(error: unknown): boolean {
  return !(error instanceof SigError) && kindOf(error) === undefined;
}

/** The error for a file that the store will not use, however often it is asked. */
export function refusal(reason: string, message: string): SigError {
  return new SigError("store_failed", message, { retryable: false, details: { reason } });
}

/** What the application is told of an error in the worker. */
export function toFailure(error: unknown, file: string): Failure {
  const where = `SQLite store "${printable(file)}"`;
  if (error instanceof SigError) {
    const { code, message, retryable, details } = error;
    if (code !== "store_failed") return { code, message, retryable, details };
    return { code, message: `${where}: ${message}`, retryable, details: { ...details, file } };
  }
  const known = kindOf(error);
  return {
    code: "store_failed",
    message: `${where}: ${known === undefined ? messageOf(error) : `${known.advice} (${messageOf(error)})`}`,
    retryable: known?.retryable ?? true,
    details: { reason: known?.reason ?? "other", file },
  };
}
