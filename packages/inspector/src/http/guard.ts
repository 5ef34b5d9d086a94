import { createHash, timingSafeEqual } from "node:crypto";
import { show } from "@sig/core/internal";
import type { InspectorOptions } from "../options.js";
import { hostnameOf, isLoopback } from "./address.js";
import type { Incoming } from "./incoming.js";
import { forbidden, Refusal } from "./refusal.js";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

const bearerOf = ({ headers }: Incoming): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1];

function isToken(given: string | undefined, token: Buffer | undefined): boolean {
  return given !== undefined && token !== undefined && timingSafeEqual(digest(given), token);
}

/** Decides who is answered. Each check throws a {@link Refusal}. */
export class Guard {
  readonly #token: Buffer | undefined;
  readonly #ingestToken: Buffer | undefined;
  readonly #hosts = new Set<string>();

  constructor({ token, ingestToken, allowedHosts = [] }: InspectorOptions) {
    this.#token = token === undefined ? undefined : digest(token);
    this.#ingestToken = ingestToken === undefined ? undefined : digest(ingestToken);
    for (const host of allowedHosts) this.allow(host);
  }

  /** Whether every request for more than the page's files has to carry a token. */
  get isLocked(): boolean {
    return (this.#token ?? this.#ingestToken) !== undefined;
  }

  allow(host: string): void {
    const name = hostnameOf(host);
    if (name !== undefined) this.#hosts.add(name);
  }

  /** A foreign `Host` is how a site that has pointed its own name at this address looks from here. */
  checkAddress({ ownAddress: own, headers }: Incoming): void {
    if (!this.isLocked && own !== undefined) {
      if (!isLoopback(own)) throw forbidden("without a token the inspector answers only on loopback: give it a token");
      if ((headers.forwarded ?? headers["x-forwarded-for"]) !== undefined && this.#hosts.size === 0) {
        throw forbidden("the request came through a proxy: give the inspector a token, and allow the proxy's host");
      }
    }
    const { host = "" } = headers;
    const name = hostnameOf(host);
    if (name !== undefined && (isLoopback(name) || name === own || this.#hosts.has(name))) return;
    throw forbidden(
      `the inspector is not known as ${show(name ?? host)}: if it should be, add that to its allowed hosts`,
    );
  }

  /** A browser says which site a request comes from. Other clients say nothing, and act for no site. */
  checkOrigin({ headers }: Incoming): void {
    const { host, "sec-fetch-site": site = "none" } = headers;
    // The scheme is left out, since a proxy may have ended TLS. It may have replaced `Host` as well.
    const origin = headers.origin?.replace(/^https?:\/\//, "");
    const proxied = site === "same-origin" && this.#hosts.has(hostnameOf(origin ?? "") ?? "");
    const ownOrigin = origin === undefined || origin === host?.toLowerCase() || proxied;
    if (!ownOrigin || (site !== "same-origin" && site !== "none"))
      throw forbidden("the request comes from another origin");
  }

  /** Some senders can be given nothing but an address. Addresses get logged, so only this token is taken from one. */
  hasIngestToken(request: Incoming, query: URLSearchParams): boolean {
    // A token has no space, so that was a plus sign.
    const inQuery = query.get("access_token")?.replaceAll(" ", "+");
    return isToken(bearerOf(request), this.#ingestToken) || isToken(inQuery, this.#ingestToken);
  }

  checkToken(request: Incoming): void {
    if (!this.isLocked) {
      if (request.ownAddress !== undefined) return;
      throw forbidden("inspector.fetch cannot tell where a request comes from, so the inspector needs a token");
    }
    const given = bearerOf(request);
    if (isToken(given, this.#token)) return;
    throw new Refusal(401, "unauthorized", this.#whyNot(given), { "www-authenticate": "Bearer" });
  }

  #whyNot(given: string | undefined): string {
    if (isToken(given, this.#ingestToken)) return "the ingest token can only publish, at /signals";
    if (this.#token === undefined)
      return "the inspector has only an ingest token, so it opens nothing but /signals, to that";
    return given === undefined ? `send the token as "Authorization: Bearer TOKEN"` : "the token is wrong";
  }
}
