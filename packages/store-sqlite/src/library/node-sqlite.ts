import { isBuiltin } from "node:module";
import type { Choice } from "./library.js";

/** The runtime's own SQLite. This does not load it, at which Node 22 would print a warning. */
export function nodeSqlite(): Choice {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  // Before these it is behind a flag, and has no functions.
  const isWhole = major > 23 || (major === 23 && minor >= 5) || (major === 22 && minor >= 13);
  if (isWhole && isBuiltin("node:sqlite")) return { driver: "node:sqlite", version: process.versions.sqlite ?? "" };
  return { problem: `Node ${process.version} has no node:sqlite: use 22.13 or later` };
}

/** Whether this thread has loaded `node:sqlite`. */
export function isNodeSqliteLoaded(): boolean {
  const { moduleLoadList = [] } = process as { moduleLoadList?: readonly string[] };
  return moduleLoadList.includes("NativeModule sqlite");
}
