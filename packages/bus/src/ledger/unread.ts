import { createMatcher } from "../routing/matcher.js";

/** How many signals of each type the log has above `after`, up to and including `through`. */
export type CountTypes = (after: number, through: number) => Promise<Iterable<readonly [type: string, count: number]>>;

/** A subscription as it stood when the head was read. */
export interface Reader {
  readonly name: string;
  readonly patterns: readonly string[];
  readonly cursor: number;
}

interface Counted extends Reader {
  readonly head: number;
  readonly unread: number;
}

/** The most positions in one query, so that a long count holds up no other work. */
const STEP = 20_000;

/**
 * Counts the matching signals beyond each subscription's cursor. It remembers its last answers and counts only what has
 * moved since, which saves walking a large backlog on every call of `stats`.
 */
export class UnreadCounter {
  readonly #countTypes: CountTypes;
  #last = new Map<string, Counted>();

  constructor(countTypes: CountTypes) {
    this.#countTypes = countTypes;
  }

  /** `trimmed` is the highest position that retention may have removed. */
  async count(readers: readonly Reader[], head: number, trimmed: number): Promise<number[]> {
    // Subscriptions that stand close together ask for the same ranges.
    const ranges = new Map<string, (readonly [string, number])[]>();
    const counted: Counted[] = [];
    for (const { name, patterns, cursor } of readers) {
      const matches = createMatcher(patterns);
      const between = async (after: number, through: number): Promise<number> => {
        let total = 0;
        for (let from = after; from < through; ) {
          const to = Math.min(through, (Math.floor(from / STEP) + 1) * STEP);
          const types = ranges.get(`${from}-${to}`) ?? [...(await this.#countTypes(from, to))];
          ranges.set(`${from}-${to}`, types);
          for (const [type, count] of types) if (matches(type)) total += count;
          from = to;
        }
        return total;
      };
      const last = this.#last.get(name);
      const usable = last !== undefined && leadsTo(last, { name, patterns, cursor }, head) && last.cursor >= trimmed;
      const unread = usable
        ? last.unread + (await between(last.head, head)) - (await between(last.cursor, cursor))
        : await between(cursor, head);
      counted.push({ name, patterns, cursor, head, unread });
    }
    this.#last = new Map(counted.map((one) => [one.name, one]));
    return counted.map(({ unread }) => unread);
  }
}

/** Whether going on from an earlier count is both right and less work than starting again. */
function leadsTo(last: Counted, reader: Reader, head: number): boolean {
  const moved = reader.cursor - last.cursor;
  const grown = head - last.head;
  const same = JSON.stringify(last.patterns) === JSON.stringify(reader.patterns);
  return same && moved >= 0 && grown >= 0 && moved + grown < head - reader.cursor;
}
