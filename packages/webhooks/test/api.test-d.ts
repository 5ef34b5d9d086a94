import { createBus, memoryStore } from "@sig/bus";
import type { Catalog, Signal } from "@sig/core";
import { postgresStore } from "@sig/store-postgres";
import { sqliteStore } from "@sig/store-sqlite";
import { createWebhooks, type Endpoint } from "@sig/webhooks";
import { expectTypeOf, test } from "vitest";

type Known = Signal<"order.placed", { account: string }> | Signal<"user.joined", { name: string }>;
declare const catalog: Catalog<Known>;
const encryptionKey = "";

test("takes any bus and any of its stores, and types tenant and body by the pattern", () => {
  createWebhooks({ bus: createBus(), store: memoryStore(), pattern: "**", encryptionKey });
  const bus = createBus({ store: postgresStore(""), catalog, strictTypes: true });
  createWebhooks({
    bus,
    store: postgresStore(""),
    pattern: ["order.*"],
    encryptionKey,
    tenant: ({ data }) => data.account,
  });
  createWebhooks({
    bus,
    store: sqliteStore(""),
    pattern: "user.*",
    encryptionKey,
    body: ({ data }) => expectTypeOf(data).toEqualTypeOf<{ name: string }>(),
  });
});

test("only create and rotateSecret give a secret", async () => {
  const { endpoints } = createWebhooks({ bus: createBus(), store: memoryStore(), pattern: "**", encryptionKey });
  expectTypeOf((await endpoints.create({ tenant: "a", url: "" })).secret).toEqualTypeOf<string>();
  expectTypeOf<Endpoint>().not.toHaveProperty("secret");
  // @ts-expect-error every call names the tenant
  endpoints.get({ id: "" });
});
