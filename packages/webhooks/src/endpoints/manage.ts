import { createId } from "@sig/core";
import { checkOptions, type Rule, rule } from "@sig/core/internal";
import { hrefOf, webhookEndpoint } from "@sig/dispatch/internal";
import { sendTest } from "../delivery/test-message.js";
import { currentKey } from "../keys/rotation.js";
import type { Parts } from "../parts.js";
import { gather } from "../storage/gather.js";
import { endpointName } from "../storage/names.js";
import { parse } from "../storage/space.js";
import { type Credentials, credentialsOf, newSecret, rotated } from "./credentials.js";
import { found, isEndpointId, type StoredEndpoint } from "./directory.js";
import type { Endpoint, EndpointRef, Endpoints } from "./endpoint.js";
import { afresh } from "./health.js";
import { CHANGE_RULES, LIMIT_RULE, REF_RULES, SECRET_RULE, TENANT_RULE } from "./rules.js";

const DAY = 86_400_000;
const CREATE_RULES = {
  tenant: TENANT_RULE,
  ...CHANGE_RULES,
  url: rule.required(CHANGE_RULES.url),
  secret: SECRET_RULE,
};
const AFTER_RULE: Rule = { expected: "the id of an endpoint", test: isEndpointId };

/** Writes credentials that can be sent with, or throws `invalid_options`. */
type Seal = (id: string, credentials: Credentials) => string;

/** What users call to add, change and remove endpoints. */
export function manageEndpoints(parts: Parts): Endpoints {
  const { settings, space, directory, keyring } = parts;
  const busHead = gather<void, number>(async (questions) => {
    const { head } = await settings.bus.stats();
    return questions.map(() => head);
  });

  async function sealer(call: string): Promise<Seal> {
    const key = await currentKey(space);
    return (id, credentials) => {
      const { url, headers } = credentials;
      webhookEndpoint(call, { url, headers, allowPrivateNetwork: settings.allowPrivateNetwork });
      return keyring.seal(JSON.stringify(credentials), id, key);
    };
  }

  async function existing(call: string, given: EndpointRef, rules: Record<string, Rule> = {}): Promise<StoredEndpoint> {
    checkOptions(call, given, { ...REF_RULES, ...rules });
    await parts.ready();
    return directory.require(given);
  }

  async function change(ref: EndpointRef, decide: (endpoint: StoredEndpoint) => StoredEndpoint): Promise<Endpoint> {
    return describe(found(ref, await directory.change(ref, decide)));
  }

  function describe(endpoint: StoredEndpoint): Endpoint {
    const { tenant, id, patterns, description, disabled, failing } = endpoint;
    const { url, headers } = credentialsOf(keyring, endpoint);
    return {
      tenant,
      id,
      url,
      patterns,
      headerNames: Object.keys(headers).map((name) => name.toLowerCase()),
      description,
      status: disabled ? "disabled" : "enabled",
      ...(disabled && { disabledReason: disabled }),
      ...(failing && { failingSince: new Date(failing.since) }),
      createdAt: new Date(endpoint.createdAt),
    };
  }

  return {
    async create(init) {
      checkOptions("endpoints.create", init, CREATE_RULES);
      const { tenant, url, patterns = ["**"], headers = {}, description = "", secret = newSecret() } = init;
      const id = `ep_${createId().replaceAll("-", "")}`;
      await parts.ready();
      const [seal, after] = await Promise.all([sealer("endpoints.create"), busHead()]);
      const sealed = seal(id, { url: hrefOf(url), headers, secret, oldSecrets: [] });
      const endpoint = { tenant, id, patterns, description, createdAt: Date.now(), after, sealed, era: 0 };
      await directory.add(endpoint);
      return { ...describe(endpoint), secret };
    },
    get: async (ref) => describe(await existing("endpoints.get", ref)),
    async list(query) {
      checkOptions("endpoints.list", query, { tenant: TENANT_RULE, after: AFTER_RULE, limit: LIMIT_RULE });
      const { tenant, after, limit = 100 } = query;
      await parts.ready();
      const records = await space.list(endpointName(tenant), after && endpointName(tenant, after), limit);
      return records.map((record) => describe(parse(record)));
    },
    async update(changes) {
      await existing("endpoints.update", changes, CHANGE_RULES);
      const seal = await sealer("endpoints.update");
      return change(changes, (endpoint) => {
        const old = credentialsOf(keyring, endpoint);
        const { url = old.url, headers = old.headers, patterns = endpoint.patterns } = changes;
        const { description = endpoint.description } = changes;
        const sealed = seal(endpoint.id, { ...old, url: hrefOf(url), headers });
        return { ...(hrefOf(url) === old.url ? endpoint : afresh(endpoint)), patterns, description, sealed };
      });
    },
    remove: async (ref) => directory.remove(await existing("endpoints.remove", ref)),
    disable: async (ref) =>
      change(await existing("endpoints.disable", ref), (now) => (now.disabled ? now : { ...now, disabled: "manual" })),
    enable: async (ref) =>
      change(await existing("endpoints.enable", ref), (now) => ({ ...afresh(now), disabled: undefined })),
    async rotateSecret(rotation) {
      await existing("endpoints.rotateSecret", rotation, { secret: SECRET_RULE, overlap: rule.duration(0, 365 * DAY) });
      const { secret = newSecret(), overlap = DAY } = rotation;
      const seal = await sealer("endpoints.rotateSecret");
      const endpoint = await change(rotation, (now) => {
        return { ...now, sealed: seal(now.id, rotated(credentialsOf(keyring, now), secret, overlap, Date.now())) };
      });
      return { ...endpoint, secret };
    },
    async test(message) {
      const endpoint = await existing("endpoints.test", message, {
        type: rule.text,
        data: rule.takenBy("what JSON can hold", JSON.stringify),
      });
      return sendTest(parts, endpoint, message.type ?? "webhook.test", message.data ?? {});
    },
  };
}
