import { setTimeout as sleep } from "node:timers/promises";
import { SigError } from "@sig/core";
import { show } from "@sig/core/internal";
import type { Settings } from "../settings.js";
import * as format from "../sql/format.js";
import type { Migration } from "../sql/migration.js";
import { MIGRATIONS } from "../sql/migrations.js";
import type { Names } from "../sql/names.js";
import { begin, commit, limitWaits, rollback } from "../sql/transaction.js";
import type { Session } from "./session.js";

const OLDEST_SERVER = 13;
const FIRST_PATIENCE = 100;
/** A lock was not free in time, or there was a deadlock. */
const GAVE_WAY: readonly unknown[] = ["55P03", "40P01"];

/** Creates the store, or brings it to the newest format, in one transaction. If it is current, this only reads. */
export async function setUp(
  session: Session,
  names: Names,
  settings: Pick<Settings, "schema" | "create" | "timeout">,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<void> {
  const refuse = (message: string): SigError =>
    new SigError("store_failed", message, {
      retryable: false,
      details: { store: "postgres", schema: settings.schema },
    });

  async function inspect(): Promise<{ hasSchema: boolean; version: number }> {
    const { server, encoding, database, hasSchema, hasStore } = await session.one(format.inspect(names));
    const where = `schema ${show(settings.schema)} of database ${show(database)}`;
    if (server < OLDEST_SERVER) throw refuse(`Sig needs PostgreSQL ${OLDEST_SERVER} or later, and this is ${server}`);
    if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
      throw refuse(`database ${show(database)} is in ${encoding}, which cannot hold every signal: use one in UTF8`);
    }
    if (!hasStore && !settings.create) throw refuse(`there is no Sig store in ${where}: check the URL and the schema`);
    const { version } = hasStore ? await session.one(format.version(names)) : { version: 0 };
    if (version > migrations.length) {
      throw refuse(
        `${where} has format ${version}, and this version of Sig reads up to ${migrations.length}: upgrade Sig`,
      );
    }
    if (version > 0 && version < migrations.length) {
      const { role, owner, mayMigrate } = await session.one(format.rights(names));
      if (!mayMigrate) {
        throw refuse(
          `${where} has format ${version}, and the role ${show(role)} may not migrate it to ${migrations.length}: ` +
            `open it once as its owner, ${show(owner)}, with the right to create in the schema`,
        );
      }
    }
    return { hasSchema, version };
  }

  async function migrate(patience: number): Promise<void> {
    // Many processes may have got this far. They go one at a time, and each looks again.
    session.defer(begin, limitWaits(settings.timeout), format.lock(names));
    const { hasSchema, version } = await inspect();
    if (version < migrations.length) {
      // "if not exists" would ask for the right to create schemas, even where an administrator has made this one.
      if (!hasSchema) session.defer(format.createSchema(names));
      if (version > 0) session.defer(format.lockTables(names, patience));
      for (const migration of migrations.slice(version)) session.defer(migration(names));
      session.defer(format.setVersion(names, migrations.length));
    }
    await session.all(commit);
  }

  if ((await inspect()).version === migrations.length) return;
  // Running processes take the tables in any order, and queue up behind a migration that waits for one. So it gives
  // way and comes back, with more patience each time.
  for (let patience = FIRST_PATIENCE; ; patience *= 2) {
    try {
      return await migrate(patience);
    } catch (error) {
      if (!(error instanceof SigError && GAVE_WAY.includes(error.details.reason))) throw error;
      await session.all(rollback);
      if (4 * patience > settings.timeout) {
        const message = `schema ${show(settings.schema)} cannot be migrated while another transaction holds its tables: look in pg_locks for one that stays open`;
        throw new SigError("store_failed", message, { cause: error, details: error.details, retryable: true });
      }
      await sleep(patience / 2);
    }
  }
}
