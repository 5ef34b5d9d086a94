import { storeRules } from "@sig/bus/internal";
import type { Retention } from "@sig/bus/store";
import type { Codec } from "@sig/core";
import { checkArgument, checkOptions, type Rule, type Rules, rule } from "@sig/core/internal";
import type { Choice } from "./library/library.js";
import { pathOf } from "./path.js";

/** The options of `sqliteStore`. */
export interface SqliteStoreOptions {
  /** Turns signals into bytes and back. By default, the JSON of `@sig/serde`. */
  readonly codec?: Codec | undefined;
  /** How much of the log to keep. By default, all of it. */
  readonly retention?: Retention | undefined;
  /**
   * With `"full"`, the default, a publish resolves after an fsync. With `"relaxed"` it does not wait for the disk: the
   * signal outlives a crash of the process, but a power cut may take the latest ones.
   */
  readonly durability?: "full" | "relaxed" | undefined;
  /** With `false`, a file that is missing or has no Sig tables is refused, and nothing is created. */
  readonly create?: boolean | undefined;
  /** How long a call waits for another connection's write lock before it fails, in milliseconds. 30,000 by default. */
  readonly lockTimeout?: number | undefined;
  /**
   * By default the one that the application has loaded by the store's first call, else `node:sqlite` where Node has it.
   * If this process also opens the file by itself, and loads both or loads its own later, name the one that it uses:
   * two copies of SQLite in one process do not see each other's locks, and can corrupt the file.
   */
  readonly driver?: "node:sqlite" | "better-sqlite3" | undefined;
}

/** What the worker thread needs of the options, with the defaults filled in. */
export interface Settings {
  /** An absolute path. */
  readonly file: string;
  readonly retention: Retention;
  readonly fsync: boolean;
  readonly create: boolean;
  readonly lockTimeout: number;
  readonly driver: SqliteStoreOptions["driver"];
  /** Chosen in the application's thread, as the worker starts. */
  readonly library?: Choice;
}

const FILE: Rule = {
  expected: "a path or a file: URL (for a bus in memory, leave out the store)",
  // A URL of a server, given here by mistake, may hold a password.
  secret: true,
  test: (value) => pathOf(value) !== undefined,
};

const RULES: Rules<SqliteStoreOptions> = {
  ...storeRules,
  durability: rule.oneOf("full", "relaxed"),
  create: rule.boolean,
  lockTimeout: rule.duration(),
  driver: rule.oneOf("node:sqlite", "better-sqlite3"),
};

/** Checks the arguments of `sqliteStore`. */
export function toSettings(file: string | URL, options: SqliteStoreOptions): Settings {
  checkArgument("sqliteStore", "file", file, FILE);
  checkOptions("sqliteStore", options, RULES);
  return {
    file: pathOf(file) as string,
    retention: { maxAge: options.retention?.maxAge, maxCount: options.retention?.maxCount },
    fsync: options.durability !== "relaxed",
    create: options.create ?? true,
    lockTimeout: options.lockTimeout ?? 30_000,
    driver: options.driver,
  };
}
