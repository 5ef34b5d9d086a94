import { type Entry, EXCHANGE_BYTES, type Scan } from "@sig/bus/internal";
import { createMatcher, type Matcher } from "@sig/bus/store";
import type { Scanned } from "../sql/log.js";

/** The most signals in one scan. */
export const PAGE_SIGNALS = 5000;

/** A list of patterns, in two steps: the server leaves out what cannot match, and the bus's matcher decides. */
export class Selection {
  /** Patterns for LIKE that take at least every type that matches. */
  readonly likes: readonly string[];
  readonly matches: Matcher;

  constructor(patterns: readonly string[]) {
    this.likes = patterns.map(toLike);
    this.matches = createMatcher(patterns);
  }

  /** The first of a scan's signals that match, up to `limit` and to about so many bytes. */
  pick(scanned: Scanned, limit: number, maxBytes: number = EXCHANGE_BYTES): Scan {
    const entries: Entry[] = [];
    let bytes = 0;
    for (const [index, position] of (scanned.positions ?? []).entries()) {
      if (!this.matches(scanned.types[index] as string)) continue;
      if (entries.length === limit || bytes >= maxBytes) return { entries, through: position - 1 };
      const size = scanned.sizes[index] ?? 0;
      entries.push({ position, size, logKey: scanned.keys[index] ?? null });
      bytes += size;
    }
    return { entries, through: scanned.through };
  }
}

/** `**` may stand for no segment at all, so the dots beside it go too. */
function toLike(pattern: string): string {
  return pattern.replace(/[\\%_]/g, "\\$&").replace(/\.?\*\*\.?|\*/g, "%");
}
