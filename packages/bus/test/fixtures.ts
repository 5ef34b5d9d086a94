import { createBus, memoryStore } from "@sig/bus";
import { createSignal } from "@sig/core";
import { onTestFinished } from "vitest";

export const signal = (type, data?, envelope = {}) => createSignal({ type, source: "/test", data, ...envelope });

export const numbered = (count, start = 0) => range(count, start).map((number) => signal("job", number));

export const range = (count, start = 0) => Array.from({ length: count }, (_, index) => start + index);

export const never = () => new Promise(() => {});

/** A bus that is closed when the test ends, and the errors that it reports. */
export function openBus(options?) {
  const bus = createBus(options);
  const errors = [];
  bus.events.on("error", (error) => errors.push(error));
  onTestFinished(() => bus.close({ timeout: 0 }));
  return { bus, errors };
}

export function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

export async function collect(entries) {
  const data = [];
  for await (const entry of entries) data.push(entry.signal.data);
  return data;
}

/** Lets everything run that is ready to, many times over. For showing that something does not happen. */
export async function turns(count = 20) {
  for (const _ of range(count)) await new Promise((resolve) => setImmediate(resolve));
}

/** A store that is another but for some methods of its connections. */
export function altered(store, change) {
  return {
    ...store,
    connect() {
      const connection = store.connect();
      return { ...connection, ...change(connection) };
    },
  };
}

/** A memory store that shows each exchange to `spy`, which may replace it. */
export const spied = (spy, store = memoryStore()) =>
  altered(store, (connection) => ({
    async consume(options) {
      const consumer = await connection.consume(options);
      return { ...consumer, exchange: (request) => spy(request, () => consumer.exchange(request)) };
    },
  }));

/**
 * A store as a user could have written it against the first release: it declares nothing, has no optional method, and
 * delivers alone whatever has been through a crash. The memory store does its bookkeeping.
 */
export function firstContract() {
  const store = memoryStore();
  const METHODS = "append head read watch removeSubscription listDeadLetters redrive purge close".split(" ");
  async function consume(connection, { name, patterns, ordered, after, update, lease, maxInFlight, wake }) {
    const consumer = await connection.consume({ name, patterns, ordered, after, update, lease, maxInFlight, wake });
    const line = [];
    let alone = 0;
    return {
      close: () => consumer.close(),
      async exchange({ outcomes, held, limit, wantProgress }) {
        if (!held.includes(alone)) alone = 0;
        if (limit === 0 && held.length === 0) line.length = 0;
        const { deliveries, lost, wakeIn, settledThrough, ended } = await consumer.exchange({
          outcomes: outcomes.map(({ failed, refusal, ...outcome }) => outcome),
          held: [...held, ...line.map(({ record }) => record.position)],
          limit: line.length > 0 || alone > 0 ? 0 : limit,
          wantProgress,
        });
        line.push(...deliveries.filter(({ crashes }) => crashes > 0));
        const given = deliveries.filter(({ crashes }) => crashes === 0);
        if (held.length + given.length === 0 && line.length > 0) {
          given.push(line.shift());
          alone = given[0].record.position;
        }
        return { deliveries: given, lost, wakeIn: line.length > 0 ? 10 : wakeIn, settledThrough, ended };
      },
    };
  }
  return {
    name: "first",
    capabilities: { atomic: true, exactLag: true },
    connect() {
      const connection = store.connect();
      return {
        ...Object.fromEntries(METHODS.map((method) => [method, connection[method]])),
        consume: (options) => consume(connection, options),
        async stats() {
          const { head, subscriptions } = await connection.stats();
          return { head, subscriptions: subscriptions.map(({ paused, oldest, lastFailure, ...counts }) => counts) };
        },
      };
    },
  };
}
