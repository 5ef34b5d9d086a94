import { type Rules, rule } from "@sig/core/internal";
import type { Serde } from "@sig/serde";
import { toHttp } from "@sig/serde/http";
import { hostnameOf } from "./http/address.js";

/** The options of `createInspector`. */
export interface InspectorOptions {
  /**
   * The secret that requests must carry as `Authorization: Bearer …`, of at least 16 characters. The page asks for it.
   * Without one, the inspector answers only on loopback.
   */
  readonly token?: string | undefined;
  /**
   * A second token, for senders: it can publish at `/signals`, and opens nothing else. It is also taken as
   * `?access_token=…`, and from any origin. If it is the only token, all else is shut.
   */
  readonly ingestToken?: string | undefined;
  /** The names by which it is reached, such as `ops.example.com`. `localhost` and its own address need no entry. */
  readonly allowedHosts?: readonly string[] | undefined;
  /** The path that it answers under, such as `/sig`. Leave it out if your framework strips the path, as Express does. */
  readonly basePath?: string | undefined;
  /** Reads what is posted to `/signals`, and its `limits.maxBytes` bounds a request. By default it preserves unknown classes. */
  readonly serde?: Serde | undefined;
  /** Whether to refuse all that changes the store: ingest, redrive, steering and schedules. By default false. */
  readonly readOnly?: boolean | undefined;
}

const matches = (value: unknown, pattern: RegExp): boolean => typeof value === "string" && pattern.test(value);

const TOKEN = rule.secret({
  expected: "at least 16 printable ASCII characters, with no space",
  test: (value) => matches(value, /^[!-~]{16,}$/),
});

export const optionRules: Rules<InspectorOptions> = {
  token: TOKEN,
  ingestToken: TOKEN,
  allowedHosts: rule.listOf({
    expected: `a host with no scheme, port or wildcard, such as "ops.example.com"`,
    test: (value) => typeof value === "string" && !/:\d*$/.test(value) && hostnameOf(value) !== undefined,
  }),
  basePath: {
    expected: `a path such as "/sig"`,
    test: (value) => value !== "" && matches(value, /^(?:\/[\w~-][\w.~-]*)*\/?$/),
  },
  serde: rule.takenBy("what createSerde returns", (serde) => toHttp([], { serde })),
  readOnly: rule.boolean,
};
