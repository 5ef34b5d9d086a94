import { join } from "node:path";
import { batched, type OpenQueue, type OrderSignal } from "./queue.js";
import { Database } from "./sqlite-driver.js";

/** The limit on SQLite: one thread, and one fsync for a batch together with the cursor of the batch before. */
export const sqliteLoop: OpenQueue = async ({ sqlite }, name) => {
  const database = new Database(join(sqlite, `${name}.db`));
  database.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    CREATE TABLE log (position INTEGER PRIMARY KEY, source TEXT, id TEXT, body TEXT, UNIQUE (source, id));
    CREATE TABLE cursor (position INTEGER);
    INSERT INTO cursor VALUES (0)`);
  const insert = database.prepare("INSERT OR IGNORE INTO log (source, id, body) VALUES (?, ?, ?)");
  const select = database
    .prepare<[number], [number, string]>("SELECT position, body FROM log WHERE position > ?")
    .raw();
  const advance = database.prepare("UPDATE cursor SET position = ?");
  let cursor = 0;
  let handler = (_: OrderSignal): void => {};
  const commit = database.transaction((signals: OrderSignal[]) => {
    for (const signal of signals) insert.run(signal.source, signal.id, JSON.stringify(signal));
    advance.run(cursor);
  });
  return {
    publish: batched((signals) => {
      commit(signals);
      for (const [position, body] of select.all(cursor)) {
        handler(JSON.parse(body));
        cursor = position;
      }
    }),
    async consume(handle): Promise<void> {
      handler = handle;
    },
    close: async () => void database.close(),
  };
};
