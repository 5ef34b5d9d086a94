import pg from "pg";
import type { Till } from "./till.js";

/** The schema must exist. */
export async function postgresTill(url: string, schema: string): Promise<Till> {
  const pool = new pg.Pool({ connectionString: url });
  const table = `${pg.escapeIdentifier(schema)}.charges`;
  await pool.query(`CREATE TABLE IF NOT EXISTS ${table} ("order" text, amount integer, payment text)`);
  return {
    async charge(context, payment) {
      const client = await pool.connect();
      try {
        await client.query("BEGIN");
        if (await context.once(client)) {
          const { orderId, amount } = payment.data;
          await client.query(`INSERT INTO ${table} VALUES ($1, $2, $3)`, [orderId, amount, payment.id]);
          await context.publishIn(client, payment);
        }
        await client.query("COMMIT");
      } catch (error) {
        await client.query("ROLLBACK");
        throw error;
      } finally {
        client.release();
      }
    },
    charges: async () => (await pool.query(`SELECT "order", payment FROM ${table}`)).rows,
  };
}
