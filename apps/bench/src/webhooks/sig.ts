import { randomBytes } from "node:crypto";
import { createBus } from "@sig/bus";
import { createWebhooks } from "@sig/webhooks";
import { openStore } from "../queues/sig.js";
import { CUSTOMERS, secretOf } from "./customers.js";
import type { OpenSender } from "./sender.js";

/** The bus and the webhooks each have a SQLite file, and their default settings. */
export const open: OpenSender = async (addresses, name, origin) => {
  const bus = createBus({ store: await openStore("sqlite", addresses, `${name}_signals`) });
  const store = await openStore("sqlite", addresses, `${name}_webhooks`);
  const encryptionKey = randomBytes(32).toString("base64");
  const webhooks = createWebhooks({ bus, store, pattern: "order.*", encryptionKey, allowPrivateNetwork: true });
  const endpoints = await Promise.all(
    Array.from({ length: CUSTOMERS }, (_, customer) =>
      webhooks.endpoints.create({ tenant: `${customer}`, url: `${origin}/${customer}`, secret: secretOf(customer) }),
    ),
  );
  await webhooks.start();
  return {
    publish: (signals) => bus.publish(signals),
    logged: async (customer) =>
      (await webhooks.attempts.list({ tenant: `${customer}`, endpoint: endpoints[customer]?.id ?? "" })).length,
    async close(): Promise<void> {
      await webhooks.close({ timeout: 0 });
      await bus.close();
    },
  };
};
