import assert from "node:assert/strict";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { crashesToSuspect, crashHolding, never } from "../crash.js";
import { countsOf, eventually, gate, numbered, range, refuse, sorted } from "../steps.js";
import type { Cases } from "../trial.js";

export const leaseCases: Cases = {
  async "a live bus keeps what it is running, and what waits behind that, for longer than the lease"(trial) {
    const [bus, rival] = [await trial.bus(), await trial.bus()];
    const { opened, open } = gate();
    const seen: unknown[] = [];
    const options = { name: "s", lease: 8000, maxInFlight: 10 };
    await bus.publish(numbered(60));
    await bus.subscribe("job", ({ data }) => (seen.push(data) > 20 ? opened : undefined), options);
    await eventually(() => seen.length, 30);
    await rival.subscribe("job", ({ data }) => seen.push(data), options);
    await sleep(options.lease * 1.5);
    open();
    await Promise.all([bus.idle(), rival.idle()]);
    assert.deepEqual(sorted(seen), range(60));
  },

  async "what is suspected of a crash runs again one at a time, with no attempt used"(trial) {
    const bus = await trial.bus();
    await bus.publish(numbered(8));
    for (const _ of range(crashesToSuspect(trial))) await crashHolding(trial, 8, {});
    const seen: unknown[] = [];
    let running = 0;
    await bus.subscribe(
      "job",
      async ({ data }, { attempt }) => {
        seen.push(++running === 1 && attempt === 1 ? data : -1);
        await sleep(5);
        running--;
      },
      { name: "s", maxAttempts: 1 },
    );
    await bus.idle();
    assert.deepEqual(sorted(seen), range(8));
    assert.deepEqual(await countsOf(bus, "s"), { lag: 0, inFlight: 0, retrying: 0, deadLetters: 0 });
  },

  async "only a crash alone is an attempt, and the last makes a dead letter"(trial) {
    const bus = await trial.bus();
    await bus.publish(numbered(1));
    const attempts: number[] = [];
    const excused = range(crashesToSuspect(trial)).map(() => 1);
    for (const _ of range(excused.length + 2)) attempts.push(...(await crashHolding(trial, 1, { maxAttempts: 2 })));
    assert.deepEqual(attempts, [...excused, 1, 2]);
    await bus.subscribe("job", () => refuse("it ran once too often"), { name: "s", maxAttempts: 2 });
    await bus.idle();
    assert.deepEqual(
      (await bus.deadLetters.list()).map((letter) => [letter.attempts, letter.error.code]),
      [[2, "crashed"]],
    );
  },

  async "a key stays in order through a crash"(trial) {
    const bus = await trial.bus();
    await bus.publish([...numbered(10, 0, { subject: "A" }), ...numbered(10, 100, { subject: "B" })]);
    await crashHolding(trial, 2, { ordered: true });
    const seen: Record<string, unknown[]> = { A: [], B: [] };
    await bus.subscribe("job", ({ data, subject }) => seen[subject as string]?.push(data) && nextTurn(), {
      name: "s",
      ordered: true,
    });
    await bus.idle();
    assert.deepEqual(seen, { A: range(10), B: range(10, 100) });
  },

  async "a bus that loses its lease aborts the handler"(trial) {
    const { bus, cut } = await trial.fragileBus();
    let reason: { code?: string } | undefined;
    await bus.publish(numbered(1));
    await bus.subscribe(
      "job",
      (_, { abortSignal }) => {
        abortSignal.addEventListener("abort", () => {
          reason = abortSignal.reason;
        });
        cut();
        return never();
      },
      { name: "s", lease: 1000 },
    );
    await eventually(() => reason?.code, "lease_lost");
  },

  async "a failure that arrives after another bus has taken over is ignored"(trial) {
    const { bus: late, cut, mend } = await trial.fragileBus();
    const bus = await trial.bus();
    const { opened, open } = gate();
    const calls: string[] = [];
    await bus.publish(numbered(1));
    const stale = await late.subscribe(
      "job",
      () => {
        calls.push("late");
        cut();
        refuse("the late result");
      },
      { name: "s", lease: 1000 },
    );
    await eventually(() => calls, ["late"]);
    stale.pause();
    await bus.subscribe("job", () => calls.push("heir") && opened, { name: "s" });
    await eventually(() => calls, ["late", "heir"]);
    mend();
    await late.idle();
    open();
    await bus.idle();
    assert.deepEqual([calls, await bus.deadLetters.list()], [["late", "heir"], []]);
  },
};
