import { createRequire } from "node:module";
import type BetterSqlite from "better-sqlite3";

// Version 13 needs Node 22. Before that, the peers get the copy that Sig's store installs.
const from =
  Number.parseInt(process.versions.node, 10) >= 22 ? import.meta.url : import.meta.resolve("@sig/store-sqlite");

export const Database: typeof BetterSqlite = createRequire(from)("better-sqlite3");
