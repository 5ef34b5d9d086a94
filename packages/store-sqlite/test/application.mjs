// An application's own connection. A build of better-sqlite3 suits one release of Node alone. On any other, node:sqlite
// stands in for it, with the few of its methods that the tests and Kysely use.
import BetterSqlite from "better-sqlite3";

export const DatabaseSync = process.getBuiltinModule("node:sqlite")?.DatabaseSync;
export const hasBetterSqlite = loads();
export const Database = hasBetterSqlite ? BetterSqlite : standIn();

function loads() {
  try {
    new BetterSqlite(":memory:").close();
    return true;
  } catch {
    return false;
  }
}

function standIn() {
  return class extends DatabaseSync {
    exec(sql) {
      super.exec(sql);
      return this;
    }

    prepare(sql) {
      const statement = super.prepare(sql);
      const all = (...values) => statement.all(...values.flat());
      const firsts = () => all().map((row) => Object.values(row)[0]);
      return {
        reader: statement.columns().length > 0,
        all,
        get: () => all()[0],
        run: (...values) => statement.run(...values.flat()),
        pluck: () => ({ all: firsts, get: () => firsts()[0] }),
      };
    }

    transaction(work) {
      return (...args) => inSavepoint(this, () => work(...args));
    }
  };
}

/** Outside a transaction, a savepoint is one. */
export function inSavepoint(db, work) {
  db.exec("SAVEPOINT part");
  try {
    return work(db);
  } catch (error) {
    db.exec("ROLLBACK TO part");
    throw error;
  } finally {
    db.exec("RELEASE part");
  }
}
