import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { SigError, type Signal } from "@sig/core";
import type { Delivery, Outcome } from "../../store/consumer.js";
import { countsOf, eventually, numbered, range, sorted, statsOf } from "../steps.js";
import type { Cases } from "../trial.js";

const refusal = (circuit: string): SigError =>
  new SigError("circuit_open", "open", { retryAfter: 50, details: { circuit } });

export const failureCases: Cases = {
  async "retrySchedule gives the waits, and as many attempts as they lie between"(trial) {
    const bus = await trial.bus();
    const times: number[] = [];
    await bus.publish(numbered(1));
    const handler = (): never => {
      times.push(performance.now());
      throw Object.assign(new Error("always"), { retryAfter: 0 });
    };
    await bus.subscribe("job", handler, { name: "s", retrySchedule: [120, 0, 60] });
    await bus.idle();
    const [first = 0, second = 0, third = 0, fourth = 0] = times;
    assert.ok(times.length === 4 && second - first >= 120 && fourth - third >= 60, `at ${times}`);
    assert.equal((await bus.deadLetters.list())[0]?.attempts, 4);
  },

  async "giveUpAfter counts from the first failure, across restarts and through refusals"(trial) {
    const first = await trial.bus();
    const options = { name: "s", giveUpAfter: 400 };
    if (!trial.capabilities.failures) {
      return assert.rejects(
        first.subscribe("job", () => {}, options),
        { code: "unsupported" },
      );
    }
    await first.publish(numbered(5));
    const calls: unknown[] = [];
    const handler = ({ data }: Signal): never => {
      calls.push(data);
      throw refusal("down");
    };
    await first.subscribe("job", handler, options);
    await eventually(() => new Set(calls).size, 5);
    await first.close();
    await sleep(600);
    calls.length = 0;
    const second = await trial.bus();
    await second.subscribe("job", handler, options);
    await second.idle();
    assert.equal(new Set(calls).size, calls.length);
    const letters = await second.deadLetters.list();
    assert.deepEqual(
      letters.map(({ attempts, error }) => [attempts, error.code]),
      range(5).map(() => [0, "circuit_open"]),
    );
  },

  async "stats tell the last failure and the oldest signal, before any is a dead letter"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.failures) return;
    const subscription = await bus.subscribe("job", ({ data }) => assert.ok(data !== 1, "the bank is down"), {
      name: "s",
      retryInterval: 600_000,
    });
    await bus.publish(numbered(1));
    await bus.idle();
    await eventually(async () => (await statsOf(bus, "s"))?.oldest, undefined);
    await sleep(30);
    const before = Date.now() - 10;
    await bus.publish(numbered(1, 1));
    const after = Date.now() + 10;
    await eventually(async () => (await statsOf(bus, "s"))?.lastFailure?.error.message, "the bank is down");
    await subscription.close();
    await sleep(30);
    await bus.publish(numbered(1, 2));
    const { oldest, lastFailure } = (await statsOf(await trial.bus(), "s")) ?? {};
    assert.ok(Number(oldest) >= before && Number(oldest) <= after, `${oldest?.toJSON()} is not when it was stored`);
    assert.ok(Number(lastFailure?.at) >= before && Number(lastFailure?.at) <= Date.now() + 10);
  },

  async "what an open circuit refuses is set aside, holds up no other, and all comes back"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.circuits) return;
    let down = true;
    let refusals = 0;
    const seen: unknown[] = [];
    await bus.publish(numbered(1000));
    await bus.subscribe(
      "job",
      ({ data }) => {
        if (down && Number(data) < 1000 && ++refusals) throw refusal("down");
        seen.push(data);
      },
      { name: "s" },
    );
    await eventually(() => refusals >= 1000, true);
    await bus.publish(numbered(10, 1000));
    await eventually(() => sorted(seen), range(10, 1000));
    await sleep(500);
    assert.ok(refusals < 1200, `${refusals} refusals`);
    down = false;
    await eventually(() => sorted(seen), range(1010));
    await eventually(() => countsOf(bus, "s"), { lag: 0, inFlight: 0, retrying: 0, deadLetters: 0 });
  },

  async "a circuit's probe is the newest signal that has been tried least"(trial) {
    const bus = await trial.bus();
    if (!trial.capabilities.circuits) return;
    await bus.publish(numbered(4));
    const terms = { name: "s", patterns: ["job"], ordered: false, after: 0, update: false };
    const consumer = await (await trial.connection()).consume({ ...terms, lease: 60_000, maxInFlight: 9, wake() {} });
    let held: Delivery[] = [];
    /** Refuses all that it holds, and claims until it has so many. */
    async function refuseAndClaim(tried: boolean, count: number): Promise<unknown[]> {
      const refusal = { circuit: "down", tried, atMost: 600_000 };
      const outcomes = held.map(({ record: { position } }): Outcome => {
        return { kind: "retry", position, attempts: 0, delay: 20, failed: true, refusal };
      });
      held = [];
      await eventually(async () => {
        const request = { held: held.map(({ record }) => record.position), limit: 9, wantProgress: false };
        held.push(...(await consumer.exchange({ ...request, outcomes: outcomes.splice(0) })).deliveries);
        return held.length;
      }, count);
      return held.map(({ record }) => record.signal?.data);
    }
    await refuseAndClaim(false, 4);
    const probes: unknown[] = [];
    for (const round of range(6)) probes.push(...(await refuseAndClaim(round > 0, 1)));
    await consumer.close();
    assert.deepEqual(probes, [3, 2, 1, 0, 3, 2]);
  },
};
