// What @sig/webhooks, which is released together with this package, builds on. It is not part of the public API.
export type { Endpoint as HttpEndpoint } from "./http/endpoint.js";
export { jsonOf } from "./http/message.js";
export { POOL_RULES } from "./http/pool-options.js";
export { hrefOf, URL_RULE } from "./http/url.js";
export { webhookEndpoint } from "./webhook/endpoint.js";
export { type Answer, type Post, Poster } from "./webhook/poster.js";
export { keysOf, MIN_KEY_BYTES, secretRule } from "./webhook/signature.js";
