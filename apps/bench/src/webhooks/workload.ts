import { setTimeout as sleep } from "node:timers/promises";
import { createSignal } from "@sig/core";
import { Child } from "../harness/child.js";
import { order, SOURCE, TYPE } from "../order.js";
import { type Contender, check, type Workload } from "../workload.js";
import { CUSTOMERS, troubleOf } from "./customers.js";
import type { Seen, Watch } from "./receiver-process.js";
import type { OpenSender, Sender } from "./sender.js";

/** Signals for each customer in a round, after one that is not timed. */
const EACH = 4;
const BATCH = 1000;

/** Publishes `each` signals for every customer, and waits until the receiver has all that it counts. */
async function send(sender: Sender, receiver: Child, each: number, trouble: Watch["trouble"]): Promise<number> {
  // By a stride, so that neighbours in time are not neighbours in any index.
  const customerOf = (number: number): number => (number * 7919) % CUSTOMERS;
  const numbers = Array.from({ length: each * CUSTOMERS }, (_, number) => number);
  const counted = numbers.filter((number) => trouble !== "full" || !troubleOf(customerOf(number)));
  const seen = receiver.ask<Seen>({ trouble, requests: counted.length } satisfies Watch);
  for (let start = 0; start < numbers.length; start += BATCH) {
    await sender.publish(
      numbers
        .slice(start, start + BATCH)
        .map((number) =>
          createSignal({ type: TYPE, source: SOURCE, recipient: `${customerOf(number)}`, data: order(number) }),
        ),
    );
  }
  const { sumOfTotals, badSignatures } = await seen;
  check(badSignatures === 0, "a signature does not verify");
  // While trouble begins, a retry may be counted in the place of a first attempt.
  if (trouble !== "beginning") check(sumOfTotals === counted.reduce((a, b) => a + b), "a webhook came twice or never");
  return counted.length;
}

function sending(load: () => Promise<{ open: OpenSender }>, troubled: boolean): Contender {
  return async (addresses) => {
    const { open } = await load();
    let rounds = 0;
    return async () => {
      const receiver = new Child(new URL("receiver-process.js", import.meta.url), null);
      const { port } = await receiver.ask<Seen>({ trouble: "none", requests: 0 } satisfies Watch);
      const sender = await open(addresses, `w${process.pid}_${rounds++}`, `http://127.0.0.1:${port}`);
      const untilLogged = async (customers: readonly number[], attempts: number): Promise<void> => {
        for (const deadline = Date.now() + 60_000; ; await sleep(5)) {
          if ((await Promise.all(customers.map(sender.logged))).every((count) => count >= attempts)) return;
          check(Date.now() < deadline, "an attempt was not logged");
        }
      };
      try {
        const everyone = Array.from({ length: CUSTOMERS }, (_, customer) => customer);
        await send(sender, receiver, 1, troubled ? "beginning" : "none");
        await untilLogged(everyone, 1);
        const began = performance.now();
        const delivered = await send(sender, receiver, EACH, troubled ? "full" : "none");
        const rate = (delivered * 1000) / (performance.now() - began);
        await untilLogged(
          everyone.filter((customer) => !troubleOf(customer)),
          1 + EACH,
        );
        return { rate };
      } finally {
        await sender.close();
        await receiver.stop();
      }
    };
  };
}

export const webhooksWorkload: Workload = {
  name: "webhooks",
  engines: ["sqlite", "redis"],
  contenders: {
    "Sig on SQLite": sending(() => import("./sig.js"), false),
    "BullMQ and undici, by hand": sending(() => import("./by-hand.js"), false),
    "a fifth of the endpoints down": sending(() => import("./sig.js"), true),
  },
  comparisons: [
    { subject: "Sig on SQLite", against: ["BullMQ and undici, by hand"], atLeast: 2 },
    { subject: "a fifth of the endpoints down", against: ["Sig on SQLite"], atLeast: 0.7 },
  ],
};
