import { EXCHANGE_BYTES, type Range, type TypeCount } from "@sig/bus/internal";
import { createMatcher, type LogQuery, type Matcher } from "@sig/bus/store";
import type { StoreFile } from "./file.js";
import type { Entries } from "./sql/scans.js";

/** The most positions that one search looks at, so that a rare pattern holds up no other work. */
const MAX_POSITIONS = 10_000;
const MAX_MATCHERS = 1000;
const EVERYTHING = JSON.stringify(["**"]);

const matchers = new Map<string, Matcher>();

/** A query with an end, and with its patterns as JSON. */
export interface Search extends Omit<LogQuery, "patterns">, Partial<Pick<Range, "recipient" | "topic">> {
  readonly patterns: string;
  readonly through: number;
  /** Which attribute is the key, if not the order key. */
  readonly by?: string | undefined;
}

/** Signals without their bodies, a column at a time. */
export interface Found {
  readonly positions: readonly number[];
  readonly sizes: readonly number[];
  readonly keys: readonly (string | null)[];
  /** How far the log was searched. */
  readonly through: number;
}

/** Finds the next signals that a query wants, within a bound on the work. */
export function search(file: StoreFile, query: Search): Found {
  if (query.after >= query.through) return { positions: [], sizes: [], keys: [], through: query.after };
  const limit = Math.min(query.limit, MAX_POSITIONS);
  const [entries, searched] = scan(file, query, limit);
  const positions: number[] = JSON.parse(entries.positions);
  const through = positions.length === limit ? (positions.at(-1) as number) : searched;
  return { positions, sizes: JSON.parse(entries.sizes), keys: JSON.parse(entries.keys), through };
}

/** How many signals of these sizes go in one answer. A single one may be larger than the bound. */
export function countThatFit(sizes: readonly (number | null)[]): number {
  let count = 0;
  for (let bytes = 0; count < sizes.length && bytes < EXCHANGE_BYTES; count++) bytes += sizes[count] ?? 0;
  return count;
}

/** What was stored without its addresses counts for every one. */
export function countTypes(file: StoreFile, ranges: readonly Range[]): TypeCount[][] {
  const { addressedAfter } = file.state();
  return ranges.map(({ after, through, recipient = null, topic = null }) => {
    const known = (recipient ?? topic) === null ? through : Math.min(Math.max(after, addressedAfter), through);
    return [
      ...(after < known ? file.sql.countTypes.all(after, known) : []),
      ...(known < through ? file.sql.countAddressed.all(known, through, recipient, topic) : []),
    ].map(({ type, count, first }) => [type, count, first]);
  });
}

function scan(file: StoreFile, query: Search, limit: number): [Entries, searched: number] {
  const { sql } = file;
  const { after, id, correlationId: chain, recipient = null, topic = null, by = null } = query;
  let { through } = query;
  file.wanted = matcherFor(query.patterns);
  if (id !== undefined) return [sql.scanId.get(id, chain ?? null, after, through, limit) as Entries, through];
  if (chain !== undefined) {
    return [sql.scanChain.get(chain, after, through, chain, after, through, limit) as Entries, through];
  }
  if ((recipient ?? topic) !== null) {
    const { addressedAfter } = file.state();
    if (after >= addressedAfter) return scanAddressed(file, query, limit);
    through = Math.min(through, addressedAfter);
  }
  if (query.patterns === EVERYTHING) return [sql.scanAll.get(by, after, through, limit) as Entries, through];
  const end = Math.min(through, startOf(file, after, through) + MAX_POSITIONS);
  return [sql.scanWanted.get(by, after, end, limit) as Entries, end];
}

/** It sorts all that a range has for the address, so it takes a short range, and longer ones while it finds nothing. */
function scanAddressed(file: StoreFile, query: Search, limit: number): [Entries, searched: number] {
  const { through, recipient = null, topic = null, by = null } = query;
  let after = Math.max(query.after, startOf(file, query.after, through) - 1);
  for (let reach = Math.max(1024, 2 * limit); ; reach *= 4) {
    const end = Math.min(through, after + reach);
    const entries = file.sql.scanAddressed.get(after, end, recipient, topic, by, limit) as Entries;
    if (entries.positions !== "[]" || end === through || reach > MAX_POSITIONS) return [entries, end];
    after = end;
  }
}

/** Work is counted from the next signal that there is, since retention may have left a wide gap. */
function startOf({ sql }: StoreFile, after: number, through: number): number {
  return through - after > MAX_POSITIONS ? Math.min(through, sql.next.get(after)?.position ?? through) : after;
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
