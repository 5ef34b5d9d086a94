import { randomBytes } from "node:crypto";
import { SigError } from "@sig/core";
import type { Keyring } from "../keys/keyring.js";
import type { StoredEndpoint } from "./directory.js";

/** Each one lengthens a header of every request. */
const MAX_OLD_SECRETS = 10;

/** What is stored encrypted. The URL is among it, since many hold a token. */
export interface Credentials {
  readonly url: string;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly secret: string;
  readonly oldSecrets: readonly { readonly secret: string; readonly until: number }[];
}

export function credentialsOf(keyring: Keyring, { sealed, id }: StoredEndpoint): Credentials {
  return JSON.parse(keyring.open(sealed, id)) as Credentials;
}

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}

/** The secrets that sign at a moment, the current one first. */
export function secretsAt({ secret, oldSecrets }: Credentials, now: number): string[] {
  return [secret, ...oldSecrets.filter(({ until }) => until > now).map((old) => old.secret)];
}

export function rotated(credentials: Credentials, secret: string, overlap: number, now: number): Credentials {
  const all = [{ secret: credentials.secret, until: now + overlap }, ...credentials.oldSecrets];
  const oldSecrets = all.filter(({ until }) => until > now);
  if (oldSecrets.length <= MAX_OLD_SECRETS) return { ...credentials, secret, oldSecrets };
  const message = `${MAX_OLD_SECRETS} old secrets of this endpoint still sign: wait for one to run out, or give overlap: 0`;
  throw new SigError("limit_exceeded", message);
}
