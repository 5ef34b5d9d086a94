import { count, heading, say, showCharges, showTally, table } from "../narration.js";
import { type Pipeline, withPipeline } from "../pipeline/pipeline.js";
import { Tally } from "../pipeline/tally.js";
import { nextOrder, nextOrders } from "../shop/orders.js";
import { OrderPlaced, PaymentCaptured } from "../shop/signals.js";
import type { Charge } from "../shop/till/till.js";
import { until } from "../stopping.js";
import { letTimePass } from "./passing-time.js";

/** Runs the shop through a bad day. Resolves to whether every signal arrived, and every order was charged once. */
export async function tour(storeUrl: string | undefined): Promise<boolean> {
  const tally = new Tally({ billing: "order.*", shipping: "payment.*", partner: "order.**" });
  heading("A small shop on Sig");
  say("A worker process bills and ships each order, and two partners follow their orders by signed webhooks.\n");
  let charges: Charge[] | undefined;
  await withPipeline({ work: "shop", storeUrl, partnerPattern: "order.**", record: tally.record }, async (pipeline) => {
    refuseAnInvalidOrder();
    await takeOrders(pipeline, tally);
    await killTheWorker(pipeline, tally);
    await loseAPartner(pipeline, tally);
    await redriveADeadLetter(pipeline, tally);
    heading("6. A payment reminder is cancelled, another is not, and a report recurs");
    await letTimePass(pipeline.bus);
    charges = await pipeline.worker.charges();
  });
  heading("7. The tally, from what the handlers and the partners really received");
  for (const { payment } of charges ?? [])
    tally.record({ source: "/billing", type: PaymentCaptured.type, id: payment });
  const scores = tally.scores();
  const orders = scores.find(({ name }) => name === "billing")?.published ?? 0;
  const isChargedOnce = charges === undefined || showCharges(charges, orders);
  return showTally(scores) && isChargedOnce;
}

function refuseAnInvalidOrder(): void {
  heading("1. An invalid order is refused, with every problem and its path");
  const result = OrderPlaced.safeCreate({
    data: {
      orderId: "A-0",
      email: "ada.example.com",
      country: "Peru",
      items: [{ sku: "cup", quantity: 0, price: 1200 }],
    },
  });
  if (result.ok) throw new Error("the invalid order was accepted");
  table(
    ["path", "problem"],
    result.error.issues.map(({ path, message }) => [path, message]),
  );
}

async function takeOrders({ bus, drained }: Pipeline, tally: Tally): Promise<void> {
  heading("2. Orders flow, routed by pattern");
  const stored = await bus.publish(nextOrders(2000));
  say(`${count(stored.length)} orders are stored. Each leads to a payment, and each payment to a parcel.`);
  say("In a pattern, * stands for one segment of a type, and ** for any number of them.");
  await drained();
  table(
    ["subscription", "pattern", "handled", "of the types"],
    tally.scores().map(({ name, pattern, handled, types }) => [name, pattern, handled, types.join(", ")]),
  );
}

async function killTheWorker({ bus, worker, drained }: Pipeline, tally: Tally): Promise<void> {
  heading("3. The worker is killed midway, and another carries on");
  const before = tally.handledBy("billing");
  const billed = (): number => tally.handledBy("billing") - before;

  await bus.publish(nextOrders(700));
  await until("billing to get going", () => billed() >= 200);
  await worker.kill();
  const billedAtDeath = billed();
  say(`700 more orders come in. With ${billedAtDeath} of them billed, process ${worker.pid} gets SIGKILL.`);

  await bus.publish(nextOrders(300));
  const { subscriptions } = await bus.stats();
  const billing = subscriptions.find(({ name }) => name === "billing");
  say(`The shop takes another 300 with no worker running. Billing is now ${count(billing?.lag ?? 0)} signals behind.`);

  await worker.start();
  say(`Process ${worker.pid} starts, and takes over what the dead one held once its lease has run out.`);
  await drained();
  say(`It has billed the other ${count(billed() - billedAtDeath)}, and every subscription has caught up.`);
}

async function loseAPartner({ bus, webhooks, south, drained }: Pipeline, tally: Tally): Promise<void> {
  heading("4. One partner goes down, and is sent what it has missed");
  const [since, before] = [new Date(), tally.handledBy("partner")];
  const arrived = (): number => tally.handledBy("partner") - before;
  let failed = 0;
  webhooks.events.on("message_failed", () => failed++);

  south.down = true;
  await bus.publish(nextOrders(100));
  say("South answers 503 to everything while 100 more orders come in, so it gets one request at a time.");
  await drained();
  const meanwhile = arrived();
  say(
    `North has its ${count(meanwhile)} webhooks. South's ${count(failed)} have used up their retries, and its log says why:`,
  );
  const attempts = await webhooks.attempts.list({ ...south.at, failed: true, limit: 3 });
  table(
    ["message", "type", "error"],
    attempts.map(({ messageId, type, error = "" }) => [messageId, type, error]),
  );

  south.down = false;
  await webhooks.recover({ ...south.at, since });
  await drained();
  say(`South is back, and asks for all that it has missed. It got the ${count(arrived() - meanwhile)} webhooks.`);
}

async function redriveADeadLetter({ bus, worker, drained }: Pipeline, tally: Tally): Promise<void> {
  heading("5. A signal that always fails becomes a dead letter, and is redriven");
  const before = tally.handledBy("shipping");

  worker.tell({ cutOff: ["AQ"] });
  await bus.publish(nextOrder("AQ"));
  say("An order comes in from Antarctica (AQ). It is paid for, but shipping fails every time.");
  await drained();
  for (const { signal, attempts, error } of await bus.deadLetters.list({ subscription: "shipping" })) {
    say(`After ${attempts} attempts, ${signal?.type} for ${signal?.subject} is a dead letter: "${error.message}".`);
  }

  worker.tell({ cutOff: [] });
  const redriven = await bus.deadLetters.redrive({ subscription: "shipping" });
  await drained();
  say(`The shop finds a carrier. Redriven: ${redriven}. Shipped: ${tally.handledBy("shipping") - before}.`);
}
