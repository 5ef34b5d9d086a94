import { describe, expect, test } from "vitest";
import { namesFor } from "../src/sql/names.js";
import * as queues from "../src/sql/queues.js";
import * as waiting from "../src/sql/waiting.js";
import { newSchema, noPostgres, openBus, usePostgres } from "./server.js";

const backlogOf = (schema, id) => `
  create temporary view numbers as select n, 'k' || n % 2 as key from generate_series(1, 20000) n;
  insert into ${schema}.queued select n, ${id}, n > 19990, key from numbers;
  insert into ${schema}.waiting (subscription, position, due, attempts, crashes, key)
    select ${id}, n, nullif(n % 2, 1) + 5, 0, 0, key from numbers;
  insert into ${schema}.keys select 5, n, 1, 0, 0, ${id}, 0, 'k' || n from numbers;
  insert into ${schema}.refused select n, ${id}, 0, 'circuit' from numbers;
  drop view numbers`;

const statementsOf = (names, id) => ({
  dequeueFresh: queues.dequeue(names, id, [{ key: "k1", again: false, count: 1 }]),
  dequeueAgain: queues.dequeue(names, id, [{ key: "k1", again: true, count: 1 }]),
  dequeueNone: queues.dequeue(names, id, [{ key: "k", again: false, count: 1 }]),
  takeQueued: queues.take(names, id, [5, 6]),
  takeFirstQueued: queues.take(names, id, 5),
  readKeys: queues.readKeys(names, id, ["k1", "k7"], 5),
  removeKeys: queues.removeKeys(names, id, ["k1", "k7"]),
  unpark: waiting.unpark(names, id, ["k1"], 1),
  keysWaiting: waiting.keysWaiting(names, id, ["k1", "k7"]),
  takeDue: waiting.takeDue(names, id, { from: 1, through: 9, limit: 5, by: null }),
  takeWaiting: waiting.take(names, id, [5, 6]),
  firstDue: waiting.firstDue(names, id, 1),
  first: waiting.first(names, id),
  hasten: waiting.hasten(names, id, "circuit", 2, 1),
});

describe.skipIf(noPostgres)("the statements of a claim", () => {
  const postgres = usePostgres();

  test.each(["none", "of another subscription", "current"])("read no backlog, when statistics are %s", async (age) => {
    const schema = newSchema();
    await openBus(postgres.url, { schema }).ready();
    const client = await postgres.client();
    const analyze = `analyze ${["queued", "waiting", "keys", "refused"].map((table) => `${schema}.${table}`)}`;
    // Uncommitted, so that the server does not analyze them by itself.
    await client.query("begin; set local enable_seqscan = off; set local enable_bitmapscan = off; set local jit = off");
    await client.query(backlogOf(schema, 1));
    if (age === "of another subscription") await client.query(analyze);
    await client.query(backlogOf(schema, 2));
    if (age === "current") await client.query(analyze);

    for (const [name, { text }] of Object.entries(statementsOf(namesFor(schema), 2))) {
      const { rows } = await client.query(`explain (analyze, buffers, format json) ${text}`);
      const { Plan: plan } = rows[0]["QUERY PLAN"][0];
      expect.soft(plan["Shared Hit Blocks"] + plan["Shared Read Blocks"], name).toBeLessThan(50);
    }
    await client.query("rollback");
  });
});
