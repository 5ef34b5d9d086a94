import { SigError } from "@sig/core";
import { type Answer, type HttpEndpoint, keysOf, type Post, webhookEndpoint } from "@sig/dispatch/internal";
import { type Credentials, credentialsOf, secretsAt } from "../endpoints/credentials.js";
import type { StoredEndpoint } from "../endpoints/directory.js";
import type { Parts } from "../parts.js";
import { Recent } from "../storage/recent.js";

/** Makes one request. It rejects only for a fault on this side. */
export type Request = (to: StoredEndpoint, what: Omit<Post, "endpoint" | "keys">) => Promise<Answer>;

interface Prepared {
  readonly sealed: string;
  readonly credentials: Credentials;
  readonly endpoint: HttpEndpoint | SigError;
  readonly keys: readonly Uint8Array[];
}

/** It decrypts and prepares each endpoint once, for as long as that stays the same. */
export function requester({ keyring, settings, poster }: Parts): Request {
  const known = new Recent<string, Prepared>(50_000);

  function prepare(stored: StoredEndpoint): Prepared {
    const credentials = credentialsOf(keyring, stored);
    const endpoint = judge(credentials, settings.allowPrivateNetwork);
    return known.set(stored.id, { sealed: stored.sealed, credentials, endpoint, keys: keysOf(credentials.secret) });
  }

  return (stored, { id, json, trace, abortSignal }) => {
    const cached = known.get(stored.id);
    const { endpoint, credentials, keys: current } = cached?.sealed === stored.sealed ? cached : prepare(stored);
    if (endpoint instanceof SigError)
      return Promise.resolve({ error: endpoint, status: undefined, latency: 0, excerpt: "" });
    const keys = credentials.oldSecrets.length === 0 ? current : keysOf(secretsAt(credentials, Date.now()));
    return poster.post({ endpoint, keys, id, json, trace, abortSignal });
  };
}

/** An address that was allowed when the endpoint was made may be refused now. */
function judge({ url, headers }: Credentials, allowPrivateNetwork: boolean | undefined): HttpEndpoint | SigError {
  try {
    return webhookEndpoint("the request was not sent", { url, headers, allowPrivateNetwork });
  } catch (error) {
    if (error instanceof SigError) return error;
    throw error;
  }
}
