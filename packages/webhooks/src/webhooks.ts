import type { CloseOptions } from "@sig/bus";
import type { EventEmitter } from "eventemitter3";
import type { Attempt, AttemptQuery } from "./attempts/attempt.js";
import type { Endpoints } from "./endpoints/endpoint.js";
import type { WebhooksEvents } from "./events.js";

/** A tenant's endpoint, by its id. */
export interface AtEndpoint {
  readonly tenant: string;
  readonly endpoint: string;
}

/** Sends a bus's signals to the endpoints of your customers. Every call names the tenant, and sees no other. */
export interface Webhooks extends AsyncDisposable {
  /** Has this process route and deliver. Everything else works without it. */
  start(): Promise<void>;
  readonly endpoints: Endpoints;
  readonly attempts: {
    /** A page of what was sent to an endpoint, and how it answered, newest first. */
    list(query: AttemptQuery): Promise<Attempt[]>;
  };
  /** Sends a message again, delivered or not. Resolves once that is stored. The endpoint has to be enabled. */
  resend(message: AtEndpoint & { readonly messageId: string }): Promise<void>;
  /**
   * Sends every message since that moment which has failed or came while the endpoint was disabled, and which it has not
   * received. Resolves once the request is stored. The endpoint has to be enabled.
   */
  recover(range: AtEndpoint & { readonly since: Date }): Promise<void>;
  /** What happens in this process. */
  readonly events: EventEmitter<WebhooksEvents>;
  /** Lets the requests under way finish, and leaves the rest to other processes or the next start. `bus` stays open. */
  close(options?: CloseOptions): Promise<void>;
}
