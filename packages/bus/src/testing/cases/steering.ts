import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Signal, SubscriptionContext } from "@sig/core";
import { countsOf, eventually, Gauge, gate, numbered, range, refuse, sorted, statsOf } from "../steps.js";
import type { Cases } from "../trial.js";

export const steeringCases: Cases = {
  async "a pause holds for every bus and through a restart, and lets running handlers finish"(trial) {
    const [bus, operator] = [await trial.bus(), await trial.bus()];
    if (!(await trial.offers("setPaused"))) return assert.rejects(bus.pauseSubscription("s"), { code: "unsupported" });
    await assert.rejects(operator.pauseSubscription("s"), { code: "unknown_subscription" });
    const { opened, open } = gate();
    const seen: unknown[] = [];
    const handler = ({ data }: Signal): unknown => seen.push(data) && opened;
    await bus.publish(numbered(10));
    await bus.subscribe("job", handler, { name: "s", maxInFlight: 2 });
    await eventually(() => seen.length, 2);
    await operator.pauseSubscription("s");
    open();
    await bus.idle();
    await bus.close();

    const restarted = await trial.bus();
    await restarted.subscribe("job", handler, { name: "s" });
    await restarted.idle();
    await eventually(async () => (await countsOf(operator, "s"))?.lag, 8);
    assert.deepEqual([seen.length, (await statsOf(operator, "s"))?.paused], [2, true]);
    await operator.resumeSubscription("s");
    await eventually(() => sorted(seen), range(10));
    assert.equal((await statsOf(operator, "s"))?.paused, false);
  },

  async "a seek goes back or forward, drops waiting retries, and keeps dead letters"(trial) {
    const [bus, operator] = [await trial.bus(), await trial.bus()];
    if (!(await trial.offers("seek"))) return assert.rejects(bus.seekSubscription("s", "now"), { code: "unsupported" });
    await assert.rejects(operator.seekSubscription("s", "now"), { code: "unknown_subscription" });
    const seen: unknown[] = [];
    const handler = ({ data }: Signal, { attempt }: SubscriptionContext): void => {
      seen.push(attempt === 1 ? data : -1);
      if (data === 1) refuse();
      assert.notEqual(data, 2);
    };
    const results = await bus.publish(numbered(5));
    const subscription = await bus.subscribe("job", handler, { name: "s", retryInterval: 600_000 });
    const failed = { lag: 1, inFlight: 0, retrying: 1, deadLetters: 1 };
    await eventually(() => countsOf(bus, "s"), failed);

    await operator.seekSubscription("s", { after: results[0]?.position ?? 0 });
    await eventually(() => sorted(seen.slice(5)), range(4, 1));
    await eventually(() => countsOf(bus, "s"), failed);

    subscription.pause();
    await bus.publish(numbered(5, 5));
    await operator.seekSubscription("s", "now");
    subscription.resume();
    await bus.publish(numbered(1, 10));
    await bus.idle();
    assert.deepEqual(seen.slice(9), [10]);
    await eventually(() => countsOf(bus, "s"), { ...failed, lag: 0, retrying: 0 });
  },

  async "a dead letter that is redriven after a seek back is handled once"(trial) {
    const bus = await trial.bus();
    if (!(await trial.offers("seek"))) return;
    await bus.publish(numbered(3));
    const failing = await bus.subscribe("job", () => refuse(), { name: "s" });
    await bus.idle();
    await failing.close();
    await bus.seekSubscription("s", "start");
    const { opened, open } = gate();
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data) && opened, { name: "s", maxInFlight: 1 });
    await eventually(() => seen, [0]);
    assert.equal(await bus.deadLetters.redrive({ subscription: "s" }), 3);
    open();
    await bus.idle();
    // A store whose redrives travel apart from its log cannot tell, and may repeat them.
    assert.deepEqual(trial.capabilities.exactLag ? sorted(seen) : sorted(new Set(seen)), range(3));
  },

  async "a seek aborts running handlers, and an ordered key starts again only when they have stopped"(trial) {
    const [bus, rival] = [await trial.bus(), await trial.bus()];
    if (!(await trial.offers("seek"))) return;
    await bus.publish(numbered(4, 0, { subject: "A" }));
    const gauge = new Gauge();
    const seen: unknown[] = [];
    const handler = ({ data }: Signal, { abortSignal }: SubscriptionContext): Promise<unknown> =>
      gauge.during("A", async () => {
        if (seen.push(data) !== 3) return;
        await new Promise((resolve) => abortSignal.addEventListener("abort", resolve));
        await sleep(400);
      });
    for (const one of [bus, rival]) await one.subscribe("job", handler, { name: "s", ordered: true });
    await eventually(() => seen, [0, 1, 2]);
    await (await trial.bus()).seekSubscription("s", "start");
    await eventually(() => seen, [0, 1, 2, 0, 1, 2, 3]);
    assert.equal(gauge.peaks.A, 1);
  },
};
