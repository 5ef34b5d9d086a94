import assert from "node:assert/strict";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Signal } from "@sig/core";
import type { Bus } from "../../bus.js";
import { type Job, MAX_ATTEMPTS, Model } from "../model.js";
import { Gauge, range, signal, sorted } from "../steps.js";
import type { Cases, Trial } from "../trial.js";

const ALL = { pattern: "**", ordered: false, types: ["a.x", "a.y", "b"] };
const LIMITS = { perKey: { maxInFlight: 2 }, shared: { maxInFlight: 5 } };
const SUBSCRIPTIONS: readonly (typeof ALL & { name: string; limits?: typeof LIMITS })[] = [
  { name: "all", ...ALL },
  { name: "ordered", pattern: "a.*", ordered: true, types: ["a.x", "a.y"] },
  { name: "limited", ...ALL, limits: LIMITS },
];
const STEPS = 60;

/** Random steps on two buses that share the subscriptions. At each rest, what they did must be what the model did. */
async function walk(trial: Trial, seed: number): Promise<void> {
  let state = seed;
  const below = (end: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * end);
  };
  const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)] as Item;
  await (await trial.bus()).close();
  const subscriptions = SUBSCRIPTIONS.filter(({ limits }) => !limits || trial.capabilities.limits === "all").map(
    (one) => {
      return { ...one, expected: new Model(), actual: new Model(), gauge: new Gauge() };
    },
  );
  const jobs: Job[] = [];
  const positions: number[] = [];

  async function start(): Promise<Bus> {
    const bus = await trial.bus();
    for (const { name, pattern, ordered, limits, actual, gauge } of subscriptions) {
      await bus.subscribe(
        pattern,
        async ({ data, subject }, { attempt }) => {
          await gauge.during(String(subject), () => nextTurn());
          if (!actual.call(jobs[data as number] as Job, attempt)) throw new Error("as planned");
        },
        { name, ordered, ...limits, maxAttempts: MAX_ATTEMPTS, retryInterval: 1, maxInFlight: 1 + below(8) },
      );
    }
    return bus;
  }
  const buses = [await start(), await start()];
  const signalOf = (job: Job): Signal => signal(job.type, job.number, { id: `${job.number}`, subject: job.key });

  async function publish(): Promise<void> {
    const again = jobs.length > 0 ? [pick(jobs)] : [];
    const fresh = range(1 + below(8), jobs.length).map((number): Job => {
      return {
        number,
        type: pick(["a.x", "a.y", "b"]),
        key: `k${below(4)}`,
        failures: pick([0, 0, 0, 0, 1, 2, 3, 4, 7]),
      };
    });
    jobs.push(...fresh);
    for (const { expected, types } of subscriptions)
      expected.queue.push(...fresh.filter((job) => types.includes(job.type)));
    const results = await pick(buses).publish([...again, ...fresh].map(signalOf));
    positions.push(...results.slice(again.length).map(({ position }) => position));
    assert.deepEqual(
      results.map(({ duplicate }) => duplicate),
      [...again.map(() => true), ...fresh.map(() => false)],
    );
  }

  async function restart(): Promise<void> {
    await buses.splice(below(2), 1)[0]?.close();
    buses.push(await start());
  }

  async function rest(): Promise<void> {
    await Promise.all(buses.map((bus) => bus.idle()));
    for (const { name, ordered, limits, expected, actual, gauge } of subscriptions) {
      for (const [key, peak] of limits ? Object.entries(gauge.peaks) : []) {
        assert.ok(peak <= (key === "all" ? LIMITS.shared : LIMITS.perKey).maxInFlight, `${key}: ${peak}`);
      }
      expected.settle();
      assert.deepEqual(actual.calls, expected.calls);
      if (ordered) assert.deepEqual(actual.byKey, expected.byKey);
      const letters = await pick(buses).deadLetters.list({ subscription: name, limit: 1000 });
      assert.deepEqual(
        sorted(letters.map((letter) => letter.signal?.data)),
        sorted(expected.dead.map((job) => job.number)),
      );
    }
  }

  async function clear(how: "redrive" | "purge"): Promise<void> {
    await rest();
    const { name: subscription, expected } = pick(subscriptions);
    const skipped = below(3);
    const taken = expected.take((job) => job.number % 3 !== skipped);
    const letters = await pick(buses).deadLetters.list({ subscription, limit: 1000 });
    const ids = letters.filter((letter) => Number(letter.signal?.data) % 3 !== skipped).map(({ id }) => id);
    assert.equal(await pick(buses).deadLetters[how]({ subscription, ids }), taken.length);
    if (how === "redrive") expected.queue.push(...taken);
    // No order is promised between a redriven signal and one that is published later.
    await rest();
  }

  /** Publishes and restarts behind a pause, and may then move the subscription to any job. */
  async function steer(): Promise<void> {
    await rest();
    if (!(await trial.offers("setPaused", "seek"))) return;
    const { name, types, expected, actual } = pick(subscriptions);
    await pick(buses).pauseSubscription(name);
    await publish();
    await restart();
    await Promise.all(buses.map((bus) => bus.idle()));
    assert.deepEqual(actual.calls, expected.calls);
    if (below(3) > 0) {
      const first = Math.max(0, jobs.length - below(30));
      await pick(buses).seekSubscription(name, { after: positions[first - 1] ?? 0 });
      expected.queue.splice(
        0,
        Number.POSITIVE_INFINITY,
        ...jobs.slice(first).filter((job) => types.includes(job.type)),
      );
    }
    await pick(buses).resumeSubscription(name);
  }

  const steps = [
    steer,
    publish,
    publish,
    publish,
    publish,
    publish,
    restart,
    restart,
    () => clear("redrive"),
    () => clear("purge"),
  ];
  for (const _ of range(STEPS)) await pick(steps)();
  await rest();
}

export const modelCases: Cases = Object.fromEntries(
  [1, 2].map((seed) => [
    `random publishes, failures, restarts, redrives, pauses and seeks agree with a reference (seed ${seed})`,
    (trial: Trial) => walk(trial, seed),
  ]),
);
