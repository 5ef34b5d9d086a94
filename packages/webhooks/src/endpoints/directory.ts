import type { Change } from "@sig/bus/internal";
import { SigError } from "@sig/core";
import { show } from "@sig/core/internal";
import { endpointName, tenantName } from "../storage/names.js";
import { parse, type Space } from "../storage/space.js";
import type { Endpoint, EndpointRef } from "./endpoint.js";

/** An endpoint as its record holds it. Times are milliseconds since 1970. */
export interface StoredEndpoint extends EndpointRef {
  readonly patterns: readonly string[];
  readonly description: string;
  readonly createdAt: number;
  /** It gets the positions above this one. */
  readonly after: number;
  /** Its `Credentials`, encrypted. */
  readonly sealed: string;
  /** Counts its fresh starts: a new URL, or `enable`. An attempt from before one says nothing about it. */
  readonly era: number;
  readonly disabled?: Endpoint["disabledReason"] | undefined;
  readonly failing?: Failing | undefined;
}

/** The state of an endpoint whose latest attempt failed. */
export interface Failing {
  readonly since: number;
  readonly latest: number;
  /** It gets no request before this. */
  readonly restUntil: number;
  /** A process is making its one request, and will have ended that or died by then. */
  readonly busyUntil: number;
}

/** The records of the endpoints. */
export class Directory {
  readonly #space: Space;

  constructor(space: Space) {
    this.#space = space;
  }

  async find({ tenant, id }: EndpointRef): Promise<StoredEndpoint | undefined> {
    const record = await this.#space.get(endpointName(tenant, id));
    return record && parse(record);
  }

  /** As `find`, for an id that a user gave. */
  async require({ tenant, id }: EndpointRef): Promise<StoredEndpoint> {
    return found({ tenant, id }, isEndpointId(id) ? await this.find({ tenant, id }) : undefined);
  }

  async add(endpoint: StoredEndpoint): Promise<void> {
    const name = endpointName(endpoint.tenant, endpoint.id);
    await this.#space.write([{ name, value: JSON.stringify(endpoint) }, notice(endpoint)]);
  }

  async remove({ tenant, id }: EndpointRef): Promise<void> {
    await this.#space.write([{ name: endpointName(tenant, id), remove: true }, notice({ tenant, id })]);
  }

  /**
   * Replaces an endpoint with what `decide` makes of it, which is asked again if another process comes between. To change
   * nothing, it returns what it was given. Resolves to the result, or to nothing if there is no such endpoint.
   */
  async change(
    ref: EndpointRef,
    decide: (endpoint: StoredEndpoint) => StoredEndpoint,
  ): Promise<StoredEndpoint | undefined> {
    const name = endpointName(ref.tenant, ref.id);
    for (;;) {
      const record = await this.#space.get(name);
      if (!record) return undefined;
      const before = parse<StoredEndpoint>(record);
      const after = decide(before);
      if (after === before) return before;
      const reroutes = after.patterns !== before.patterns || after.disabled !== before.disabled;
      const put = { name, value: JSON.stringify(after), ifVersion: record.version };
      const [applied] = await this.#space.write(reroutes ? [put, notice(ref)] : [put]);
      if (applied) return after;
    }
  }
}

function notice({ tenant }: EndpointRef): Change {
  return { name: tenantName(tenant), value: "" };
}

export function isEndpointId(id: unknown): boolean {
  return typeof id === "string" && /^ep_[\da-f]{32}$/.test(id);
}

export function found({ tenant, id }: EndpointRef, endpoint: StoredEndpoint | undefined): StoredEndpoint {
  if (endpoint) return endpoint;
  throw new SigError("not_found", `the tenant ${show(tenant)} has no endpoint ${show(id)}`);
}
