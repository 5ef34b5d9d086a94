import { fileURLToPath } from "node:url";
import { createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { isMissing, postgresBinary, startPostgres } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import pg from "pg";
import { afterAll, beforeAll, onTestFinished } from "vitest";

export const noPostgres = isMissing(postgresBinary());

let schemas = 0;
export const newSchema = () => `test_${schemas++}`;

/** Starts a server for the enclosing `describe`. `sql` runs a statement as the superuser. */
export function usePostgres(settings = {}) {
  let pool: pg.Pool;
  const postgres = {
    server: undefined,
    url: "",
    sql: async (text, values?) => (await pool.query(text, values)).rows,
    /** A client of its own, which is ended with the test. */
    async client(url = postgres.url) {
      const client = new pg.Client(url).on("error", () => {});
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    },
  };
  beforeAll(async () => {
    postgres.server = await startPostgres(settings);
    postgres.url = postgres.server.url;
    pool = new pg.Pool({ connectionString: postgres.url }).on("error", () => {});
  });
  afterAll(async () => {
    await pool?.end();
    await postgres.server?.stop();
  });
  return postgres;
}

/** A bus that is closed with the test. */
export function openBus(urlOrPool, options) {
  const bus = createBus({ store: postgresStore(urlOrPool, options) });
  onTestFinished(() => bus.close({ timeout: 100 }));
  return bus;
}

/** An empty store, for processes that are to make it themselves. */
export const newSource = (url) => ({
  storeModule: fileURLToPath(new URL("./store.mjs", import.meta.url)),
  storeArgument: `${url}#${newSchema()}`,
});

/** What the manual says that a crash of the server may undo. */
export const FORGETS = { subscriptions: ["unordered"], within: 600 };

export const signal = (data, envelope = {}) =>
  createSignal({ type: "order.placed", source: "/shop", data, ...envelope });

/** Subscribes, and returns the list that the data of each signal is added to. */
export async function collect(bus, options = {}, pattern = "**") {
  const received = [];
  await bus.subscribe(pattern, ({ data }) => void received.push(data), { name: "collector", ...options });
  return received;
}

export async function replayed(bus, pattern = "**", options = {}) {
  const data = [];
  for await (const entry of bus.replay(pattern, options)) data.push(entry.signal.data);
  return data;
}
