import { createMatcher, type Matcher } from "../routing/matcher.js";
import { commonOf } from "./terms.js";

/** Positions above `after`, up to and including `through`. With an address, only those that may be for it. */
export interface Range {
  readonly after: number;
  readonly through: number;
  readonly recipient: string | undefined;
  readonly topic: string | undefined;
}

/** How many signals of a type a range has, and the lowest position among them. */
export type TypeCount = readonly [type: string, count: number, first: number];

/** Answers for each range, in one query. */
export type CountTypes = (ranges: readonly Range[]) => Promise<readonly (readonly TypeCount[])[]>;

/** A subscription as it stood when the head was read. */
export interface Reader {
  readonly name: string;
  readonly patterns: readonly string[];
  readonly common: string;
  readonly cursor: number;
  readonly epoch: number;
}

/** A stretch of the log that has signals for a reader. */
export interface Segment {
  readonly through: number;
  readonly count: number;
  readonly first: number;
}

interface Counted {
  readonly identity: string;
  readonly matches: Matcher;
  readonly cursor: number;
  readonly head: number;
  readonly segments: readonly Segment[];
}

/** The most positions in one segment, and in one query, so that a long count holds up no other work. */
const STEP = 20_000;
/** A range with an address is counted from an index, and is taken to cost this much less. */
const INDEXED = 100;
const MAX_RANGES = 1000;

/**
 * Counts the signals beyond each subscription's cursor. Those are never removed, so it remembers them in segments, and
 * counts only what is new and the one segment that a cursor has moved into. That saves walking a backlog on every call.
 */
export class UnreadCounter {
  readonly #countTypes: CountTypes;
  #last = new Map<string, Counted>();

  constructor(countTypes: CountTypes) {
    this.#countTypes = countTypes;
  }

  /** The segments of each reader, in the order of the log. */
  async count(readers: readonly Reader[], head: number): Promise<(readonly Segment[])[]> {
    const plans = readers.map((reader) => plan(reader, this.#last.get(reader.name), head));
    // Subscriptions that stand close together ask for the same ranges.
    const ranges = new Map(plans.flatMap(({ ranges }) => ranges.map((range) => [JSON.stringify(range), range])));
    const counts = new Map<string, readonly TypeCount[]>();
    for (const batch of inBatches([...ranges.values()])) {
      for (const [index, types] of (await this.#countTypes(batch)).entries()) {
        counts.set(JSON.stringify(batch[index]), types);
      }
    }
    const counted = plans.map(({ name, known, ranges }): [string, Counted] => {
      const found = ranges.flatMap((range) => segmentOf(range, counts.get(JSON.stringify(range)) ?? [], known.matches));
      return [name, { ...known, segments: joined([...known.segments, ...found]) }];
    });
    this.#last = new Map(counted);
    return counted.map(([, { segments }]) => segments);
  }
}

function plan(
  reader: Reader,
  last: Counted | undefined,
  head: number,
): { name: string; known: Counted; ranges: Range[] } {
  const { name, patterns, common, cursor, epoch } = reader;
  const { recipient, topic } = commonOf(common);
  const identity = JSON.stringify([patterns, recipient, topic, epoch]);
  const kept = last?.identity === identity && last.cursor <= cursor && last.head <= head ? last : undefined;
  const ranges: Range[] = [];
  for (const { first, through } of kept?.segments ?? []) {
    if (first <= cursor && cursor < through) ranges.push({ after: cursor, through, recipient, topic });
  }
  for (let after = Math.max(cursor, kept?.head ?? 0); after < head; ) {
    const through = Math.min(head, (Math.floor(after / STEP) + 1) * STEP);
    ranges.push({ after, through, recipient, topic });
    after = through;
  }
  const segments = kept?.segments.filter(({ first }) => first > cursor) ?? [];
  return {
    name,
    ranges,
    known: { identity, matches: kept?.matches ?? createMatcher(patterns), cursor, head, segments },
  };
}

function* inBatches(ranges: readonly Range[]): Generator<Range[]> {
  let batch: Range[] = [];
  let work = 0;
  for (const range of ranges) {
    batch.push(range);
    work += (range.through - range.after) / ((range.recipient ?? range.topic) === undefined ? 1 : INDEXED);
    if (work < STEP && batch.length < MAX_RANGES) continue;
    yield batch;
    [batch, work] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function segmentOf({ through }: Range, types: readonly TypeCount[], matches: Matcher): Segment[] {
  const parts = types.filter(([type]) => matches(type)).map(([, count, first]) => ({ through, count, first }));
  return joined(parts);
}

/** Sorts segments, and makes one of those that are short together. */
function joined(segments: Segment[]): Segment[] {
  const result: Segment[] = [];
  for (const next of segments.sort((a, b) => a.first - b.first)) {
    const last = result.at(-1);
    if (last === undefined || next.through - last.first >= STEP) result.push(next);
    else result[result.length - 1] = { through: next.through, count: last.count + next.count, first: last.first };
  }
  return result;
}
