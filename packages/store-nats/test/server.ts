import { fileURLToPath } from "node:url";
import { jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { createBus } from "@sig/bus";
import { conformanceTests, type StoreUnderTest } from "@sig/bus/testing";
import { createSignal, SigError } from "@sig/core";
import { isMissing, type NatsServer, type NatsSettings, natsBinary, startNats } from "@sig/harness";
import { type NatsStoreOptions, natsStore } from "@sig/store-nats";
import { afterAll, beforeAll, onTestFinished, test } from "vitest";

export const noNats = isMissing(natsBinary);

let streams = 0;
export const newStream = () => `test${streams++}`;

export const signal = (type: string, data?: unknown, more = {}) =>
  createSignal({ type, source: "/test", data, ...more });

/** A server for the tests of one `describe`. */
export function useNats(settings?: NatsSettings) {
  const nats = {} as NatsServer;
  beforeAll(async () => void Object.assign(nats, await startNats(settings)));
  afterAll(() => nats.stop?.());
  return nats;
}

export function conformanceOn(createStore: StoreUnderTest["createStore"]) {
  for (const { name, run } of conformanceTests({ createStore })) {
    test.concurrent(name, { tags: name.includes("random") ? ["slow"] : [] }, run);
  }
}

export { isBefore, KEEPS_POSITION, unexcused } from "@sig/harness";

/** A server for one test. */
export async function ownNats(settings?: NatsSettings) {
  const server = await startNats(settings);
  onTestFinished(() => server.stop());
  return server;
}

/** A bus that is closed with the test. What it reports is in `errors`. */
export function openBus(server: Parameters<typeof natsStore>[0], options?: NatsStoreOptions) {
  const bus = createBus({ store: natsStore(server, options) });
  const errors: unknown[] = [];
  bus.events.on("error", (error) => errors.push(error));
  onTestFinished(() => bus.close({ timeout: 1000 }));
  return { bus, errors };
}

/** The client itself, to look at the server as an operator does. */
export async function openClient(url: string, options = {}) {
  const client = await connect({
    servers: url.split(","),
    maxReconnectAttempts: -1,
    reconnectTimeWait: 50,
    ...options,
  });
  onTestFinished(() => client.close());
  return { client, manager: await jetstreamManager(client, { checkAPI: false }) };
}

/** An empty store for a scenario that starts processes. */
export function newSource(url: string, options?: NatsStoreOptions) {
  return {
    storeModule: fileURLToPath(new URL("./store.mjs", import.meta.url)),
    storeArgument: JSON.stringify([url, { stream: newStream(), ...options }]),
  };
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

export const range = (count: number, start = 0) => Array.from({ length: count }, (_, index) => start + index);

export const later = (retryAfter: number) => new SigError("later", "not now", { retryAfter });
