import assert from "node:assert/strict";
import { numbered, range, signal, sorted } from "../steps.js";
import type { Cases } from "../trial.js";

// These need nothing of a store beyond the log and subscriptions.
export const requestCases: Cases = {
  async "a request gets its own reply from another bus, and again when it is asked again"(trial) {
    const [asker, responder] = [await trial.bus(), await trial.bus()];
    await responder.subscribe("job", ({ data }, { publish }) => publish(signal("done", data)), { name: "s" });
    const requests = numbered(20);
    for (const _ of range(2)) {
      const replies = await Promise.all(requests.map((one) => asker.request(one, { reply: "done", timeout: 60_000 })));
      assert.deepEqual(
        replies.map(({ data }) => data),
        range(20),
      );
    }
  },

  async "a batch that one member spoils makes one dead letter"(trial) {
    const bus = await trial.bus();
    const handled: unknown[] = [];
    await bus.publish(numbered(40));
    await bus.subscribeBatch(
      "job",
      (signals) => {
        assert.ok(signals.every(({ data }) => data !== 13));
        handled.push(...signals.map(({ data }) => data));
      },
      { name: "s", size: 16, maxWait: 10, retryInterval: 1, maxAttempts: 1 },
    );
    await bus.idle();
    const dead = (await bus.deadLetters.list()).map((letter) => letter.signal?.data);
    assert.deepEqual([sorted([...handled, ...dead]), dead], [range(40), [13]]);
  },
};
