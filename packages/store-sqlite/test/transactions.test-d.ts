import { type Bus, createBus, memoryStore, type SqlTransaction, type Store } from "@sig/bus";
import type { Signal } from "@sig/core";
import { sqliteStore } from "@sig/store-sqlite";
import type { Database } from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { Kysely } from "kysely";
import { assertType, expectTypeOf, test } from "vitest";

declare const signal: Signal, db: Database, drizzle: BetterSQLite3Database, kysely: Kysely<{ orders: { id: string } }>;
const bus = createBus({ store: sqliteStore("shop.db") });

test("each library's transaction is taken with no cast", async () => {
  await kysely.transaction().execute((trx) => bus.publishIn(trx, signal));
  bus.publishInSync(db, signal);
  drizzle.transaction((tx) => bus.publishInSync(tx, [signal]));
  await bus.subscribe("**", (_, context) => expectTypeOf(context.onceSync(db)).toBeBoolean(), { name: "billing" });
});

test("a synchronous transaction cannot be awaited in, and Drizzle's db is none", () => {
  // @ts-expect-error
  void bus.publishIn(db, signal);
  // @ts-expect-error
  drizzle.transaction((tx) => void bus.publishIn(tx, signal));
  // @ts-expect-error
  bus.publishInSync(drizzle, signal);
});

interface PgClient {
  query(config: { text: string }): Promise<unknown>;
}

test("the store and its bus still fit where they did when they had no transactions", () => {
  assertType<Bus>(bus);
  assertType<Store>(sqliteStore("shop.db"));
  createBus({ store: Math.random() ? sqliteStore("shop.db") : memoryStore() });
  assertType<Bus<Signal>>(createBus<Signal>({ store: sqliteStore("shop.db") }));
  assertType<Bus<Signal, PgClient>>(bus);
  assertType<Bus<Signal, SqlTransaction>>(bus);
  assertType<Store<{ mine: true }>>({
    ...sqliteStore("shop.db"),
    connect: () => ({ ...sqliteStore("shop.db").connect(), appendIn: async ({ mine }) => void mine }),
  });
});
