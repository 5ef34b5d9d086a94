// Each library's object is described by its shape, so that Sig depends on none of them. A member that must be
// `undefined` is one that the library's root object has, and that has no transaction.

/**
 * What `publishIn` and `once` take on SQLite and PostgreSQL: a transaction as its library gives it. On PostgreSQL that
 * is pg, postgres.js, Drizzle on either, Kysely, Knex or Prisma, and on SQLite it is Kysely. For any other library, give
 * `{ execute(sql, values) }`, which runs one statement in the transaction and answers with its rows.
 */
export type SqlTransaction = PgClient | PostgresJs | Drizzle | Kysely | Knex | Prisma | Executor;

interface PgClient {
  query(config: { text: string }): Promise<unknown>;
  readonly totalCount?: undefined;
}

interface PostgresJs {
  unsafe(query: string, parameters: string[]): PromiseLike<unknown>;
  readonly end?: undefined;
}

interface Drizzle {
  rollback(): never;
  execute(query: string): PromiseLike<unknown>;
}

interface Kysely {
  readonly isTransaction: true;
  executeQuery(query: never): Promise<unknown>;
}

interface Knex {
  isCompleted(): boolean;
  raw(sql: string, bindings: readonly string[]): unknown;
}

interface Prisma {
  $queryRawUnsafe(query: string, ...values: string[]): PromiseLike<unknown>;
  readonly $connect?: undefined;
}

interface Executor {
  execute(sql: string, values: string[]): Rows | PromiseLike<Rows>;
  readonly $with?: undefined;
}

type Rows = readonly unknown[] | { readonly rows: readonly unknown[] };
