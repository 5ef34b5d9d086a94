import { sqliteStore } from "@sig/store-sqlite";
import { CamelCasePlugin, Kysely, SqliteDialect, sql } from "kysely";
import { describe, onTestFinished } from "vitest";
import { between, libraryCases, SAVEPOINT, TRANSACTION } from "../../bus/test/library-cases.js";
import { Database } from "./application.mjs";
import { scratchFile } from "./scratch.js";

const LIBRARIES = {
  Kysely(database) {
    const root = new Kysely({ dialect: new SqliteDialect({ database }), plugins: [new CamelCasePlugin()] });
    return {
      root,
      transaction: (work) => root.transaction().execute(work),
      run: (trx, text) => sql.raw(text).execute(trx),
    };
  },
  "{ execute }"(database) {
    const run = (_, text, values = []) => {
      const statement = database.prepare(text);
      return statement.reader ? statement.all(values) : [statement.run(values)].slice(1);
    };
    const tx = { execute: async (text, values) => run(tx, text, values) };
    let last = Promise.resolve();
    const begin = (work) =>
      between(
        (text) => run(tx, text),
        TRANSACTION,
        () => work(tx),
      );
    return { transaction: (work) => (last = last.catch(() => {}).then(() => begin(work))), run };
  },
};

describe.each(Object.entries(LIBRARIES))("a transaction of %s", (_, connect) => {
  libraryCases(async () => {
    const file = scratchFile();
    const database = new Database(file, { timeout: 60_000 }).exec("CREATE TABLE notes (id TEXT)");
    onTestFinished(() => void database.close());
    const library = connect(database);
    return {
      ...library,
      savepoint: (tx, work) =>
        between(
          (text) => library.run(tx, text),
          SAVEPOINT,
          () => work(tx),
        ),
      store: sqliteStore(file),
      notes: async () => database.prepare("SELECT id FROM notes").pluck().all(),
    };
  });
});
