import { type Bus, createBus, memoryStore, type SqlTransaction, type Store } from "@sig/bus";
import type { Handler, Signal, SubscriptionContext } from "@sig/core";
import { type PostgresClient, postgresStore } from "@sig/store-postgres";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import type { PostgresJsDatabase } from "drizzle-orm/postgres-js";
import type { Knex } from "knex";
import type { Kysely } from "kysely";
import type pg from "pg";
import type { Sql } from "postgres";
import { assertType, test } from "vitest";

declare const signal: Signal;
declare const client: pg.PoolClient, sql: Sql, knex: Knex, kysely: Kysely<{ orders: { id: string } }>;
declare const onPg: NodePgDatabase, onPostgresJs: PostgresJsDatabase;
const bus = createBus({ store: postgresStore("postgres://localhost/shop") });

test("each library's transaction is taken with no cast", async () => {
  await bus.subscribe(
    "**",
    async (_, context) => {
      const use = async (tx: Parameters<typeof bus.publishIn>[0]) => {
        if (await context.once(tx)) await context.publishIn(tx, [signal], { key: "k" });
      };
      await use(client);
      await sql.begin((tx) => tx.savepoint((inner) => use(tx).then(() => use(inner))));
      await onPg.transaction((tx) => use(tx));
      await onPostgresJs.transaction((tx) => use(tx));
      await kysely.transaction().execute((trx) => use(trx));
      await use(await kysely.startTransaction().execute());
      await knex.transaction((trx) => use(trx));
      await use({ execute: (text, values) => client.query(text, values) });
      await use({ execute: async (text: string, values: readonly unknown[]) => [{ text, values }] });
    },
    { name: "billing" },
  );
});

test("what has no transaction is refused", () => {
  // @ts-expect-error
  void bus.publishIn(sql, signal);
  // @ts-expect-error
  void bus.publishIn(onPg, signal);
  // @ts-expect-error
  void bus.publishIn(onPostgresJs, signal);
  // @ts-expect-error
  void bus.publishIn(kysely, signal);
  // @ts-expect-error
  void bus.publishIn(knex, signal);
  // @ts-expect-error A listener has no inbox.
  bus.on("**", (_, context) => context.once(client));
});

test("the types that a program may have named still fit", async () => {
  assertType<Bus>(bus);
  const named: Bus<Signal, PostgresClient> = bus;
  assertType<Bus<Signal, pg.PoolClient>>(bus);
  assertType<[Store, Store<PostgresClient>]>([postgresStore(""), postgresStore("")]);
  assertType<Bus<Signal, PostgresClient>>(createBus({ store: memoryStore() }));
  const handler: Handler<Signal, SubscriptionContext> = () => {};
  await bus.subscribe("**", handler, { name: "billing" });
  await named.publishIn(client, signal);
  createBus({ store: Math.random() ? postgresStore("") : memoryStore() });
});

test("a bus that ignores transactions stands in for one that has them", async () => {
  const ignoring = createBus({ store: memoryStore({ transactions: "ignore" }) });
  assertType<Bus<Signal, SqlTransaction>>(ignoring);
  await ignoring.publishIn(undefined, signal);
  ignoring.publishInSync({}, signal);
});
