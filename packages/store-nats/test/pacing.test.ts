/** @module-tag slow */
import { setTimeout as sleep } from "node:timers/promises";
import { SigError } from "@sig/core";
import { describe, expect, test } from "vitest";
import { later, newStream, noNats, openBus, openClient, range, signal, useNats } from "./server.js";

const jobs = (count: number, start = 0) => range(count, start).map((index) => signal("job", index));
const refusal = () => new SigError("circuit_open", "open", { retryAfter: 50, details: { circuit: "bank" } });

describe.skipIf(noNats)("retries that the server would put first", () => {
  const nats = useNats();

  test("due retries and new signals share the slots", async () => {
    const { bus, errors } = openBus(nats.url, { stream: newStream() });
    await bus.publish(jobs(400));
    const order: number[] = [];
    const dueAt = Date.now() + 3000;
    let published: Promise<unknown> | undefined;
    await bus.subscribe(
      "job",
      async ({ data }, { attempt }) => {
        if (attempt === 1 && Number(data) < 400) throw later(Math.max(dueAt - Date.now(), 0));
        published ??= bus.publish(jobs(400, 400));
        await published;
        order.push(Number(data));
      },
      { name: "s", maxInFlight: 10, maxPending: 0 },
    );
    await expect.poll(() => order).toHaveLength(800);
    const retried = order.slice(0, 400).filter((data) => data < 400).length;
    expect([new Set(order).size, errors]).toEqual([800, []]);
    expect(retried).toBeGreaterThan(100);
    expect(retried).toBeLessThan(300);
  });

  test("they go to another process while the one that paces them is full", async () => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    await bus.publish([...jobs(20), signal("job", "endless")]);
    let full = false;
    const handler = ({ data }) => {
      full ||= data === "endless";
      return full ? new Promise(() => {}) : Promise.reject(later(2000));
    };
    await bus.subscribe("job", handler, { name: "s", maxInFlight: 1, maxPending: 0, lease: 600_000 });
    await expect.poll(() => full).toBe(true);
    const seen = new Set();
    await openBus(nats.url, { stream }).bus.subscribe("job", ({ data }) => seen.add(data), { name: "s" });
    await expect.poll(() => seen.size).toBe(20);
  });

  test.each([
    ["retries", () => later(500)],
    ["refusals", refusal],
  ])("the %s of a process that dies come back with their attempts, as no crash", async (kind, error) => {
    const stream = newStream();
    const { client } = await openClient(nats.url);
    const { bus: dying } = openBus(client, { stream });
    await dying.publish(jobs(50));
    const failed = new Set();
    await dying.subscribe("job", ({ data }) => failed.add(data) && Promise.reject(error()), {
      name: "s",
      maxInFlight: 2,
      maxAttempts: 100,
      lease: 1000,
    });
    await expect.poll(() => failed.size).toBe(50);
    await client.close();
    const attempts = new Map();
    const { bus } = openBus(nats.url, { stream });
    await bus.subscribe("job", ({ data }, { attempt }) => attempts.set(data, attempt), { name: "s" });
    await bus.idle();
    expect(attempts.size).toBe(50);
    expect(attempts.get(10) > 1).toBe(kind === "retries");
  });

  test("what a circuit has refused in two processes stays aside for many leases, and then all comes back", async () => {
    const stream = newStream();
    const buses = range(2).map(() => openBus(nats.url, { stream }).bus);
    const refused: unknown[] = [];
    const seen = new Set();
    let down = true;
    const handler = ({ data }) => (down ? refused.push(data) && Promise.reject(refusal()) : seen.add(data));
    for (const bus of buses) await bus.subscribe("job", handler, { name: "s", lease: 2000, maxInFlight: 20 });
    await buses[0].publish(jobs(1000));
    await expect.poll(() => new Set(refused).size).toBe(1000);
    await sleep(6000);
    // Two processes probe at most every 50 ms, where each signal by itself would have been tried a hundred times.
    expect(refused.length).toBeLessThan(2500);
    down = false;
    await expect.poll(() => seen.size).toBe(1000);
  });
});
