import type { SqlTransaction } from "@sig/bus";
import { LEDGER_CAPABILITIES } from "@sig/bus/internal";
import type { Store } from "@sig/bus/store";
import { createSerde } from "@sig/serde";
import { SqliteConnection } from "./connection.js";
import { type SqliteStoreOptions, toSettings } from "./options.js";

/**
 * A durable store in one SQLite file, which the processes of one machine may share. The file and its tables are made on
 * first use, and other tables in it are left alone. A relative path is resolved now.
 *
 * ```ts
 * const bus = createBus({ store: sqliteStore("signals.db") });
 * ```
 *
 * @throws SigError `invalid_options`.
 */
export function sqliteStore(file: string | URL, options: SqliteStoreOptions = {}): Store<SqlTransaction> {
  const settings = toSettings(file, options);
  const json = createSerde();
  const codec = options.codec ?? json;
  return {
    name: "sqlite",
    capabilities: LEDGER_CAPABILITIES,
    connect: (options) => new SqliteConnection(settings, [codec, json], options?.report),
  };
}
