import { join } from "node:path";
import { createBus } from "@sig/bus";
import { postgresStore } from "@sig/store-postgres";
import { sqliteStore } from "@sig/store-sqlite";
import { createWebhooks } from "@sig/webhooks";

export const ATTEMPTS = 3;

/** The bus and the webhooks that every process of the crash test shares, in a folder or on a server. */
export function open({ folder, url, encryptionKey }) {
  const store = (name) => (url ? postgresStore(url, { schema: name }) : sqliteStore(join(folder, `${name}.db`)));
  const bus = createBus({ store: store("signals") });
  const webhooks = createWebhooks({
    bus,
    store: store("webhooks"),
    pattern: "order.*",
    from: "start",
    encryptionKey,
    allowPrivateNetwork: true,
    retrySchedule: Array(ATTEMPTS - 1).fill(20),
    lease: 1000,
    timeout: 1000,
  });
  return { bus, webhooks, jobs: createBus({ store: store("webhooks") }) };
}
