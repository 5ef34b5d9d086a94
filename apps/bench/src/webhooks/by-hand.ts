import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { Pool } from "undici";
import { CONCURRENCY, type OrderSignal } from "../queues/queue.js";
import { CUSTOMERS, secretOf, signature } from "./customers.js";
import type { OpenSender } from "./sender.js";

/**
 * The least that does the job: one queue, filled in bulk, with the endpoints and a stream of attempts for each in Redis.
 * It has no routing, no limit for an endpoint and no encryption, and keeps no message once it is delivered.
 */
export const open: OpenSender = async ({ redis }, name, origin) => {
  const connection = new Redis(redis, { maxRetriesPerRequest: null });
  const data = new Redis(redis, { enableAutoPipelining: true });
  await Promise.all(
    Array.from({ length: CUSTOMERS }, (_, customer) =>
      data.set(`${name}:endpoint:${customer}`, JSON.stringify({ path: `/${customer}`, secret: secretOf(customer) })),
    ),
  );
  const pool = new Pool(origin, { connections: CONCURRENCY });

  async function deliver({ id, type, time, data: order, recipient }: OrderSignal): Promise<void> {
    const endpoint = await data.get(`${name}:endpoint:${recipient}`);
    const { path, secret } = JSON.parse(endpoint ?? "") as { path: string; secret: string };
    const body = JSON.stringify({ type, timestamp: time, data: order });
    const timestamp = `${Math.floor(Date.now() / 1000)}`;
    const headers = {
      "content-type": "application/json",
      "webhook-id": id,
      "webhook-timestamp": timestamp,
      "webhook-signature": signature(secret, id, timestamp, body),
    };
    const began = performance.now();
    const { statusCode: status, body: answer } = await pool.request({ path, method: "POST", headers, body });
    const attempt = { id, type, status, latency: performance.now() - began, response: await answer.text() };
    await data.xadd(`${name}:attempts:${recipient}`, "*", "attempt", JSON.stringify(attempt));
    if (status >= 300) throw new Error(`the answer was ${status}`);
  }

  const defaultJobOptions = { removeOnComplete: true, attempts: 10, backoff: { type: "exponential", delay: 5000 } };
  const queue = new Queue<OrderSignal>(name, { connection, defaultJobOptions });
  const worker = new Worker<OrderSignal>(name, (job) => deliver(job.data), { connection, concurrency: CONCURRENCY });
  await worker.waitUntilReady();
  return {
    publish: (signals) => queue.addBulk(signals.map((signal) => ({ name: signal.type, data: signal }))),
    logged: (customer) => data.xlen(`${name}:attempts:${customer}`),
    async close(): Promise<void> {
      await worker.close();
      await Promise.all([queue.close(), pool.close(), data.quit()]);
      await connection.quit();
    },
  };
};
