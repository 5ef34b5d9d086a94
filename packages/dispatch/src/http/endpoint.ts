import { invalidOption } from "@sig/core/internal";
import { ROUTE, type Target } from "../adapter.js";
import { circuitName } from "../breaker/circuit.js";
import type { EndpointOptions } from "./endpoint-options.js";
import type { HttpTimeouts } from "./pool-options.js";
import type { Lane } from "./pools.js";
import { basicAuthorization, hrefOf } from "./url.js";

/** Everything about a request that is the same for every signal. `path` and `headers` are secret. */
export interface Endpoint extends Lane, HttpTimeouts {
  readonly path: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~\x80-\xff]*$/;
/** Those that describe the connection, the signal or its signature. */
const RESERVED =
  /^(?:ce-.*|content-(?:length|encoding)|connection|expect|keep-alive|transfer-encoding|upgrade|webhook-(?:id|timestamp|signature))$/;

/** Prepares options that have passed their rules. `call` names the function in an error. */
export function endpointOf(call: string, options: EndpointOptions, method: string, guarded: boolean): Endpoint {
  const url = new URL(hrefOf(options.url));
  const { origin, pathname, search } = url;
  const { pool = "default", poolTimeout, receiveTimeout } = options;
  const headers: Record<string, string> = { "user-agent": "sig" };
  for (const [given, value] of Object.entries(options.headers ?? {})) {
    if (value === undefined) continue;
    const name = given.toLowerCase();
    const problem = headerProblem(name, value);
    if (problem) throw invalidOption(call, "headers", `headers ${problem}`);
    headers[name] = value;
  }
  if (options.contentType !== undefined) headers["content-type"] = options.contentType;
  const authorization = basicAuthorization(url);
  if (authorization !== undefined) {
    if (headers.authorization) throw invalidOption(call, "url", "url has credentials, and so do the headers: keep one");
    headers.authorization = authorization;
  }
  const key = `${origin} ${guarded} ${pool}`;
  return { pool, origin, guarded, key, path: pathname + search, method, headers, poolTimeout, receiveTimeout };
}

/** It never quotes a value, nor a name that is malformed and so may be a whole header line. */
function headerProblem(name: string, value: unknown): string | undefined {
  if (!HEADER_NAME.test(name))
    return "has a name with a character that HTTP does not allow, such as a space or a colon";
  if (name === "content-type") return `cannot set "${name}", which the target sets itself: use contentType`;
  if (RESERVED.test(name)) return `cannot set "${name}", which the target sets itself`;
  if (typeof value === "string" && HEADER_VALUE.test(value)) return undefined;
  return `must give "${name}" a string of Latin-1 text with no line break or other control character`;
}

/**
 * Gives a target the breakers of its URL and its origin. It also notes the pool that it needs, so that a dispatcher
 * without it can refuse the target before any delivery.
 */
export function atEndpoint(target: Target, { origin, path, key, pool }: Endpoint): Target {
  return { ...target, [ROUTE]: { ...target[ROUTE], key: circuitName(origin + path), origin: key, pool } };
}
