import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { sumOfTotals } from "../order.js";
import { freshName } from "../queues/by-name.js";
import type { OrderSignal } from "../queues/queue.js";
import { type Contender, check, type Workload } from "../workload.js";
import { orderSignal } from "./closed-loop.js";

/** Transactions at once, and so connections: as many as a pool of pg has by default. */
const CONCURRENCY = 10;

interface Round {
  readonly url: string;
  readonly name: string;
  readonly pool: pg.Pool;
  readonly backlog: OrderSignal[];
  /** The handler's own work. */
  insert(run: (sql: string, values: unknown[]) => Promise<unknown>, signal: OrderSignal): Promise<void>;
}

/** Stores the backlog. What it returns begins to work it off, and resolves to what ends the round. */
type Prepare = (round: Round) => Promise<() => Promise<() => Promise<unknown>>>;

/** The clock runs from the start of the handlers until the table has a committed row for each signal. */
function writingRows(prepare: Prepare, size: number = 10_000): Contender {
  return async ({ postgres: url }) => {
    const { Pool } = await import("pg");
    const pool = new Pool({ connectionString: url, max: CONCURRENCY, idleTimeoutMillis: 0, allowExitOnIdle: true });
    return async () => {
      const name = freshName();
      await pool.query(`create table ${name} (order_id text, total bigint)`);
      const totals = async (): Promise<{ count: number; sum: string }> =>
        (await pool.query(`select count(*)::integer, sum(total) from ${name}`)).rows[0];
      let inserted = 0;
      const insert: Round["insert"] = async (run, { data }) => {
        await run(`insert into ${name} values ($1, $2)`, [data.orderId, data.total]);
        inserted++;
      };
      const backlog = Array.from({ length: size }, (_, number) => orderSignal(number));
      const start = await prepare({ url, name, pool, backlog, insert });

      const began = performance.now();
      const end = await start();
      while (inserted < size || (await totals()).count < size) await sleep(2);
      const rate = (size * 1000) / (performance.now() - began);
      await end();
      const { count, sum } = await totals();
      check(count === size && Number(sum) === sumOfTotals(size), "a row is missing or was written twice");
      return { rate };
    };
  };
}

async function inTransaction(pool: pg.Pool, work: (client: pg.PoolClient) => Promise<void>): Promise<void> {
  const client = await pool.connect();
  await client.query("begin");
  await work(client);
  await client.query("commit");
  client.release();
}

const sig: Prepare = async ({ url, name, pool, backlog, insert }) => {
  const [{ createBus }, { postgresStore }] = await Promise.all([import("@sig/bus"), import("@sig/store-postgres")]);
  const bus = createBus({ store: postgresStore(url, { schema: name }) });
  await bus.publish(backlog);
  return async () => {
    await bus.subscribe(
      "order.*",
      (signal, { once }) =>
        inTransaction(pool, async (client) => {
          if (await once(client)) await insert((sql, values) => client.query(sql, values), signal as OrderSignal);
        }),
      { name: "billing", from: "start", maxInFlight: CONCURRENCY },
    );
    return () => bus.close();
  };
};

const loop: Prepare =
  async ({ pool, backlog, insert }) =>
  async () => {
    const work = async (): Promise<void> => {
      while (backlog.length > 0) {
        const signal = backlog.pop() as OrderSignal;
        await inTransaction(pool, (client) => insert((sql, values) => client.query(sql, values), signal));
      }
    };
    await Promise.all(Array.from({ length: CONCURRENCY }, work));
    return async () => {};
  };

/** A transaction is for a whole batch, so one job each is the like of the others. */
const pgBoss: Prepare = async ({ url, name, backlog, insert }) => {
  const { PgBoss } = await import("pg-boss");
  // It fetches without a pause only once its cached count of the queue has shown the backlog.
  const counting = { monitorIntervalSeconds: 1, superviseIntervalSeconds: 1, queueCacheIntervalSeconds: 1 };
  const boss = new PgBoss({ connectionString: url, schema: name, max: 2 * CONCURRENCY, ...counting });
  await boss.start();
  await boss.createQueue(name);
  await boss.insert(
    name,
    backlog.map((data) => ({ data })),
  );
  await sleep(3500);
  const options = {
    transactional: true,
    localConcurrency: CONCURRENCY,
    batchSize: 1,
    burstWhenReadyExceeds: 1,
    pollingIntervalSeconds: 0.5,
  } as const;
  return async () => {
    await boss.work<OrderSignal, void, typeof options>(name, options, async (jobs, db) => {
      for (const { data } of jobs) await insert((sql, values) => db.executeSql(sql, values), data);
    });
    return () => boss.stop();
  };
};

export const exactlyOnceWorkload: Workload = {
  name: "exactly-once",
  engines: ["postgres"],
  contenders: {
    "Sig, under once": writingRows(sig),
    "BEGIN, INSERT, COMMIT": writingRows(loop),
    // Fewer rows, so that its round takes about as long.
    "pg-boss, transactional": writingRows(pgBoss, 2000),
  },
  comparisons: [
    { subject: "Sig, under once", against: ["BEGIN, INSERT, COMMIT"], atLeast: 0.6 },
    { subject: "Sig, under once", against: ["pg-boss, transactional"] },
  ],
};
