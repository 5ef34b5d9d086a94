// The store and the application's tables for the crash test of transactions.
import pg from "pg";

export { default } from "./store.mjs";

export function books(place) {
  const pool = new pg.Pool({ connectionString: place.split("#")[0] });
  return {
    async enter({ by, statements, signal, beforeCommit }) {
      const client = await pool.connect();
      let ending = "rollback";
      try {
        await client.query("begin");
        if ((await by.once?.(client)) === false) return false;
        for (const statement of statements) await client.query(statement);
        await by.publishIn(client, signal);
        beforeCommit();
        ending = "commit";
        return true;
      } finally {
        await client.query(ending).finally(() => client.release());
      }
    },
    rows: async (sql) => (await pool.query(sql)).rows,
    close: () => pool.end(),
  };
}
