import type { Attempt } from "../attempts/attempt.js";

/** Names an endpoint. One that is another tenant's is `not_found`. */
export interface EndpointRef {
  readonly tenant: string;
  readonly id: string;
}

/** Where a tenant receives webhooks. It holds neither the secret nor the values of its headers. */
export interface Endpoint extends EndpointRef {
  readonly url: string;
  readonly patterns: readonly string[];
  /** The names of its custom headers, in lower case. */
  readonly headerNames: readonly string[];
  readonly description: string;
  readonly status: "enabled" | "disabled";
  /** Why it is disabled: by `disable`, by answering 410, or after `disableAfter`. */
  readonly disabledReason?: "manual" | "gone" | "failing";
  /** Since when every attempt has failed. */
  readonly failingSince?: Date;
  readonly createdAt: Date;
}

/** What `endpoints.create` takes. All but the tenant may come straight from a customer. */
export interface EndpointInit {
  /** Up to 200 characters. */
  readonly tenant: string;
  /** An `http:` or `https:` URL of up to 2,048 characters, with a public address. */
  readonly url: string | { readonly href: string };
  /** The types that it gets: up to 100 patterns. By default all. */
  readonly patterns?: readonly string[] | undefined;
  /** Sent with every request: up to 20, and 8,192 characters in all. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
  /** Up to 1,000 characters. */
  readonly description?: string | undefined;
  /** `whsec_` and then 24 to 64 bytes in base64. By default a new one. */
  readonly secret?: string | undefined;
}

type Changes = { readonly [Name in "url" | "patterns" | "headers" | "description"]?: EndpointInit[Name] | undefined };

/** The endpoints of all tenants. A change holds for the next attempt, in every process. */
export interface Endpoints {
  /** Adds an endpoint, which gets the signals that are published from now on. Show its `secret` to its owner. */
  create(init: EndpointInit): Promise<Endpoint & { readonly secret: string }>;
  get(endpoint: EndpointRef): Promise<Endpoint>;
  /** A page, oldest first. `after` is the last `id` of the page before, and `limit` is 100 by default. */
  list(query: {
    readonly tenant: string;
    readonly after?: string | undefined;
    readonly limit?: number | undefined;
  }): Promise<Endpoint[]>;
  /** Replaces what is given, and keeps the rest. */
  update(changes: EndpointRef & Changes): Promise<Endpoint>;
  /** Forgets it. The messages that wait for it end quietly. */
  remove(endpoint: EndpointRef): Promise<void>;
  /** Stops sending to it. Its messages are still stored, for `recover`. */
  disable(endpoint: EndpointRef): Promise<Endpoint>;
  /** Sends to it again, and forgets that it was failing. */
  enable(endpoint: EndpointRef): Promise<Endpoint>;
  /** Gives it a new secret. The old one signs as well for `overlap` milliseconds, by default a day. */
  rotateSecret(
    rotation: EndpointRef & { readonly secret?: string | undefined; readonly overlap?: number | undefined },
  ): Promise<Endpoint & { readonly secret: string }>;
  /** Sends it one message now, by default of the type `webhook.test`, even if it is disabled. That is logged, and not retried. */
  test(message: EndpointRef & { readonly type?: string | undefined; readonly data?: unknown }): Promise<Attempt>;
}
