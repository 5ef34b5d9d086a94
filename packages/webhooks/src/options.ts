import type { Bus, Matching, RateLimit, SignalDefinition, Store, SubscribeOptions } from "@sig/bus";
import type { Signal } from "@sig/core";
import { checkOptions, type Rules, rule } from "@sig/core/internal";
import type { PoolOptions } from "@sig/dispatch";
import { POOL_RULES } from "@sig/dispatch/internal";
import { ENCRYPTION_KEY_RULE } from "./keys/keyring.js";

/** What `createWebhooks` takes. Durations are milliseconds. */
export interface WebhooksOptions<
  Known extends Signal = Signal,
  Pattern extends string | SignalDefinition = string | SignalDefinition,
> {
  /** Where the signals come from. It may be on any store. */
  readonly bus: Bus<Known, never, never>;
  /** Keeps endpoints, messages and attempts: a memory, SQLite or PostgreSQL store that nothing else uses. */
  readonly store: Store<never>;
  /** The signals that customers may receive. */
  readonly pattern: Pattern | readonly Pattern[];
  /** 32 random bytes in base64. With a list, the first encrypts, and all that the others encrypted is moved over to it. */
  readonly encryptionKey: string | readonly string[];
  /** Of the subscription on `bus`. By default `"webhooks"`. */
  readonly name?: string | undefined;
  /** Where that subscription starts, the first time. By default `"now"`. */
  readonly from?: SubscribeOptions["from"];
  /** Whose signal it is. By default its `recipient`. A signal with no tenant goes to nobody. */
  readonly tenant?: ((signal: Matching<Known, Pattern>) => string | undefined) | undefined;
  /** What is sent, as JSON. By default `{ type, timestamp, data }`. */
  readonly body?: ((signal: Matching<Known, Pattern>) => unknown) | undefined;
  /** The waits between the attempts at a message. By default nine, from five seconds up, over about three days. */
  readonly retrySchedule?: readonly number[] | undefined;
  /** How long an endpoint may do nothing but fail before it is disabled. By default five days. */
  readonly disableAfter?: number | undefined;
  /** Requests at once from this process. By default 1,000. */
  readonly maxInFlight?: number | undefined;
  /** Limits for each endpoint, over all processes. `maxInFlight` is 10 by default. */
  readonly perEndpoint?:
    | { readonly maxInFlight?: number | undefined; readonly rateLimit?: RateLimit | undefined }
    | undefined;
  /** How long messages and attempts are kept. By default 30 days. */
  readonly keepFor?: number | undefined;
  /** How long the work of a dead process stays unclaimed. By default 30,000. */
  readonly lease?: number | undefined;
  /** Allows loopback, private and link-local addresses. Customers could then reach your own network: for tests only. */
  readonly allowPrivateNetwork?: boolean | undefined;
  /** How long one request may take. By default 15,000. */
  readonly timeout?: number | undefined;
  /** The options of a dispatcher's pool, such as `proxy`. `connections` is by default `maxInFlight`. */
  readonly pool?: PoolOptions | undefined;
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const CENTURY = 36_500 * DAY;

type Defaulted = "name" | "from" | "retrySchedule" | "disableAfter" | "maxInFlight" | "keepFor" | "lease" | "timeout";
type Defaults = { readonly [Name in Defaulted]: NonNullable<WebhooksOptions[Name]> };

const DEFAULTS: Defaults = {
  name: "webhooks",
  from: "now",
  retrySchedule: [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 6 * HOUR, 15 * HOUR, DAY, DAY],
  disableAfter: 5 * DAY,
  maxInFlight: 1000,
  keepFor: 30 * DAY,
  lease: 30 * SECOND,
  timeout: 15 * SECOND,
};

/** The options with their defaults filled in. */
export type Settings = Omit<WebhooksOptions, Defaulted> & Defaults;

/** The bus judges these itself, at `start`. */
const FOR_THE_BUS = { expected: "what subscribe takes", test: () => true };

const RULES: Rules<WebhooksOptions> = {
  bus: rule.required(rule.secret(rule.having("a bus", "subscribe", "stats"))),
  store: rule.required(rule.secret(rule.having(`a store, such as sqliteStore("webhooks.db")`, "connect"))),
  pattern: rule.required(FOR_THE_BUS),
  encryptionKey: ENCRYPTION_KEY_RULE,
  name: rule.text,
  from: FOR_THE_BUS,
  tenant: rule.function,
  body: rule.function,
  retrySchedule: rule.listOf(rule.duration()),
  disableAfter: rule.duration(0, Number.POSITIVE_INFINITY),
  maxInFlight: rule.integer(1, 100_000),
  perEndpoint: rule.options({ maxInFlight: rule.integer(1), rateLimit: rule.object }),
  keepFor: rule.integer(1, CENTURY),
  lease: rule.duration(50),
  allowPrivateNetwork: rule.boolean,
  timeout: rule.duration(1, DAY),
  pool: rule.options(POOL_RULES),
};

export function settingsOf(options: object): Settings {
  checkOptions("createWebhooks", options, RULES);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given) } as Settings;
}
