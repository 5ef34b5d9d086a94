import { checkOptions, type Rules, rule } from "@sig/core/internal";
import { defineAdapter, type Target } from "../adapter.js";
import { atEndpoint } from "../http/endpoint.js";
import { ENDPOINT_RULES, type EndpointOptions } from "../http/endpoint-options.js";
import { encoderOf } from "../http/message.js";
import { send } from "../http/send.js";
import { webhookEndpoint } from "../webhook/endpoint.js";
import { keysOf, MIN_KEY_BYTES, messageIdOf, secretRule, signatureHeaders } from "../webhook/signature.js";

/** What {@link webhookTarget} takes. */
export interface WebhookTargetOptions extends EndpointOptions {
  /** `whsec_` and then at least 24 random bytes in base64. With a list, each request is signed with every one. */
  readonly secret: string | readonly string[];
  /** Allows loopback, private and link-local addresses. Set it only for a URL that you chose yourself. */
  readonly allowPrivateNetwork?: boolean | undefined;
}

const RULES: Rules<WebhookTargetOptions> = {
  ...ENDPOINT_RULES,
  secret: secretRule(MIN_KEY_BYTES),
  allowPrivateNetwork: rule.boolean,
};

function settingsOf(options: WebhookTargetOptions) {
  checkOptions("webhookTarget", options, RULES);
  const endpoint = webhookEndpoint("webhookTarget", options);
  return { endpoint, keys: keysOf(options.secret), encode: encoderOf(options, "structured") };
}

const webhook = defineAdapter<ReturnType<typeof settingsOf>>({
  name: "webhook",
  destination: ({ endpoint }) => endpoint.origin,
  deliver(signal, { endpoint, keys, encode }, context) {
    const message = encode(signal);
    Object.assign(message.headers, signatureHeaders(messageIdOf(signal), message.body, keys));
    return send(endpoint, signal, message, context);
  },
});

/**
 * Posts structured CloudEvents, signed by Standard Webhooks. It is made for URLs that customers supply: it refuses to
 * connect to an address that is not public, whatever name leads there.
 */
export function webhookTarget(options: WebhookTargetOptions): Target {
  const settings = settingsOf(options);
  return atEndpoint(webhook(settings), settings.endpoint);
}
