import type { Scheduled, ScheduleOptions } from "@sig/core";
import { checkOptions, invalidOption, type Rule, type Rules, rule } from "@sig/core/internal";
import { nameRule } from "../subscription/options.js";

/** The options of `bus.repeat`. */
export type RepeatOptions = (
  | {
      /** Five fields, as in `"30 2 * * *"`, or six with the seconds first. */
      readonly cron: string;
      /** An IANA name, such as `"Europe/Berlin"`. By default UTC. */
      readonly timeZone?: string | undefined;
      readonly every?: undefined;
    }
  | {
      /** In milliseconds. It counts from 1970, so an hour means on the hour. */
      readonly every: number;
      readonly cron?: undefined;
      readonly timeZone?: undefined;
    }
) & {
  /** There is one schedule of a name, however many processes ask for it. */
  readonly name: string;
  /** Which of the runs that are over a minute late are still published. By default the `"last"`. */
  readonly missed?: "last" | "skip" | "all" | undefined;
};

/** Which schedules to list. */
export interface ScheduleQuery {
  /** The last one on the page before. */
  readonly after?: Scheduled | undefined;
  /** The size of the page: 100 by default, 1,000 at most. */
  readonly limit?: number | undefined;
}

const CENTURY = 36_525 * 86_400_000;

const atRule: Rule = {
  expected: "a valid Date before the year 10000, as in new Date(text)",
  test: (value) => value instanceof Date && value.getUTCFullYear() < 10_000,
};

const scheduleRules: Rules<ScheduleOptions> = {
  at: atRule,
  delay: rule.duration(0, CENTURY),
  name: nameRule,
  ifExists: rule.oneOf("replace", "keep"),
};

const repeatRules: Rules<RepeatOptions> = {
  name: rule.required(nameRule),
  cron: {
    expected: `a cron text of up to 500 characters, as in "30 2 * * *"`,
    test: (value) => typeof value === "string" && value.length <= 500,
  },
  timeZone: rule.takenBy(
    `an IANA time zone, as in "Europe/Berlin"`,
    (timeZone: unknown) => new Intl.DateTimeFormat("en", { timeZone: typeof timeZone === "string" ? timeZone : "" }),
  ),
  every: { ...rule.integer(10, CENTURY), expected: `a whole number of milliseconds from 10 to ${CENTURY}` },
  missed: rule.oneOf("last", "skip", "all"),
};

const queryRules: Rules<ScheduleQuery> = {
  after: {
    expected: "the last schedule of the page before, or its name and at",
    test: (value) => nameRule.test((value as Scheduled | null)?.name) && rule.date.test((value as Scheduled).at),
  },
  limit: rule.integer(1, 1000),
};

export function checkScheduleOptions(call: string, options: ScheduleOptions): void {
  checkOptions(call, options, scheduleRules);
  if ((options?.at === undefined) !== (options?.delay === undefined)) return;
  throw invalidOption(call, "at", "give one of at and delay, as in { at: date } or { delay: 60_000 }");
}

export function checkRepeatOptions(options: RepeatOptions): void {
  checkOptions("repeat", options, repeatRules);
  if ((options.cron === undefined) === (options.every === undefined)) {
    throw invalidOption(
      "repeat",
      "cron",
      `give one of cron and every, as in { cron: "30 2 * * *" } or { every: 60_000 }`,
    );
  }
  if (options.cron === undefined && options.timeZone !== undefined) {
    throw invalidOption("repeat", "timeZone", "every counts milliseconds, whatever the zone: use cron with timeZone");
  }
}

export function checkQuery(query: ScheduleQuery | undefined): void {
  checkOptions("schedules.list", query, queryRules);
}
