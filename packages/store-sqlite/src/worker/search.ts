import { createMatcher, type LogQuery, type Matcher } from "@sig/bus/store";
import type { StoreFile } from "./file.js";
import type { Entries } from "./sql/log.js";

/** The most positions that one search looks at, so that a rare pattern holds up no other work. */
const MAX_POSITIONS = 10_000;
/** The most bytes in one answer, unless a single signal is larger. */
const MAX_BYTES = 4 * 1024 * 1024;
const MAX_MATCHERS = 1000;
const EVERYTHING = JSON.stringify(["**"]);

const matchers = new Map<string, Matcher>();

/** A query with an end, and with its patterns as JSON. */
export interface Search extends Omit<LogQuery, "patterns"> {
  readonly patterns: string;
  readonly through: number;
}

export interface Found {
  readonly positions: readonly number[];
  /** The order key of each. */
  readonly keys: readonly (string | null)[];
  /** How far the log was searched. */
  readonly through: number;
}

/** Finds the next signals that a query wants, within bounds on the work and on their bytes. */
export function search(file: StoreFile, query: Search): Found {
  if (query.after >= query.through) return { positions: [], keys: [], through: query.after };
  const limit = Math.min(query.limit, MAX_POSITIONS);
  const [entries, searched] = scan(file, query, limit);
  const positions = JSON.parse(entries.positions) as number[];
  const keys = JSON.parse(entries.keys) as (string | null)[];
  const count = countThatFit(JSON.parse(entries.sizes) as number[]);
  const through = count < positions.length || count === limit ? (positions[count - 1] as number) : searched;
  return { positions: positions.slice(0, count), keys, through };
}

/** How many signals of these sizes go in one answer. */
export function countThatFit(sizes: readonly (number | null)[]): number {
  let count = 0;
  for (let bytes = 0; count < sizes.length && bytes < MAX_BYTES; count++) bytes += sizes[count] ?? 0;
  return count;
}

function scan(file: StoreFile, query: Search, limit: number): [Entries, searched: number] {
  const { sql } = file;
  const { after, through, id, correlationId: chain } = query;
  file.wanted = matcherFor(query.patterns);
  if (id !== undefined) return [sql.scanId.get(id, chain ?? null, after, through, limit) as Entries, through];
  if (chain !== undefined) {
    return [sql.scanChain.get(chain, after, through, chain, after, through, limit) as Entries, through];
  }
  if (query.patterns === EVERYTHING) return [sql.scanAll.get(after, through, limit) as Entries, through];
  // Counted from the next signal that there is, since retention may have left a wide gap.
  const start = through - after > MAX_POSITIONS ? (sql.next.get(after)?.position ?? through) : after;
  const end = Math.min(through, start + MAX_POSITIONS);
  return [sql.scanWanted.get(after, end, limit) as Entries, end];
}

function matcherFor(patterns: string): Matcher {
  let matcher = matchers.get(patterns);
  if (matcher === undefined) {
    if (matchers.size === MAX_MATCHERS) matchers.clear();
    matcher = createMatcher(JSON.parse(patterns) as string[]);
    matchers.set(patterns, matcher);
  }
  return matcher;
}
