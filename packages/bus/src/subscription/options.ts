import type { Signal } from "@sig/core";
import { checkOptions, invalidOption, type Rule, type Rules, rule } from "@sig/core/internal";
import { type Selection, selectionRules } from "../handling/selection.js";
import type { Runtime } from "../runtime/runtime.js";
import type { KeyLimits, SharedLimits } from "../store/limits.js";
import type { StoreConnection } from "../store/store.js";
import { type RateLimit, rateLimitRules } from "../timing/token-bucket.js";

/** A place in the log. */
export type From = "start" | "now" | { readonly after: number } | { readonly since: Date };

/** The options of `bus.subscribe`. Durations are milliseconds. */
export interface SubscribeOptions<Selected extends Signal = Signal> extends Selection<Selected> {
  /** What the store keeps its progress under. Processes that use the same name share the work. */
  readonly name: string;
  /** Where a new name starts. The default, `"start"`, gives it all that the log already holds. */
  readonly from?: From | undefined;
  /** Replaces the pattern and `ordered` that are stored with the name, and stops processes that hold the old ones. */
  readonly update?: boolean | undefined;
  /** Handlers running at once in this process. By default 100. */
  readonly maxInFlight?: number | undefined;
  /** The most signals held in memory ahead of the handlers. By default 1,000. */
  readonly maxPending?: number | undefined;
  /** Attempts before a signal is a dead letter. By default 10. */
  readonly maxAttempts?: number | undefined;
  /** The wait after the first failure. By default 1,000. Every wait is lengthened by up to a fifth, at random. */
  readonly retryInterval?: number | undefined;
  /** What each wait is multiplied by for the next. By default 2, and 1 gives a fixed interval. */
  readonly backoff?: number | undefined;
  /** Where the waits stop growing. By default an hour. An error's `retryAfter` may be longer. */
  readonly maxRetryInterval?: number | undefined;
  /** The waits between attempts, in place of the four options above. An error's `retryAfter` can only lengthen one. */
  readonly retrySchedule?: readonly number[] | undefined;
  /** This long after its first failure, a signal is a dead letter at its next. Refusals by an open circuit count. */
  readonly giveUpAfter?: number | undefined;
  /** How long one attempt may take before its `abortSignal` fires and it has failed. By default 30,000. */
  readonly timeout?: number | undefined;
  /** How long an aborted handler that has not stopped keeps its slot and its key. By default 5,000. */
  readonly grace?: number | undefined;
  /** How long the work of a dead process stays unclaimed. A live one renews it. By default 30,000. */
  readonly lease?: number | undefined;
  /** One at a time and in order for each `partitionkey`, else `subject`, through retries and across processes. */
  readonly ordered?: boolean | undefined;
  /** With `"manual"`, returning does not acknowledge: the handler calls its context's `ack` or `fail`. */
  readonly ack?: "auto" | "manual" | undefined;
  /** Limits how fast this process starts handlers. It delays, and never drops. */
  readonly rateLimit?: RateLimit | undefined;
  /** Limits for each key, over all processes. Keys that have work take turns, so one's backlog delays no other. */
  readonly perKey?: KeyLimits | undefined;
  /** Limits for the whole subscription, over all processes. */
  readonly shared?: SharedLimits | undefined;
}

type Optional = keyof Selection | "rateLimit" | "retrySchedule" | "giveUpAfter" | "perKey" | "shared";
type Defaulted = Exclude<keyof SubscribeOptions, Optional | "name">;
type Defaults = { readonly [Name in Defaulted]: NonNullable<SubscribeOptions[Name]> };

/** The options with their defaults filled in. */
export type Settings = Omit<SubscribeOptions, Defaulted> & Defaults;

export const MAX_IN_FLIGHT = 100_000;

const DEFAULTS: Defaults = {
  from: "start",
  update: false,
  maxInFlight: 100,
  maxPending: 1000,
  maxAttempts: 10,
  retryInterval: 1000,
  backoff: 2,
  maxRetryInterval: 3_600_000,
  timeout: 30_000,
  grace: 5000,
  lease: 30_000,
  ordered: false,
  ack: "auto",
};

export const nameRule: Rule = {
  expected: "a string of 1 to 200 characters, none of them a control character",
  test: (value) => typeof value === "string" && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(value),
};

export const fromRule: Rule = {
  expected: `"start", "now", { after: position } or { since: date }`,
  test: (value) =>
    value === "start" ||
    value === "now" ||
    (rule.object.test(value) && Object.values(value as object).filter((field) => field !== undefined).length === 1),
  fields: { after: rule.integer(0), since: rule.date },
};

const limitsRules: Rules<SharedLimits> = { maxInFlight: rule.integer(1), rateLimit: rule.options(rateLimitRules) };

export const subscribeRules: Rules<SubscribeOptions> = {
  name: rule.required(nameRule),
  from: fromRule,
  update: rule.boolean,
  maxInFlight: rule.integer(1, MAX_IN_FLIGHT),
  maxPending: rule.integer(0, 100_000),
  maxAttempts: rule.integer(1, 2_000_000_000),
  retryInterval: rule.duration(),
  backoff: rule.number(1),
  maxRetryInterval: rule.duration(),
  retrySchedule: rule.listOf(rule.duration()),
  giveUpAfter: rule.duration(0, Number.MAX_SAFE_INTEGER),
  timeout: rule.duration(1),
  grace: rule.duration(),
  lease: rule.duration(50),
  ordered: rule.boolean,
  ack: rule.oneOf("auto", "manual"),
  rateLimit: rule.options(rateLimitRules),
  perKey: rule.options({ by: rule.oneOf("recipient", "topic"), ...limitsRules }),
  shared: rule.options(limitsRules),
  ...selectionRules,
};

const BACKOFF = ["maxAttempts", "retryInterval", "backoff", "maxRetryInterval"] as const;

export function settingsOf(call: string, options: SubscribeOptions<never>): Settings {
  checkOptions(call, options, subscribeRules);
  const { retrySchedule, ordered, perKey } = options;
  const replaced = retrySchedule && BACKOFF.find((name) => options[name] !== undefined);
  if (replaced) {
    throw invalidOption(call, replaced, `retrySchedule takes the place of ${replaced}: give one or the other`);
  }
  const fixed = ordered && (["by", "maxInFlight"] as const).find((name) => perKey?.[name] !== undefined);
  if (fixed) {
    const why = "an ordered subscription runs one signal of each order key at a time";
    throw invalidOption(call, `perKey.${fixed}`, `${why}: leave out perKey.${fixed}, or ordered`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const scheduled = retrySchedule && { retrySchedule: [...retrySchedule], maxAttempts: retrySchedule.length + 1 };
  return { ...({ ...DEFAULTS, ...Object.fromEntries(given) } as Settings), ...scheduled };
}

/** Refuses the options that a store cannot keep. */
export function checkOffered({ capabilities, unsupported }: Runtime, settings: Settings): void {
  const { failures, limits } = capabilities;
  if (settings.giveUpAfter !== undefined && !failures) {
    throw unsupported("tell when a signal first failed, which giveUpAfter needs: use maxAttempts or retrySchedule");
  }
  if ((settings.perKey ?? settings.shared) === undefined || limits === "all") return;
  const instead = "maxInFlight and rateLimit limit each process";
  if (limits === undefined) throw unsupported(`keep perKey or shared: ${instead}`);
  if (!settings.ordered) throw unsupported(`keep perKey or shared unless the subscription is ordered: ${instead}`);
}

/** The position that a subscription goes on above. */
export function startOf(connection: StoreConnection<unknown>, from: From): Promise<number> | number {
  if (from === "start") return 0;
  if (from === "now") return connection.head();
  const { after, since } = from as { after?: number; since?: Date };
  return after ?? connection.head(since);
}
