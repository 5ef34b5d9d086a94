/** @module-tag slow */
import { postgresStore } from "@sig/store-postgres";
import { drizzle as drizzleOnPg } from "drizzle-orm/node-postgres";
import { drizzle as drizzleOnPostgresJs } from "drizzle-orm/postgres-js";
import knex from "knex";
import { CamelCasePlugin, Kysely, sql as kyselySql, PostgresDialect } from "kysely";
import pg from "pg";
import postgresJs from "postgres";
import { describe, onTestFinished } from "vitest";
import { between, libraryCases, SAVEPOINT, TRANSACTION } from "../../bus/test/library-cases.js";
import { newSchema, noPostgres, usePostgres } from "./server.js";

const kept = (thing, end) => {
  onTestFinished(() => end(thing));
  return thing;
};
const poolOf = (connectionString) => kept(new pg.Pool({ connectionString }), (pool) => pool.end());
const sqlOf = (url, options = {}) => kept(postgresJs(url, options), (sql) => sql.end());

/** On pg, with `wrap` making the user's object of a client. */
function byHand(url, wrap, run) {
  const pool = poolOf(url);
  return {
    async transaction(work) {
      const client = await pool.connect();
      const done = between(
        (sql) => client.query(sql),
        TRANSACTION,
        () => work(wrap(client)),
      );
      await done.finally(() => client.release());
    },
    savepoint: (tx, work) =>
      between(
        (sql) => run(tx, sql),
        SAVEPOINT,
        () => work(tx),
      ),
    run,
  };
}

const nesting = (root, run) => ({
  root,
  transaction: (work) => root.transaction(work),
  savepoint: (tx, work) => tx.transaction(work),
  run,
});

const LIBRARIES = {
  pg: (url) => ({
    ...byHand(
      url,
      (client) => client,
      (client, sql) => client.query(sql),
    ),
    root: poolOf(url),
  }),
  "{ execute }": (url) =>
    byHand(
      url,
      (client) => ({ execute: async (sql, values) => (await client.query(sql, values)).rows }),
      (tx, sql) => tx.execute(sql, []),
    ),
  "postgres.js"(url) {
    const root = sqlOf(url, { transform: postgresJs.pascal });
    return {
      root,
      transaction: (work) => root.begin(work),
      savepoint: (sql, work) => sql.savepoint(work),
      run: (sql, text) => sql.unsafe(text),
    };
  },
  "Drizzle on pg": (url) => nesting(drizzleOnPg(poolOf(url)), (tx, sql) => tx.execute(sql)),
  "Drizzle on postgres.js": (url) => nesting(drizzleOnPostgresJs(sqlOf(url)), (tx, sql) => tx.execute(sql)),
  Knex: (url) =>
    nesting(
      kept(knex({ client: "pg", connection: url }), (db) => db.destroy()),
      (trx, sql) => trx.raw(sql),
    ),
  Kysely(url) {
    const root = new Kysely({ dialect: new PostgresDialect({ pool: poolOf(url) }), plugins: [new CamelCasePlugin()] });
    const run = (trx, sql) => kyselySql.raw(sql).execute(trx);
    return {
      root,
      transaction: (work) => root.transaction().execute(work),
      savepoint: (trx, work) =>
        between(
          (sql) => run(trx, sql),
          SAVEPOINT,
          () => work(trx),
        ),
      run,
    };
  },
};

describe.skipIf(noPostgres)("a transaction of", () => {
  const postgres = usePostgres();

  describe.each(Object.entries(LIBRARIES))("%s", (_, connect) => {
    libraryCases(async () => {
      await postgres.sql("drop table if exists notes; create table notes (id text)");
      return {
        ...connect(postgres.url),
        store: postgresStore(postgres.url, { schema: newSchema() }),
        notes: async () => (await postgres.sql("select id from notes")).map(({ id }) => id),
      };
    });
  });
});
