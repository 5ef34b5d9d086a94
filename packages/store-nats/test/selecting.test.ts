import { createSerde } from "@sig/serde";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { collect, later, newStream, noNats, openBus, openClient, range, signal, useNats } from "./server.js";

describe.skipIf(noNats).each([false, true])("a subscription with ordered: %s", (ordered) => {
  const nats = useNats();
  const dataIn = async (bus) => (await collect(bus.replay("**"))).map(({ signal }) => signal.data);

  test("that is stopped holds back retention only for what it selects, and gets all of that", async () => {
    const { bus, errors } = openBus(nats.url, { stream: newStream(), retention: { maxCount: 1 } });
    const seen: unknown[] = [];
    const subscribe = () =>
      bus.subscribe("**.paid", ({ data }) => seen.push(data), { name: "s", ordered, topic: "eu" });
    await (await subscribe()).close();
    const others = () =>
      range(300).map((n) => signal(n % 2 ? "order.paid" : "order.lost", -1, { topic: n % 2 ? "us" : "eu" }));
    const wanted = (data: number) => signal("order.paid", data, { topic: "eu" });
    await bus.publish([...others(), wanted(1), ...others(), wanted(2), ...others(), signal("last", 3)]);
    await expect.poll(() => dataIn(bus)).toEqual([1, 2, 3]);
    await subscribe();
    await expect.poll(() => dataIn(bus)).toEqual([3]);
    expect([seen, errors]).toEqual([[1, 2], []]);
  });

  test("selects signals that were stored in format 1, with no header", async () => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    await bus.ready();
    const { client } = await openClient(nats.url);
    for (const recipient of ["a", "b", undefined, "a"]) {
      await client.request(`sig.${stream}.log.job.json`, createSerde().encode(signal("job", recipient, { recipient })));
    }
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s", ordered, recipient: "a" });
    await bus.idle();
    expect(seen).toEqual(["a", "a"]);
  });

  test.each([40_000, 365 * 86_400_000, -365 * 86_400_000])(
    "retries on time after a date that was off by %i",
    async (by) => {
      const { bus } = openBus(nats.url, { stream: newStream() });
      const attempts: number[] = [];
      const { now } = Date;
      onTestFinished(() => void vi.restoreAllMocks());
      await bus.subscribe(
        "job",
        (_, { attempt }) => {
          if (attempts.push(attempt) === 2) vi.spyOn(Date, "now").mockImplementation(() => now() + by);
          if (attempt === 3) vi.restoreAllMocks();
          if (attempt < 4) throw later(100);
        },
        { name: "s", ordered },
      );
      await bus.publish(signal("job"));
      await expect.poll(() => attempts, { timeout: 30_000 }).toEqual([1, 2, 3, 4]);
    },
  );
});
