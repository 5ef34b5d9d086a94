export type { Attempt, AttemptQuery } from "./attempts/attempt.js";
export { createWebhooks } from "./create-webhooks.js";
export type { Endpoint, EndpointInit, EndpointRef, Endpoints } from "./endpoints/endpoint.js";
export type { WebhooksEvents } from "./events.js";
export type { WebhooksOptions } from "./options.js";
export type { Webhooks } from "./webhooks.js";
