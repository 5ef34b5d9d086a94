import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Signal } from "@sig/core";
import type { SubscribeOptions } from "../../subscription/options.js";
import { crashHolding } from "../crash.js";
import { countsOf, eventually, gate, numbered, range, refuse, sorted } from "../steps.js";
import type { Cases, FragileBus, Trial } from "../trial.js";

/** A bus that has started `count` handlers and is cut off. They succeed at `finish`, and it takes no more. */
async function stalled(
  trial: Trial,
  count: number,
  options: Partial<SubscribeOptions>,
): Promise<FragileBus & { finish(): Promise<void> }> {
  const fragile = await trial.fragileBus();
  const { opened, open } = gate();
  let started = 0;
  const handler = (): Promise<void> => {
    if (++started === count) fragile.cut();
    return opened;
  };
  const subscription = await fragile.bus.subscribe("job", handler, {
    name: "s",
    lease: 1000,
    grace: 60_000,
    ...options,
  });
  await eventually(() => started, count);
  subscription.pause();
  async function finish(): Promise<void> {
    open();
    await sleep(0);
    fragile.mend();
    await fragile.bus.idle();
  }
  return { ...fragile, finish };
}

export const recoveryCases: Cases = {
  async "what a dead bus held runs again at full width, beside new signals"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.wideRecovery) return;
    await bus.publish(numbered(8));
    await crashHolding(trial, 8, {});
    await bus.publish(numbered(1, 8));
    const { opened, open } = gate();
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }, { attempt }) => seen.push(attempt === 1 ? data : -1) && opened, {
      name: "s",
    });
    await eventually(() => sorted(seen), range(9));
    open();
  },

  async "one bus is given over to what was lost twice, and the others go on"(trial) {
    const [first, second] = [await trial.bus(), await trial.bus()];
    if (!trial.capabilities.wideRecovery) return;
    await first.publish(numbered(3));
    for (const _ of range(2)) await crashHolding(trial, 3, {});
    const { opened, open } = gate();
    const seen: [unknown[], unknown[]] = [[], []];
    await first.subscribe("job", ({ data }) => seen[0].push(data) && opened, { name: "s" });
    await eventually(() => seen[0].length, 1);
    await second.subscribe("job", ({ data }) => seen[1].push(data), { name: "s" });
    await first.publish(numbered(50, 3));
    await eventually(() => sorted(seen[1]), range(50, 3));
    assert.equal(seen[0].length, 1);
    open();
    await first.idle();
    assert.deepEqual(sorted(seen.flat()), range(53));
  },

  async "a late success settles a signal, whether it is waiting or another bus holds it"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.lateSuccess) return;
    await bus.publish(numbered(3));
    const late = await stalled(trial, 3, {});
    let calls = 0;
    await bus.subscribe(
      "job",
      (_, { abortSignal }) => new Promise((_, reject) => ++calls && abortSignal.addEventListener("abort", reject)),
      { name: "s", maxInFlight: 1, lease: 1000 },
    );
    await eventually(() => calls, 1);
    await late.finish();
    await bus.idle();
    assert.deepEqual([calls, await countsOf(bus, "s")], [1, { lag: 0, inFlight: 0, retrying: 0, deadLetters: 0 }]);
  },

  async "a late success does not start a key's next signal beside another bus's attempt"(trial) {
    const bus = await trial.bus();
    await bus.publish(numbered(2, 0, { subject: "A" }));
    const late = await stalled(trial, 1, { ordered: true });
    const { opened, open } = gate();
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data) && opened, { name: "s", ordered: true });
    await eventually(() => seen, [0]);
    await late.finish();
    await sleep(300);
    assert.deepEqual(seen, [0]);
    open();
    await eventually(() => seen, [0, 1]);
  },

  async "a late success does not settle what a seek has brought back"(trial) {
    const bus = await trial.bus();
    if (!(await trial.offers("seek"))) return;
    await bus.publish(numbered(1));
    const late = await stalled(trial, 1, {});
    await bus.seekSubscription("s", "start");
    const { opened, open } = gate();
    let calls = 0;
    await bus.subscribe("job", () => ++calls && opened.then(() => refuse()), { name: "s" });
    await eventually(() => calls, 1);
    await late.finish();
    open();
    await bus.idle();
    assert.equal((await bus.deadLetters.list()).length, 1);
  },

  async "a bus that comes back clears the suspicion that its silence caused"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.lateSuccess || !trial.capabilities.wideRecovery) return;
    await bus.publish(numbered(3));
    await crashHolding(trial, 3, {});
    const late = await stalled(trial, 3, { grace: 0 });
    // Another bus finds the lease run out, and takes the first suspect. Then the silent one returns with no result.
    const witness = await trial.bus();
    const held = gate();
    let taken = 0;
    const watching = await witness.subscribe("job", () => ++taken && held.opened, { name: "s" });
    await eventually(() => taken, 1);
    watching.pause();
    late.mend();
    await late.bus.idle();
    const { opened, open } = gate();
    let running = 0;
    await bus.subscribe("job", () => ++running && opened, { name: "s" });
    await eventually(() => running, 2);
    held.open();
    open();
  },

  async "redriven signals and new ones share the slots"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.sharedSlots) return;
    await bus.publish(numbered(300));
    const failing = await bus.subscribe("job", () => refuse(), { name: "s" });
    await bus.idle();
    await failing.close();
    await bus.deadLetters.redrive({ subscription: "s" });
    await bus.publish(numbered(300, 300));
    const seen: number[] = [];
    const handler = ({ data }: Signal): Promise<void> => sleep(0, void seen.push(Number(data)));
    await bus.subscribe("job", handler, { name: "s", maxInFlight: 1, maxPending: 0 });
    await eventually(() => seen.length >= 100, true);
    const redriven = seen.slice(0, 100).filter((number) => number < 300).length;
    assert.ok(redriven >= 25 && redriven <= 75, `${redriven} of the first 100 were redriven`);
  },
};
