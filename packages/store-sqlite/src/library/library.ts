/** One copy of SQLite, and the driver that brings it. Plain data, so that a worker can be told which to load. */
export type Library =
  | { readonly driver: "node:sqlite"; readonly version: string }
  | { readonly driver: "better-sqlite3"; readonly version: string; readonly folder: string };

/** A library, or why there is none. */
export type Choice = Library | { readonly driver?: undefined; readonly problem: string };

/**
 * Whether a version of SQLite has the fix for the WAL-reset bug, by which a checkpoint that races another connection's
 * commit can leave later commits out of the file. It came in 3.51.3, and was carried back to 3.50.7 and 3.44.6.
 */
export function hasWalResetFix(version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
  if (major !== 3) return major > 3;
  return minor > 51 || patch >= (FIRST_FIXED_PATCH[minor] ?? Number.POSITIVE_INFINITY);
}

const FIRST_FIXED_PATCH: Readonly<Record<number, number>> = { 44: 6, 50: 7, 51: 3 };
