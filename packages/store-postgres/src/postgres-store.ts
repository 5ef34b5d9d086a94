import type { SqlTransaction } from "@sig/bus";
import { LEDGER_CAPABILITIES, storeRules } from "@sig/bus/internal";
import type { Retention, Store } from "@sig/bus/store";
import type { Codec } from "@sig/core";
import { checkArgument, checkOptions, type Rules, rule } from "@sig/core/internal";
import { createSerde } from "@sig/serde";
import { connect } from "./connection.js";
import { type PostgresPool, urlOrPoolRule } from "./database/driver.js";

/** The options of {@link postgresStore}. */
export interface PostgresStoreOptions {
  /** The schema that holds the store: up to 50 letters, digits, `_` or `-`. By default `sig`. */
  readonly schema?: string | undefined;
  /** Encodes the signals. By default, JSON. What was stored as JSON stays readable under any codec. */
  readonly codec?: Codec | undefined;
  /** How much of the log to keep. By default, all of it. */
  readonly retention?: Retention | undefined;
  /** With `false`, a database that has no such store is refused, and nothing is created. */
  readonly create?: boolean | undefined;
  /** How long to wait for a connection, and for each answer, in milliseconds. By default 15,000. */
  readonly timeout?: number | undefined;
}

const RULES: Rules<PostgresStoreOptions> = {
  ...storeRules,
  schema: {
    expected: `a name of up to 50 letters, digits, "_" or "-" that does not start with "pg_"`,
    test: (value) => typeof value === "string" && /^(?!pg_)[\w-]{1,50}$/.test(value),
  },
  create: rule.boolean,
  timeout: rule.duration(1),
};

/**
 * A store in one schema of a PostgreSQL database, which any number of processes may share. It sets itself up on first
 * use. Give it a `postgres://` URL, or your own `pg.Pool`, which it never ends.
 *
 * A bus on this store has an outbox: `bus.publishIn(tx, signals)` commits or rolls back with your own writes.
 */
export function postgresStore(urlOrPool: string | PostgresPool, options?: PostgresStoreOptions): Store<SqlTransaction> {
  checkArgument("postgresStore", "the first argument", urlOrPool, urlOrPoolRule);
  checkOptions("postgresStore", options, RULES);
  const json = createSerde();
  const { schema = "sig", codec = json, retention, create = true, timeout = 15_000 } = options ?? {};
  return {
    name: "postgres",
    capabilities: LEDGER_CAPABILITIES,
    connect: (given) =>
      connect(urlOrPool, { schema, codecs: [codec, json], retention, create, timeout: Math.ceil(timeout) }, given),
  };
}
