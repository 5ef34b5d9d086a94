import type { OpenQueue } from "./queue.js";

const sigOn = (engine: "sqlite" | "postgres" | "nats") => async (): Promise<OpenQueue> =>
  (await import("./sig.js")).sig(engine);

/** Each is loaded only by the process that runs it. */
const queues: Readonly<Record<string, () => Promise<OpenQueue>>> = {
  "Sig on SQLite": sigOn("sqlite"),
  "Sig on SQLite, in a transaction": async () => (await import("./sig-in-transaction.js")).sigInTransaction,
  "Sig on PostgreSQL": sigOn("postgres"),
  "Sig on JetStream": sigOn("nats"),
  BullMQ: async () => (await import("./bullmq.js")).bullmq(false),
  "BullMQ, batched": async () => (await import("./bullmq.js")).bullmq(true),
  "BullMQ on PostgreSQL": async () => (await import("./bullmq-postgres.js")).bullmqOnPostgres(false),
  "BullMQ on PostgreSQL, batched": async () => (await import("./bullmq-postgres.js")).bullmqOnPostgres(true),
  plainjob: async () => (await import("./plainjob.js")).plainjob(false),
  "plainjob, batched": async () => (await import("./plainjob.js")).plainjob(true),
  "SQLite loop": async () => (await import("./sqlite-loop.js")).sqliteLoop,
  "pg-boss": async () => (await import("./pg-boss.js")).pgBoss(false),
  "pg-boss, batched": async () => (await import("./pg-boss.js")).pgBoss(true),
  "graphile-worker": async () => (await import("./graphile-worker.js")).graphileWorker(false),
  "graphile-worker, batched": async () => (await import("./graphile-worker.js")).graphileWorker(true),
  "PostgreSQL loop": async () => (await import("./postgres-loop.js")).postgresLoop,
  "JetStream client": async () => (await import("./jetstream.js")).bareJetStream,
};

export function loadQueue(name: string): Promise<OpenQueue> {
  return (queues[name] as () => Promise<OpenQueue>)();
}

let rounds = 0;

/** A name for a file, a schema or a stream that no other round has. */
export function freshName(): string {
  return `bench_${process.pid}_${rounds++}`;
}
