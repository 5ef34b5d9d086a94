import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { checkOptions, invalidOption, type Rules, rule } from "@sig/core/internal";
import type { HttpMode } from "@sig/serde/http";
import { defineAdapter, type Target } from "../adapter.js";
import { atEndpoint, endpointOf } from "../http/endpoint.js";
import { ENDPOINT_RULES, type EndpointOptions } from "../http/endpoint-options.js";
import { encoderOf } from "../http/message.js";
import { send } from "../http/send.js";

/** What {@link httpTarget} takes. */
export interface HttpTargetOptions extends EndpointOptions {
  /** By default `"POST"`. */
  readonly method?: "POST" | "PUT" | "PATCH" | undefined;
  /** The CloudEvents content mode. By default `"structured"`. `"batch"` sends each signal as a list of one. */
  readonly mode?: HttpMode | undefined;
  /** Sends bodies as gzip: all of them, or those of more than `above` bytes. By default none. */
  readonly compress?: boolean | { readonly above: number } | undefined;
}

const RULES: Rules<HttpTargetOptions> = {
  ...ENDPOINT_RULES,
  method: rule.oneOf("POST", "PUT", "PATCH"),
  mode: rule.oneOf("structured", "binary", "batch"),
  compress: rule.either(rule.boolean, rule.options({ above: rule.required(rule.integer(0)) })),
};

function settingsOf(options: HttpTargetOptions) {
  checkOptions("httpTarget", options, RULES);
  const { method = "POST", mode = "structured", compress = false } = options;
  if (options.body && mode !== "structured") {
    throw invalidOption("httpTarget", "body", `body takes the place of the CloudEvent, so mode cannot be "${mode}"`);
  }
  return {
    endpoint: endpointOf("httpTarget", options, method, false),
    encode: encoderOf(options, mode),
    compressAbove: compress === true ? 0 : compress === false ? Number.POSITIVE_INFINITY : compress.above,
  };
}

const http = defineAdapter<ReturnType<typeof settingsOf>>({
  name: "http",
  destination: ({ endpoint }) => endpoint.origin,
  deliver(signal, { endpoint, encode, compressAbove }, context) {
    const message = encode(signal);
    if (message.body.length <= compressAbove) return send(endpoint, signal, message, context);
    const headers = { ...message.headers, "content-encoding": "gzip" };
    return promisify(gzip)(message.body).then((body) => send(endpoint, signal, { headers, body }, context));
  },
});

/**
 * Sends CloudEvents over kept-alive connections. A 2xx answer is a delivery, and redirects are not followed. It connects
 * to any address, so for a URL that someone else supplies use `webhookTarget`.
 */
export function httpTarget(options: HttpTargetOptions): Target {
  const settings = settingsOf(options);
  return atEndpoint(http(settings), settings.endpoint);
}
