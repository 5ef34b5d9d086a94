import assert from "node:assert/strict";
import type { Signal } from "@sig/core";
import { countsOf, eventually, range, signal, sorted } from "../steps.js";
import type { Cases } from "../trial.js";

const LONG = "é'\"\\%".repeat(200);

export const selectionCases: Cases = {
  async "a subscription gets its recipient or its topic, and its lag counts only those"(trial) {
    const bus = await trial.bus();
    const wanted = {
      a: { recipient: "a" },
      t: { topic: "t" },
      either: { recipient: "b", topic: "t" },
      long: { recipient: LONG },
    };
    const seen: Record<string, unknown[]> = { a: [], t: [], either: [], long: [] };
    const subscribeAll = () =>
      Promise.all(
        Object.entries(wanted).map(([name, to]) =>
          bus.subscribe("job", ({ data }) => seen[name]?.push(data), { name, ...to }),
        ),
      );
    for (const subscription of await subscribeAll()) await subscription.close();
    await bus.publish([
      signal("job", 0, { recipient: "a" }),
      signal("job", 1, { recipient: "b", topic: "t" }),
      ...range(3000).map(() => signal("job", -1, { recipient: "c" })),
      signal("job", 2, { topic: "t" }),
      signal("job", 3, { recipient: "t", topic: "a" }),
      signal("job", 4),
      signal("other", 5, { recipient: "a" }),
      signal("job", 6, { recipient: "b" }),
      signal("job", 7, { recipient: LONG }),
    ]);
    if (trial.capabilities.selection && trial.capabilities.exactLag) {
      const lags = (await bus.stats()).subscriptions.map(({ name, lag }) => [name, lag]);
      assert.deepEqual(Object.fromEntries(lags), { a: 1, t: 2, either: 3, long: 1 });
    }
    await subscribeAll();
    await bus.idle();
    assert.deepEqual(Object.values(seen).map(sorted), [[0], [1, 2], [1, 2, 6], [7]]);
  },

  async "each of many subscriptions is woken for its own signals, from another bus too"(trial) {
    const [bus, publisher] = [await trial.bus(), await trial.bus()];
    const seen: unknown[] = [];
    for (const n of range(12)) {
      const to = n % 2 === 0 ? { recipient: `r${n}` } : {};
      await bus.subscribe(n % 2 === 0 ? "job" : `job.${n}`, ({ data }) => seen.push(data === n ? n : -1), {
        name: `s${n}`,
        ...to,
      });
    }
    await bus.idle();
    for (const [count, n] of [...range(12), ...range(12)].entries()) {
      await (count % 3 === 0 ? bus : publisher).publish(
        signal(n % 2 === 0 ? "job" : `job.${n}`, n, { recipient: `r${n}` }),
      );
      await eventually(() => seen.slice(count), [n]);
    }
  },

  async "the last bus to join sets the selection for all, and a wider one gets what lies ahead"(trial) {
    const [first, second] = [await trial.bus(), await trial.bus()];
    if (!trial.capabilities.selection) return;
    const seen: unknown[] = [];
    const handler = ({ data }: Signal): number => seen.push(data);
    const to = (recipient: string, data: number): Signal => signal("job", data, { recipient });
    await (await first.subscribe("job", handler, { name: "s", recipient: "a" })).close();
    await first.publish([to("a", 0), to("b", 1)]);
    await first.subscribe("job", handler, { name: "s" });
    await eventually(() => sorted(seen), [0, 1]);

    await (await second.subscribe("job", handler, { name: "s", recipient: "b" })).close();
    await first.idle();
    await second.publish([to("a", 2), to("b", 3)]);
    await eventually(() => sorted(seen), [0, 1, 3]);
    await eventually(async () => (await countsOf(first, "s"))?.lag, 0);
  },
};
