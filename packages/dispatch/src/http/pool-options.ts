import { type Rule, type Rules, rule } from "@sig/core/internal";
import { URL_RULE, type Url } from "./url.js";

/** Time limits for the parts of an HTTP delivery. The delivery's own `timeout` holds as well. */
export interface HttpTimeouts {
  /** How long to wait for a free connection, in milliseconds. Running out does not count against the circuit. */
  readonly poolTimeout?: number | undefined;
  /** How long to wait for the answer's status and headers once the request is being sent, in milliseconds. */
  readonly receiveTimeout?: number | undefined;
}

/** A named set of kept-alive connections. Its time limits are the defaults of the targets that use it. */
export interface PoolOptions extends HttpTimeouts {
  /** The most connections to one origin, each carrying one request at a time. By default 128. */
  readonly connections?: number | undefined;
  /** How long an unused connection stays open, in milliseconds, unless the server asks for less. By default 4,000. */
  readonly keepAliveTimeout?: number | undefined;
  /**
   * The `http:` or `https:` URL of an egress proxy, with its credentials if it needs any. Every connection is a `CONNECT`
   * tunnel through it. For a guarded webhook, the tunnel is to the address that was checked, and not to the name.
   */
  readonly proxy?: Url | undefined;
  /** PEM text: authorities to trust in place of the usual ones, and a client certificate. */
  readonly tls?:
    | {
        readonly ca?: string | Uint8Array | undefined;
        readonly cert?: string | Uint8Array | undefined;
        readonly key?: string | Uint8Array | undefined;
        readonly passphrase?: string | undefined;
      }
    | undefined;
}

const PEM: Rule = rule.secret({
  expected: "the content of a PEM file, as a string or as bytes",
  test: (value) =>
    (typeof value === "string" || value instanceof Uint8Array) && Buffer.from(value).includes("-----BEGIN"),
});

export const TIMEOUT_RULES: Rules<HttpTimeouts> = { poolTimeout: rule.duration(1), receiveTimeout: rule.duration(1) };

export const POOL_RULES: Rules<PoolOptions> = {
  ...TIMEOUT_RULES,
  connections: rule.integer(1),
  keepAliveTimeout: rule.duration(1),
  proxy: URL_RULE,
  tls: rule.secret(rule.options({ ca: PEM, cert: PEM, key: PEM, passphrase: rule.secret(rule.text) })),
};
