/** @module-tag slow */
import { type Bus, memoryStore, type SubscribeOptions } from "@sig/bus";
import { busiestKeys } from "@sig/bus/internal";
import { createSignal, SigError, type Signal } from "@sig/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Engine, engines } from "./engines.js";
import { busOn } from "./incident.js";

const memory: Engine = {
  name: "memory",
  missing: false,
  start: async () => ({ place: () => ({ address: "", open: () => memoryStore() }), stop() {} }),
};

const many = (count: number, init: object, type = "job.due") =>
  Array.from({ length: count }, () => createSignal({ type, source: "/t", ...init }));
const stopped = async (bus: Bus, options: Partial<SubscribeOptions> = {}) =>
  (await bus.subscribe("job.*", () => {}, { name: "jobs", ...options })).close();
const counts = async (bus: Bus) => {
  const { by, sampled, keys } = await busiestKeys(bus, "jobs");
  return { by, sampled, keys: keys.map(({ key, count }) => `${key} ${count}`) };
};
const reaches = (bus: Bus, figures: object) =>
  expect.poll(async () => (await bus.stats()).subscriptions[0]).toMatchObject(figures);

/** Signals whose data says so fail for an hour, or for good. */
function handle({ data }: Signal) {
  if (data !== undefined) throw new SigError("no", "no", { retryable: data === "retry", retryAfter: 3_600_000 });
}

for (const engine of [memory, ...engines]) {
  describe.skipIf(engine.missing)(`the keys of a backlog on ${engine.name}`, () => {
    let server: Awaited<ReturnType<Engine["start"]>>;
    let made = 0;
    beforeAll(async () => {
      server = await engine.start();
    });
    afterAll(() => server?.stop());
    const fresh = () => busOn(server.place(`store_${made++}`).open());

    test("count what is unread or retrying, and nothing that is settled, dead or for others", async () => {
      const bus = fresh();
      const subscription = await bus.subscribe("job.*", handle, { name: "jobs" });
      await bus.publish([
        ...many(3, { recipient: "acme", data: "retry" }),
        ...many(40, { recipient: "done" }),
        ...many(9, { recipient: "dead", data: "die" }),
      ]);
      await reaches(bus, { lag: 3, retrying: 3, deadLetters: 9 });
      await subscription.close();
      await bus.publish([...many(2, { recipient: "acme" }), ...many(4, { recipient: "beta" }), ...many(1, {})]);
      await bus.publish(many(30, { recipient: "other" }, "mail.due"));
      expect(await busiestKeys(bus, "jobs")).toEqual({
        by: "recipient",
        sampled: false,
        keys: [
          { key: "acme", count: 5, share: 0.5 },
          { key: "beta", count: 4, share: 0.4 },
        ],
      });
      await bus.deadLetters.redrive({ subscription: "jobs" });
      expect((await counts(bus)).keys).toEqual(["dead 9", "acme 5", "beta 4"]);
      await expect(busiestKeys(bus, "none")).rejects.toMatchObject({ code: "unknown_subscription" });
    });

    test("count what is parked behind an order key", async () => {
      const bus = fresh();
      await bus.subscribe("job.*", handle, { name: "jobs", ordered: true });
      const signals = [{ subject: "A", data: "retry" }, ...Array(60).fill({ subject: "A" }), { subject: "B" }];
      await bus.publish(signals.flatMap((init) => many(1, { recipient: "acme", ...init })));
      await reaches(bus, { lag: 61, retrying: 1 });
      expect(await counts(bus)).toEqual({ by: "order key", sampled: false, keys: ["A 61"] });
    });

    test.skipIf(engine.name === "NATS")("are exact under perKey, however long the queues", async () => {
      const bus = fresh();
      const perKey = { by: "topic", rateLimit: { ratePerSecond: 0.001, burst: 1 } } as const;
      await bus.subscribe("job.*", handle, { name: "jobs", perKey });
      await bus.publish([...many(4001, { topic: "hog", subject: "s" }), ...many(8, { topic: "small" })]);
      await reaches(bus, { lag: 4007 });
      await expect.poll(() => counts(bus)).toEqual({ by: "topic", sampled: false, keys: ["hog 4000", "small 7"] });
    });

    test("leave out what is for other recipients", async () => {
      const bus = fresh();
      await stopped(bus, { recipient: "acme" });
      await bus.publish([
        ...many(50, { recipient: "beta", subject: "B" }),
        ...many(3, { recipient: "acme", subject: "A" }),
      ]);
      expect(await counts(bus)).toEqual({ by: "order key", sampled: false, keys: ["A 3"] });
    });

    test("are estimated from all over a long backlog, and not from its front", async () => {
      const bus = fresh();
      await stopped(bus);
      await bus.publish(many(2000, { recipient: "early" }));
      await bus.publish(many(6000, { recipient: "late" }).map((one) => ({ ...one, subject: one.id })));
      const { by, sampled, keys } = await busiestKeys(bus, "jobs");
      expect([by, sampled, keys.map(({ key }) => key)]).toEqual(["recipient", true, ["late", "early"]]);
      expect(keys[0]?.share).toBeCloseTo(0.75, 1);
    });
  });
}

test("a store of the user's own cannot count them", async () => {
  const inner = memoryStore();
  const connect = () => Object.fromEntries(Object.entries(inner.connect())) as never;
  await expect(busiestKeys(busOn({ ...inner, connect }), "jobs")).rejects.toMatchObject({ code: "unsupported" });
});
