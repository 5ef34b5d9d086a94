import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Signal } from "@sig/core";
import type { Bus } from "../../bus.js";
import type { SubscribeOptions } from "../../subscription/options.js";
import { crashHolding } from "../crash.js";
import { countsOf, eventually, Gauge, gate, numbered, range, refuse, signal, sorted } from "../steps.js";
import type { Cases, Trial } from "../trial.js";

/** A case that runs where the store has limits for such a subscription. Anywhere else, they must be refused. */
function withLimits(
  kind: "ordered" | "unordered",
  body: (trial: Trial, bus: Bus) => Promise<void>,
): (trial: Trial) => Promise<void> {
  return async (trial) => {
    const bus = await trial.bus();
    const { limits } = trial.capabilities;
    if (limits === "all" || limits === kind) return body(trial, bus);
    const subscribing = bus.subscribe("job", () => {}, {
      name: "s",
      ordered: kind === "ordered",
      shared: { maxInFlight: 1 },
    });
    await assert.rejects(subscribing, { code: "unsupported" });
  };
}

/** Twelve attempts for each of two keys, on two buses. Resolves to how long they took. */
async function timeAttempts(trial: Trial, bus: Bus, options: Partial<SubscribeOptions>): Promise<number> {
  await bus.publish(["A", "B"].flatMap((subject) => numbered(6, 0, { subject })));
  let calls = 0;
  const began = performance.now();
  for (const one of [bus, await trial.bus()]) {
    await one.subscribe("job", (_, { attempt }) => assert.ok(++calls && attempt > 1), {
      name: "s",
      retryInterval: 0,
      ...options,
    });
  }
  await bus.idle();
  assert.equal(calls, 24);
  return performance.now() - began;
}

const RATE = { ratePerSecond: 40, burst: 2 };

export const limitCases: Cases = {
  "no key has more than its slots over all buses, and a signal with no key has no limit": withLimits(
    "unordered",
    async (trial, bus) => {
      await bus.publish([
        ...numbered(20, 0, { recipient: "a" }),
        ...numbered(20, 20, { recipient: "b" }),
        ...numbered(8, 40),
      ]);
      const { opened, open } = gate();
      const gauge = new Gauge();
      const seen: unknown[] = [];
      const handler = ({ data, recipient = "none" }: Signal): Promise<void> =>
        gauge.during(recipient, () => opened.then(() => sleep(2, void seen.push(data))));
      for (const one of [bus, await trial.bus()]) {
        await one.subscribe("job", handler, {
          name: "s",
          maxInFlight: 10,
          perKey: { by: "recipient", maxInFlight: 3 },
        });
      }
      await eventually(() => gauge.peaks, { a: 3, b: 3, none: 8, all: 14 });
      assert.deepEqual(await countsOf(bus, "s"), { lag: 48, inFlight: 14, retrying: 0, deadLetters: 0 });
      // A key whose slots are all taken, with nothing waiting behind them, and then gets more.
      await bus.publish(numbered(3, 48, { recipient: "c" }));
      await eventually(() => gauge.peaks, { a: 3, b: 3, c: 3, none: 8, all: 17 });
      await bus.publish([...numbered(2, 51, { recipient: "c" }), ...numbered(1, 53)]);
      const peaks = { a: 3, b: 3, c: 3, none: 9, all: 18 };
      await eventually(() => gauge.peaks, peaks);
      open();
      await bus.idle();
      assert.deepEqual([sorted(seen), gauge.peaks], [range(54), peaks]);
    },
  ),

  "keys take turns, however long one's backlog is": withLimits("unordered", async (_, bus) => {
    for (const start of [0, 6000]) await bus.publish(numbered(6000, start, { subject: "busy" }));
    await bus.publish(["A", "B"].flatMap((subject) => numbered(3, 0, { subject })));
    const seen: unknown[] = [];
    const { opened } = gate();
    const handler = ({ subject }: Signal): unknown => seen.push(subject) >= 9 && opened;
    await bus.subscribe("job", handler, { name: "s", maxInFlight: 1, maxPending: 0, perKey: {} });
    await eventually(
      () => seen,
      range(3).flatMap(() => ["busy", "A", "B"]),
    );
  }),

  "a waiting retry holds no slot, and a redrive does not starve its key": withLimits("unordered", async (_, bus) => {
    const options = { name: "s", retryInterval: 600_000, perKey: { by: "topic", maxInFlight: 1 } } as const;
    await bus.publish(numbered(41, 0, { topic: "t" }));
    const failing = await bus.subscribe("job", ({ data }) => (data === 0 ? assert.fail() : refuse()), options);
    await eventually(() => countsOf(bus, "s"), { lag: 1, inFlight: 0, retrying: 1, deadLetters: 40 });
    await failing.close();
    await bus.deadLetters.redrive({ subscription: "s" });
    await bus.publish(numbered(1, 41, { topic: "t" }));
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data), options);
    await eventually(() => sorted(seen), range(41, 1));
    assert.ok(seen.indexOf(41) < 2, `it came at ${seen.indexOf(41)}`);
  }),

  ...Object.fromEntries(
    (["unordered", "ordered"] as const).flatMap((kind) => {
      const ordered = kind === "ordered";
      const cases: Cases = {
        [`each attempt costs its key a token, ${kind}`]: withLimits(kind, async (trial, bus) => {
          const took = await timeAttempts(trial, bus, { ordered, perKey: { rateLimit: RATE } });
          assert.ok(took >= 10 * 25 - 2, `${took} ms`);
        }),
        [`each attempt costs a shared token, ${kind}`]: withLimits(kind, async (trial, bus) => {
          const took = await timeAttempts(trial, bus, { ordered, shared: { rateLimit: RATE } });
          assert.ok(took >= 22 * 25 - 2, `${took} ms`);
        }),
        [`a dead bus's part of a shared limit is free again after its lease, ${kind}`]: withLimits(
          kind,
          async (trial, bus) => {
            const options = { ordered, shared: { maxInFlight: 4 } };
            await bus.publish(range(30).map((n) => signal("job", n, { subject: `k${n}` })));
            await crashHolding(trial, 3, options);
            const { opened, open } = gate();
            const gauge = new Gauge();
            const handler = (): Promise<void> => gauge.during("any", () => opened.then(() => sleep(2)));
            for (const one of [bus, await trial.bus()]) await one.subscribe("job", handler, { name: "s", ...options });
            await eventually(() => gauge.peaks.all, 4);
            open();
            await bus.idle();
            assert.equal(gauge.peaks.all, 4);
          },
        ),
        [`changing or dropping a limit lets go of what it held back, ${kind}`]: withLimits(kind, async (trial, bus) => {
          const slow = { rateLimit: { ratePerSecond: 0.0001, burst: 1 } };
          const seen: unknown[] = [];
          const join = (one: Bus, limits: Partial<SubscribeOptions>) =>
            one.subscribe("job", ({ data }) => seen.push(data), { name: "s", ordered, ...limits });
          await bus.publish(numbered(20, 0, { subject: "A", recipient: "a" }));
          await join(bus, { perKey: slow });
          await eventually(() => seen, [0]);
          await join(await trial.bus(), { perKey: { rateLimit: { ...slow.rateLimit, burst: 3 } } });
          await eventually(() => sorted(seen), range(4));
          if (!ordered) await join(await trial.bus(), { perKey: { ...slow, by: "recipient" } });
          await eventually(() => sorted(seen), range(ordered ? 4 : 5));
          await (await join(await trial.bus(), {})).close();
          await eventually(() => sorted(seen), range(20));
        }),
      };
      return Object.entries(cases);
    }),
  ),

  "a suspect waits for its key's slot, and gets it": withLimits("unordered", async (trial, bus) => {
    const options = { perKey: { maxInFlight: 2 } };
    await bus.publish(numbered(2, 0, { subject: "A" }));
    for (const _ of range(2)) await crashHolding(trial, 2, options);
    await bus.publish(numbered(60, 2, { subject: "A" }));
    const gauge = new Gauge();
    const seen: unknown[] = [];
    const handler = ({ data }: Signal): Promise<void> => gauge.during("A", () => sleep(3, void seen.push(data)));
    for (const one of [bus, await trial.bus()]) await one.subscribe("job", handler, { name: "s", ...options });
    await bus.idle();
    assert.deepEqual(sorted(seen), range(62));
    assert.ok(Number(gauge.peaks.A) <= 2, `${gauge.peaks.A} at once`);
  }),
};
