import { createSignal } from "@sig/core";
import { expect, test } from "vitest";

// How long a record of `once` lasts, on either engine. The stores' tests run it.

export interface Trial {
  /** Another bus on the same store, which is closed with the test. */
  open(options?: object);
  /** Calls `once` in a transaction that commits. */
  once(context): Promise<boolean> | boolean;
  /** The positions in the inbox's table. */
  inbox(): Promise<number[]> | number[];
}

const order = (data = 0) => createSignal({ type: "order.placed", source: "/shop", data });

export function inboxCases(begin: () => Trial) {
  test("a record outlasts retention while its dead letter does, and answers a redrive", async () => {
    const { open, once, inbox } = begin();
    const bus = open({ retention: { maxAge: 1 } });
    const answers = [];
    let isBroken = true;
    const handler = async ({ data }, context) => {
      const first = await once(context);
      if (data !== 3) return;
      answers.push(first);
      if (isBroken) throw new Error("after the commit");
    };
    await bus.subscribe("**", handler, { name: "billing", maxAttempts: 1 });
    await bus.publish(Array.from({ length: 200 }, (_, index) => order(index + 1)));
    await bus.idle();
    await expect.poll(inbox).toEqual([3]);

    isBroken = false;
    await bus.deadLetters.redrive({ subscription: "billing" });
    await bus.idle();
    expect(answers).toEqual([true, false]);
    await expect.poll(inbox).toEqual([]);
  });

  test("an attempt that goes on after its signal has left the log gets false", async () => {
    const { open, once, inbox } = begin();
    const bus = open({ retention: { maxAge: 1 } });
    let stale: unknown;
    const handler = (_, context) => {
      stale = context;
      return once(context);
    };
    await bus.subscribe("**", handler, { name: "billing" });
    await bus.publish(order());
    await bus.idle();
    await expect.poll(inbox).toEqual([]);
    expect([await once(stale), await inbox()]).toEqual([false, []]);
  });

  test("records are for each subscription, last through a seek, and go with their subscription", async () => {
    const { open, once, inbox } = begin();
    const bus = open();
    const answers = { billing: [], shipping: [] };
    const contexts = {};
    const handler = async (_, context) => {
      contexts[context.subscription] = context;
      answers[context.subscription].push(await once(context));
    };
    for (const name of ["billing", "shipping"]) await bus.subscribe("**", handler, { name });
    await bus.publish(order());
    await bus.idle();
    await bus.seekSubscription("shipping", "start");
    await expect.poll(() => answers).toEqual({ billing: [true], shipping: [true, false] });

    await bus.removeSubscription("billing");
    expect(await inbox()).toEqual([1]);
    await expect(async () => once(contexts.billing)).rejects.toMatchObject({ code: "unknown_subscription" });
    await bus.subscribe("**", handler, { name: "billing", from: "start" });
    await bus.idle();
    expect(answers.billing).toEqual([true, true]);
  });
}
