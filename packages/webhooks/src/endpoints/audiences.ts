import { createMatcher, type Matcher } from "@sig/bus/store";
import { endpointName, tenantName } from "../storage/names.js";
import { Recent } from "../storage/recent.js";
import { parse, type Space } from "../storage/space.js";
import type { StoredEndpoint } from "./directory.js";

/** What routing needs of an endpoint. */
export interface Member extends Pick<StoredEndpoint, "id" | "after" | "createdAt" | "disabled"> {
  readonly wants: Matcher;
}

/** The endpoints of each tenant, as they are now. While they do not change, that costs one read, however many they are. */
export class Audiences {
  readonly #space: Space;
  readonly #known = new Recent<string, { readonly version: number; readonly members: Promise<Member[]> }>(50_000);
  readonly #matchers = new Recent<string, Matcher>(1000);

  constructor(space: Space) {
    this.#space = space;
  }

  async of(tenant: string): Promise<readonly Member[]> {
    const version = (await this.#space.get(tenantName(tenant)))?.version;
    if (version === undefined) return [];
    const known = this.#known.get(tenant);
    if (known?.version === version) return known.members;
    const members = this.#read(tenant);
    members.catch(() => this.#known.delete(tenant));
    return this.#known.set(tenant, { version, members }).members;
  }

  async #read(tenant: string): Promise<Member[]> {
    const members: Member[] = [];
    for await (const page of this.#space.pages(endpointName(tenant))) {
      for (const record of page) {
        const { id, after, createdAt, disabled, patterns } = parse<StoredEndpoint>(record);
        const key = patterns.join("\n");
        const wants = this.#matchers.get(key) ?? this.#matchers.set(key, createMatcher(patterns));
        members.push({ id, after, createdAt, disabled, wants });
      }
    }
    return members;
  }
}
