import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { countsOf, eventually, gate, numbered, range, signal, sorted } from "../steps.js";
import type { Cases } from "../trial.js";

const NOTHING = { lag: 0, inFlight: 0, retrying: 0, deadLetters: 0 };

export const subscriptionCases: Cases = {
  async "each subscription gets every signal that matches, old and new, once"(trial) {
    const bus = await trial.bus();
    const signals = range(2400).map((number) => signal(["a.x", "a.y.z", "b"][number % 3] as string, number));
    await bus.publish(signals.slice(0, 1500));
    const seen: [unknown[], unknown[]] = [[], []];
    await bus.subscribe("a.**", ({ data }) => seen[0].push(data), { name: "first" });
    await bus.subscribe(["b", "*.x", "a.*"], async ({ data }) => seen[1].push(data), { name: "second" });
    await bus.publish(signals.slice(1500));
    await bus.idle();
    assert.deepEqual(
      sorted(seen[0]),
      range(2400).filter((number) => number % 3 !== 2),
    );
    assert.deepEqual(
      sorted(seen[1]),
      range(2400).filter((number) => number % 3 !== 1),
    );
    await eventually(
      async () => (await bus.stats()).subscriptions,
      [
        { name: "first", pattern: "a.**", paused: false, ...NOTHING },
        { name: "second", pattern: ["*.x", "a.*", "b"], paused: false, ...NOTHING },
      ],
    );
  },

  async "a waiting subscription is woken by another bus's publish"(trial) {
    const [bus, other] = [await trial.bus(), await trial.bus()];
    const seen: unknown[] = [];
    await bus.subscribe("job", (_, { position }) => seen.push(position), { name: "s" });
    await bus.idle();
    const positions: number[] = [];
    for (const one of numbered(3)) {
      positions.push((await other.publish(one)).position);
      await eventually(() => seen, positions);
    }
  },

  async "a name resumes where it was, and from is only for a new one"(trial) {
    const seen: unknown[] = [];
    for (const round of range(3)) {
      const bus = await trial.bus();
      await bus.publish(numbered(5, round * 5));
      await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s", from: round === 1 ? "now" : "start" });
      await bus.idle();
      await bus.close();
    }
    assert.deepEqual(sorted(seen), range(15));
  },

  async "a new name starts where from says"(trial) {
    const bus = await trial.bus();
    const [first] = await bus.publish(numbered(2));
    await sleep(15);
    const since = new Date();
    await sleep(15);
    await bus.publish(numbered(1, 2));
    const starts = ["start", { after: first?.position as number }, { since }, "now"] as const;
    const seen = starts.map((): unknown[] => []);
    for (const [index, from] of starts.entries()) {
      await bus.subscribe("job", ({ data }) => seen[index]?.push(data), { name: `s${index}`, from });
    }
    await bus.publish(numbered(1, 3));
    await bus.idle();
    assert.deepEqual(seen.map(sorted), [[0, 1, 2, 3], [1, 2, 3], [2, 3], [3]]);
  },

  async "names that only look alike are different subscriptions"(trial) {
    const bus = await trial.bus();
    const names = ["a b", "a.b", "a_b", "A.b", "*", ">", `it's "q"; --`, "é/😀\\", "é".repeat(200)];
    const seen: string[] = [];
    await bus.publish(numbered(1));
    for (const name of names) await bus.subscribe("job", (_, { subscription }) => seen.push(subscription), { name });
    await bus.idle();
    assert.deepEqual(seen.sort(), names.toSorted());
    assert.deepEqual(
      (await bus.stats()).subscriptions.map(({ name }) => name),
      names.toSorted(),
    );
  },

  async "buses that share a name share the work, and repeat none of it"(trial) {
    const { opened, open } = gate();
    const seen: unknown[][] = [[], [], []];
    const buses = [await trial.bus(), await trial.bus(), await trial.bus()] as const;
    await Promise.all(
      buses.map((bus, index) => {
        const handler = ({ data }: { data: unknown }): unknown => seen[index]?.push(data) && opened;
        return bus.subscribe("job", handler, { name: "s", maxInFlight: 5, maxPending: 5 });
      }),
    );
    await buses[0].publish(numbered(600));
    await eventually(() => seen.map(({ length }) => length), [5, 5, 5]);
    open();
    await Promise.all(buses.map((bus) => bus.idle()));
    assert.deepEqual(sorted(seen.flat()), range(600));
  },

  async "another pattern is refused, unless update is set, which ends the old holders"(trial) {
    const [old, fresh] = [await trial.bus(), await trial.bus()];
    const seen: [unknown[], unknown[]] = [[], []];
    await old.subscribe("a", ({ data }) => seen[0].push(data), { name: "s" });
    await old.publish([signal("b", 0), signal("a", 1)]);
    await old.idle();
    await assert.rejects(
      fresh.subscribe("*", () => {}, { name: "s" }),
      { code: "subscription_conflict" },
    );
    await assert.rejects(
      fresh.subscribe("a", () => {}, { name: "s", ordered: true }),
      { code: "subscription_conflict" },
    );
    await fresh.subscribe("*", ({ data }) => seen[1].push(data), { name: "s", update: true });
    await fresh.publish([signal("a", 2), signal("b", 3)]);
    await fresh.idle();
    await eventually(() => trial.errors.splice(0).map(({ code }) => code), ["subscription_conflict"]);
    assert.deepEqual(seen.map(sorted), [[1], [2, 3]]);
    assert.equal((await old.stats()).subscriptions[0]?.pattern, "*");
  },

  async "a removed subscription ends everywhere, and its name starts afresh"(trial) {
    const [bus, other] = [await trial.bus(), await trial.bus()];
    await other.subscribe("job", () => Promise.reject(new Error("no")), { name: "s", maxAttempts: 1 });
    await bus.publish(numbered(2));
    await other.idle();
    assert.deepEqual([await bus.removeSubscription("s"), await bus.removeSubscription("s")], [true, false]);
    await eventually(() => trial.errors.splice(0).map(({ code }) => code), ["unknown_subscription"]);
    assert.deepEqual([(await bus.stats()).subscriptions, await bus.deadLetters.list()], [[], []]);
    const seen: unknown[] = [];
    await bus.subscribe("**", ({ data }, { attempt }) => seen.push([data, attempt]), { name: "s" });
    await bus.idle();
    assert.deepEqual(seen.sort(), [
      [0, 1],
      [1, 1],
    ]);
  },

  async "a paused subscription leaves its work to others, and takes more when it is resumed"(trial) {
    const [bus, other] = [await trial.bus(), await trial.bus()];
    const seen: [unknown[], unknown[]] = [[], []];
    const paused = await bus.subscribe("job", ({ data }) => seen[0].push(data), { name: "s" });
    await bus.idle();
    paused.pause();
    await bus.publish(numbered(20));
    const second = await other.subscribe("job", ({ data }) => seen[1].push(data), { name: "s" });
    await other.idle();
    await second.close();
    await bus.publish(numbered(5, 20));
    paused.resume();
    await bus.idle();
    assert.deepEqual(seen.map(sorted), [range(5, 20), range(20)]);
  },

  async "close hands back what has not finished, at once and with no attempt used"(trial) {
    const [bus, other] = [await trial.bus(), await trial.bus()];
    const options = { name: "s", maxInFlight: 4, lease: 600_000 };
    const done: unknown[] = [];
    let stuck = 0;
    await bus.publish(numbered(100));
    await bus.subscribe(
      "job",
      ({ data }) => (done.length < 30 ? done.push(data) : new Promise(() => stuck++)),
      options,
    );
    await eventually(() => stuck, 4);
    await other.subscribe("job", ({ data }, { attempt }) => done.push(attempt === 1 ? data : -1), options);
    await bus.close({ timeout: 0 });
    await eventually(() => sorted(done), range(100));
  },

  async "stats count the work of every bus"(trial) {
    const [bus, observer] = [await trial.bus(), await trial.bus()];
    const { opened, open } = gate();
    const subscription = await bus.subscribe(
      "**.job",
      async ({ data }) => {
        if (data === 0 || data === 1) throw Object.assign(new Error("no"), { retryable: data === 1 });
        await opened;
      },
      { name: "s", maxInFlight: 3, retryInterval: 600_000 },
    );
    await bus.publish(numbered(10));
    await eventually(() => countsOf(observer, "s"), { lag: 9, inFlight: 3, retrying: 1, deadLetters: 1 });
    open();
    await eventually(() => countsOf(observer, "s"), { lag: 1, inFlight: 0, retrying: 1, deadLetters: 1 });
    await subscription.close();
    await bus.publish([...numbered(4, 10), signal("other", null)]);
    const lag = (await countsOf(observer, "s"))?.lag;
    assert.ok(lag === 5 || (lag === 6 && !trial.capabilities.exactLag), `lag is ${lag}`);
  },
};
