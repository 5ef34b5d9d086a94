import pg from "pg";
import { freshName } from "../queues/by-name.js";
import type { OrderSignal } from "../queues/queue.js";
import { type Contender, check, type Workload } from "../workload.js";
import { orderSignal } from "./closed-loop.js";

const MEMBERS = 16;
const SETTLING = 1000;
const DURATION = 2000;

/** Each flush waits 2 ms first, as it would for a disk on the network. */
const SLOW_DISK = `?options=${encodeURIComponent("-c commit_delay=2000 -c commit_siblings=0")}`;

/** One of the fleet, with connections of its own. */
interface Member {
  publish(signal: OrderSignal): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Each member awaits one publish at a time, as a web server does. They store in `table`, in a schema of their own. */
function fleet(table: string, join: (url: string, schema: string) => Promise<Member>): Contender {
  return async ({ postgres }) =>
    async () => {
      const schema = freshName();
      const members: Member[] = [];
      while (members.length < MEMBERS) members.push(await join(postgres + SLOW_DISK, schema));
      let published = 0;
      async function run(duration: number): Promise<number> {
        const [began, before] = [performance.now(), published];
        const produce = async (member: Member): Promise<void> => {
          while (performance.now() - began < duration) await member.publish(orderSignal(published++));
        };
        await Promise.all(members.map(produce));
        return ((published - before) * 1000) / (performance.now() - began);
      }
      await run(SETTLING);
      const rate = await run(DURATION);
      await Promise.all(members.map((member) => member.close()));

      const client = new pg.Client(postgres);
      await client.connect();
      const { rows } = await client.query<{ count: string }>(`select count(*) from ${schema}.${table}`);
      await client.query(`drop schema ${schema} cascade`);
      await client.end();
      check(Number(rows[0]?.count) === published, "a signal was lost or stored twice");
      return { rate };
    };
}

export const fleetWorkload: Workload = {
  name: "fleet-postgres",
  engines: ["postgres"],
  contenders: {
    "Sig, 16 buses": fleet("signals", async (url, schema) => {
      const [{ createBus }, { postgresStore }] = await Promise.all([import("@sig/bus"), import("@sig/store-postgres")]);
      const bus = createBus({ store: postgresStore(url, { schema }) });
      await bus.ready();
      return { publish: (signal) => bus.publish(signal), close: () => bus.close() };
    }),
    "plain INSERT": fleet("events", async (url, schema) => {
      const client = new pg.Client(url);
      await client.connect();
      await client.query(`create schema if not exists ${schema};
        create table if not exists ${schema}.events (id bigserial primary key, body text not null)`);
      const insert = `insert into ${schema}.events (body) values ($1)`;
      return { publish: (signal) => client.query(insert, [JSON.stringify(signal)]), close: () => client.end() };
    }),
    "pg-boss": fleet("job", async (connectionString, schema) => {
      const boss = new (await import("pg-boss")).PgBoss({
        connectionString,
        schema,
        supervise: false,
        schedule: false,
      });
      await boss.start();
      await boss.createQueue(schema);
      return { publish: (signal) => boss.send(schema, signal), close: () => boss.stop() };
    }),
  },
  comparisons: [
    { subject: "Sig, 16 buses", against: ["plain INSERT"], atLeast: 0.5 },
    { subject: "Sig, 16 buses", against: ["pg-boss"] },
  ],
};
