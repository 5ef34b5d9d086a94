import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal, type Signal, type SubscriptionContext } from "@sig/core";
import { takeBrief } from "../crash/child.js";
import { seeded } from "../crash/random.js";
import { loadStore } from "../crash/store-source.js";
import { ACCOUNTS, CHARGED, loadBooks, type Order, PLACED } from "./books.js";

// A process that takes orders, or with a subscription charges for them, until it is killed.

const brief = takeBrief();
const random = seeded(`${brief.seed}/${brief.name}`);
const below = (limit: number): number => Math.floor(random() * limit);
const books = await loadBooks(brief);
const bus = createBus({ store: await loadStore(brief) });
const CHANGE_OF_MIND = new Error("rolled back on purpose");

function beforeCommit(): void {
  if (random() < 0.05) throw CHANGE_OF_MIND;
}

async function takeOrders(): Promise<never> {
  for (let number = 0; ; number++) {
    const order: Order = { id: `${brief.name}/${number}`, account: below(ACCOUNTS), amount: 1 + below(1000) };
    const statements = [`insert into orders values ('${order.id}', ${order.account}, ${order.amount})`];
    const signal = createSignal({ type: PLACED, source: "/books", subject: order.id, data: order });
    await books.enter({ by: bus, statements, signal, beforeCommit }).catch((error: unknown) => {
      if (error !== CHANGE_OF_MIND) throw error;
    });
    await sleep(below(30));
  }
}

// Neither the row nor the signal has a key that would make a repeat harmless: only `once` does.
async function charge({ data }: Signal, context: SubscriptionContext<unknown>): Promise<void> {
  const { id, account, amount } = data as Order;
  const statements = [
    `update balances set amount = amount + ${amount} where account = ${account}`,
    `insert into charges values ('${id}')`,
  ];
  const signal = createSignal({ type: CHARGED, source: "/books", subject: id });
  if (!(await books.enter({ by: context, statements, signal, beforeCommit }))) appendFileSync(brief.journal, ".");
  // A kill now leaves work that is committed and not acknowledged.
  await sleep(below(50));
}

await bus.ready();
if (brief.subscription !== undefined) {
  const options = { lease: brief.lease, retryInterval: 20, maxAttempts: 1000, from: "start" } as const;
  await bus.subscribe(PLACED, charge, { name: brief.subscription, ...options });
}
process.send?.("ready");
if (brief.subscription === undefined) await takeOrders();
