import { createInspector } from "@sig/inspector";
import { heading, say } from "../narration.js";
import { type Pipeline, withPipeline } from "../pipeline/pipeline.js";
import { nextOrder, nextOrders } from "../shop/orders.js";
import { pause } from "../stopping.js";

/** Keeps the shop open, with trouble now and then to look at in the inspector. Only `stop` ends it. */
export async function watch(storeUrl: string | undefined): Promise<void> {
  heading("The shop is open");
  await withPipeline({ work: "shop", storeUrl, partnerPattern: "order.**", record: () => {} }, async (pipeline) => {
    await using inspector = createInspector(pipeline.bus);
    const { url } = await inspector.listen({ port: 0 });
    heading(`The inspector is at ${url}`);
    say("Press Ctrl-C to close the shop.\n");

    for (;;) {
      await strandAnOrder(pipeline);
      await trade(pipeline, 10);
      const { webhooks, south } = pipeline;
      const since = new Date();
      south.down = true;
      say("The partner in the south is down, and its webhooks fail.");
      await trade(pipeline, 10);
      south.down = false;
      await webhooks.recover({ ...south.at, since });
      say("It is back, and is sent what it has missed.");
      await trade(pipeline, 20);
    }
  });
}

async function trade({ bus }: Pipeline, seconds: number): Promise<void> {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await pause(250)) {
    await bus.publish(nextOrders(Math.floor(Math.random() * 4)));
  }
}

/** Leaves a dead letter whose cause has passed, so that redriving it works. */
async function strandAnOrder({ bus, worker, drained }: Pipeline): Promise<void> {
  const order = nextOrder("AQ");
  worker.tell({ cutOff: ["AQ"] });
  await bus.publish(order);
  await drained();
  worker.tell({ cutOff: [] });
  say(`No carrier would take order ${order.subject}. One will now: redrive its dead letter.`);
}
