import { createSignal } from "@sig/core";
import { orderSignal } from "../durable/closed-loop.js";
import { SOURCE, TYPE } from "../order.js";
import { freshName } from "../queues/by-name.js";
import { CONCURRENCY, type OrderSignal } from "../queues/queue.js";
import { type Addresses, type Contender, check, type Workload } from "../workload.js";

const CALLERS = 64;
const DURATION = 2000;

/** Something that answers an order with twice its total. */
interface Service {
  ask(signal: OrderSignal): Promise<unknown>;
  close(): Promise<unknown>;
}

function asking(open: (addresses: Addresses, name: string) => Promise<Service>): Contender {
  return async (addresses) => async () => {
    const service = await open(addresses, freshName());
    async function run(): Promise<number> {
      const began = performance.now();
      let count = 0;
      const call = async (): Promise<void> => {
        while (performance.now() - began < DURATION) {
          const number = count++;
          check((await service.ask(orderSignal(number))) === 2 * number, "a caller got another's reply");
        }
      };
      await Promise.all(Array.from({ length: CALLERS }, call));
      return (count * 1000) / (performance.now() - began);
    }
    await run();
    const rate = await run();
    await service.close();
    return { rate };
  };
}

async function sig(addresses: Addresses, name: string): Promise<Service> {
  const [{ createBus }, { openStore }] = await Promise.all([import("@sig/bus"), import("../queues/sig.js")]);
  const bus = createBus({ store: await openStore("sqlite", addresses, name) });
  await bus.subscribe(
    TYPE,
    (signal, { publish }) =>
      publish(createSignal({ type: "quote.given", source: SOURCE, data: 2 * (signal as OrderSignal).data.total })),
    { name },
  );
  return {
    ask: async (signal) => (await bus.request(signal, { reply: "quote.given" })).data,
    close: () => bus.close(),
  };
}

async function bullmq({ redis }: Addresses, name: string): Promise<Service> {
  const [{ Queue, QueueEvents, Worker }, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]);
  const connection = new Redis(redis, { maxRetriesPerRequest: null });
  // A job that is removed as it completes cannot be waited for, so the latest are kept.
  const queue = new Queue<OrderSignal>(name, { connection, defaultJobOptions: { removeOnComplete: 1000 } });
  const events = new QueueEvents(name, { connection });
  const worker = new Worker<OrderSignal>(name, async (job) => 2 * job.data.data.total, {
    connection,
    concurrency: CONCURRENCY,
  });
  for (const emitter of [queue, events]) emitter.setMaxListeners(0);
  await Promise.all([queue, events, worker].map((one) => one.waitUntilReady()));
  return {
    ask: async (signal) => (await queue.add(signal.type, signal)).waitUntilFinished(events),
    close: () => Promise.all([worker, events, queue].map((one) => one.close())).then(() => connection.quit()),
  };
}

export const requestWorkload: Workload = {
  name: "requests",
  engines: ["sqlite", "redis"],
  contenders: { "Sig on SQLite": asking(sig), BullMQ: asking(bullmq) },
  comparisons: [{ subject: "Sig on SQLite", against: ["BullMQ"], atLeast: 3 }],
};
