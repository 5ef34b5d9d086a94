import { EXCHANGE_BYTES, type Range } from "@sig/bus/internal";
import { createMatcher, type LogQuery, type Matcher } from "@sig/bus/store";
import { type Addressed, addressed } from "./addresses.js";
import type { StoreFile } from "./file.js";
import type { Entries } from "./sql/scans.js";

/** The most positions that one search looks at, so that a rare pattern holds up no other work. */
const MAX_POSITIONS = 10_000;
/** A look in the index of addresses costs as much as this many. */
const BLOCK_WORK = 20;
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
  let end = query.through;
  if ((query.recipient ?? query.topic) !== undefined) {
    // What was stored without its addresses may be for anyone.
    const { addressedAfter } = file.opening;
    if (query.after >= addressedAfter) return searchAddressed(file, query, limit);
    end = Math.min(end, addressedAfter);
  }
  const [entries, searched] = scan(file, query, end, limit);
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

function scan(file: StoreFile, query: Search, through: number, limit: number): [Entries, searched: number] {
  const { sql } = file;
  const { after, id, correlationId: chain, by = null } = query;
  file.wanted = matcherFor(query.patterns);
  if (id !== undefined) return [sql.scanId.get(id, chain ?? null, after, through, limit) as Entries, through];
  if (chain !== undefined) {
    return [sql.scanChain.get(chain, after, through, chain, after, through, limit) as Entries, through];
  }
  if (query.patterns === EVERYTHING) return [sql.scanAll.get(by, after, through, limit) as Entries, through];
  const end = Math.min(through, startOf(file, after, through) + MAX_POSITIONS);
  return [sql.scanWanted.get(by, after, end, limit) as Entries, end];
}

function searchAddressed(file: StoreFile, query: Search, limit: number): Found {
  const wanted = matcherFor(query.patterns);
  const found: Addressed[] = [];
  let after = Math.max(query.after, startOf(file, query.after, query.through) - 1);
  let work = 0;
  for (const { entries, through } of addressed(file, { ...query, after }, query.by)) {
    for (const entry of entries) if (found.length < limit && wanted(entry[3])) found.push(entry);
    after = found.length === limit ? (found.at(-1)?.[0] ?? through) : through;
    work += BLOCK_WORK + entries.length;
    if (found.length === limit || work > MAX_POSITIONS) break;
  }
  const [positions, sizes, keys] = [found.map((one) => one[0]), found.map((one) => one[1]), found.map((one) => one[2])];
  return { positions, sizes, keys, through: after };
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
