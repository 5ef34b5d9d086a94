import type { Signal } from "@sig/core";
import { type Rule, type Rules, rule } from "@sig/core/internal";
import type { Serde } from "@sig/serde";
import { toHttp } from "@sig/serde/http";
import { type HttpTimeouts, TIMEOUT_RULES } from "./pool-options.js";
import { URL_RULE, type Url } from "./url.js";

/** What the HTTP and webhook targets both take. */
export interface EndpointOptions extends HttpTimeouts {
  /** An `http:` or `https:` URL. A user name and password in it are sent as Basic authorization. */
  readonly url: Url;
  /** Sent with every request. An entry that is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
  /** The `content-type` to send, such as `application/json`, which is all that stock Express and Fastify routes parse. */
  readonly contentType?: string | undefined;
  /** What to send in place of the CloudEvent. It is written by `JSON.stringify`, and sent as `application/json`. */
  readonly body?: ((signal: Signal) => unknown) | undefined;
  /** The name of one of the dispatcher's `pools`. By default `default`. */
  readonly pool?: string | undefined;
  /** Encodes data that holds your own classes. */
  readonly serde?: Serde | undefined;
}

const CONTENT_TYPE_RULE: Rule = {
  expected: 'a media type, such as "application/json"',
  test: (value) => typeof value === "string" && /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+(?: *;[ -~]*)?$/.test(value),
};

const HEADERS_RULE: Rule = {
  expected: "a plain object of header names and values",
  test: (value) => Object.prototype.toString.call(value) === "[object Object]",
};

export const ENDPOINT_RULES: Rules<EndpointOptions> = {
  ...TIMEOUT_RULES,
  url: rule.required(URL_RULE),
  headers: rule.secret(HEADERS_RULE),
  contentType: CONTENT_TYPE_RULE,
  body: rule.function,
  pool: rule.text,
  serde: rule.takenBy("what createSerde returns", (serde) => toHttp([], { serde })),
};
