import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBus, memoryStore, type Store } from "@sig/bus";
import { createSignal } from "@sig/core";
import { isMissing, postgresBinary, startPostgres } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import { sqliteStore } from "@sig/store-sqlite";
import { createWebhooks } from "@sig/webhooks";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { startReceiver } from "./receiver.js";

export const HOUR = 3_600_000;
export const newKey = () => randomBytes(32).toString("base64");
export const noPostgres = isMissing(postgresBinary());

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sig-webhooks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts a server for the enclosing `describe`. */
export function usePostgres() {
  const postgres = { url: "", stop: async () => {} };
  beforeAll(async () => void Object.assign(postgres, await startPostgres()));
  afterAll(() => postgres.stop());
  return postgres;
}

/** Declares the same tests for each store that webhooks can be kept in. */
export function onEveryStore(tests: (newStore: () => Store) => void) {
  describe("in memory", () => tests(memoryStore));
  describe("on SQLite", () => tests(() => sqliteStore(join(newFolder(), "webhooks.db"))));
  describe.skipIf(noPostgres)("on PostgreSQL", () => {
    const postgres = usePostgres();
    let schemas = 0;
    tests(() => postgresStore(postgres.url, { schema: `test_${schemas++}` }));
  });
}

/** A product with a bus, webhooks that have started, and its customers' servers, for one test. */
export async function startProduct(store: Store = memoryStore(), options = {}) {
  const receiver = await startReceiver();
  const bus = createBus();
  onTestFinished(() => bus.close({ timeout: 0 }));
  const encryptionKey = newKey();
  const events = { message_failed: [], endpoint_disabled: [], error: [] };

  /** The same webhooks, as another process would have them. */
  function open(own = {}) {
    const defaults = { pattern: "order.**", allowPrivateNetwork: true, retrySchedule: [5, 5], timeout: 100_000 };
    const webhooks = createWebhooks({ bus, store, encryptionKey, ...defaults, ...options, ...own });
    for (const [name, list] of Object.entries(events)) webhooks.events.on(name, (event) => list.push(event));
    onTestFinished(() => webhooks.close({ timeout: 0 }));
    return webhooks;
  }

  const webhooks = open();
  await webhooks.start();
  const onlooker = createBus({ store });
  onTestFinished(() => onlooker.close());
  const deliveries = async () => (await onlooker.stats()).subscriptions[0];
  return {
    receiver,
    bus,
    webhooks,
    events,
    encryptionKey,
    open,
    onlooker,
    deliveries,
    /** Adds an endpoint. The result names it in both of the ways that calls take. */
    async add(path: string, { tenant = "acme", ...init } = {}) {
      const { id, secret } = await webhooks.endpoints.create({ tenant, url: receiver.url + path, ...init });
      return { id, secret, ref: { tenant, id }, at: { tenant, endpoint: id } };
    },
    publish: (data: unknown[], envelope = {}) =>
      bus.publish(
        data.map((one) =>
          createSignal({ type: "order.placed", source: "/shop", recipient: "acme", data: one, ...envelope }),
        ),
      ),
    /** Waits until all that was published is routed, and no more than `waiting` messages have attempts left. */
    async settled(waiting = 0) {
      await bus.idle();
      await expect.poll(deliveries).toMatchObject({ lag: waiting, inFlight: 0, deadLetters: 0 });
    },
  };
}

export const range = (count: number) => Array.from({ length: count }, (_, n) => n);
