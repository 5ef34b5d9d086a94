import type { Signal } from "@sig/core";
import { checkOptions, type Rules, rule } from "@sig/core/internal";
import type { Parse } from "../definitions/interests.js";
import type { AnyPatterns } from "../definitions/patterns.js";
import type { Runtime } from "../runtime/runtime.js";
import type { LogPage, LogRecord } from "../store/log.js";
import { unreadable } from "./unreadable.js";

/** Which part of the log to replay. Times are those at which the store took the signals, not their `time`. */
export interface ReplayOptions {
  /** Only positions above this one. */
  readonly after?: number | undefined;
  /** Only signals stored at or after this moment. */
  readonly since?: Date | undefined;
  /** Only signals stored before this moment. */
  readonly until?: Date | undefined;
  /** At most this many. */
  readonly limit?: number | undefined;
  /** Only the signals with this `correlationid`, and the one that started their chain. */
  readonly correlationId?: string | undefined;
  /** Only signals with this `id`, from any source. */
  readonly id?: string | undefined;
}

/** A signal and its place in the log. */
export interface LogEntry<Logged extends Signal = Signal> {
  readonly position: number;
  readonly signal: Logged;
}

const rules: Rules<ReplayOptions> = {
  after: rule.integer(0),
  since: rule.date,
  until: rule.date,
  limit: rule.integer(0),
  correlationId: rule.text,
  id: rule.text,
};

const PAGE = 500;

/** Checks the arguments at once. Each iteration reads the log as it stands when that iteration begins. */
export function replay(
  runtime: Runtime,
  checkOpen: () => void,
  pattern: AnyPatterns,
  options: ReplayOptions = {},
): AsyncIterable<LogEntry> {
  const { patterns, parse } = runtime.interests.of(pattern);
  checkOptions("replay", options, rules);
  const { since, until, id, correlationId } = options;
  const { connection } = runtime;
  return {
    async *[Symbol.asyncIterator](): AsyncIterator<LogEntry> {
      checkOpen();
      // No attribute can hold such a character, and some engines refuse to be asked for one.
      if (/[\p{Cc}\p{Cs}]/u.test(`${id} ${correlationId}`)) return;
      const through = await connection.head(until);
      let after = Math.max(options.after ?? 0, since === undefined ? 0 : await connection.head(since));
      let left = options.limit ?? Number.POSITIVE_INFINITY;
      while (left > 0 && after < through) {
        checkOpen();
        const limit = Math.min(left, PAGE);
        const page = await connection.read({ after, through, patterns, limit, id, correlationId }).then(stacked);
        left -= page.records.length;
        while (page.records.length > 0) yield entryOf(parse, page.records.pop() as LogRecord);
        after = page.done ? through : page.through;
      }
    },
  };
}

/** With the first record last, so that each can be let go once it has been read. */
function stacked(page: LogPage): LogPage & { readonly records: LogRecord[] } {
  return { ...page, records: page.records.toReversed() };
}

function entryOf(parse: Parse, record: LogRecord): LogEntry {
  const { position, signal } = record;
  if (signal === undefined) throw unreadable(position, record.error);
  try {
    return { position, signal: parse(signal) };
  } catch (error) {
    throw unreadable(position, error);
  }
}
