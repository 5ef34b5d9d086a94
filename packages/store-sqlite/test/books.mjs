// The store and the application's tables for the crash test of transactions.
import { Database } from "./application.mjs";

export { default } from "./store.mjs";

export function books(file) {
  const db = new Database(file, { timeout: 60_000 });
  const enter = db.transaction(({ by, statements, signal, beforeCommit }) => {
    if (by.onceSync?.(db) === false) return false;
    for (const statement of statements) db.exec(statement);
    by.publishInSync(db, signal);
    beforeCommit();
    return true;
  });
  return {
    enter: async (entry) => enter(entry),
    async rows(sql) {
      const statement = db.prepare(sql);
      return statement.reader ? statement.all() : statement.run();
    },
    close: async () => db.close(),
  };
}
