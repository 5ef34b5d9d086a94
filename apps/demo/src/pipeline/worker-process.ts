import { createBus } from "@sig/bus";
import { openBilling, openShipping } from "../shop/departments.js";
import { catalog, PaymentCaptured } from "../shop/signals.js";
import { storeIn, tillIn } from "./place.js";
import { handleReceipts, publishReceipts } from "./receipts.js";
import type { CarrierNews, FromWorker, Job } from "./worker.js";

// However the demo ends, its worker does not outlive it.
process.on("disconnect", () => process.exit());
if (!process.connected) process.exit();

/** Resolves once the message has left this process, where SIGKILL can no longer take it. */
const send = (message: FromWorker): Promise<unknown> => new Promise((sent) => process.send?.(message, sent));

const job: Job = JSON.parse(process.env.SIG_DEMO_JOB ?? "");
const store = await storeIn(job.place);

if (job.work === "shop") {
  const till = await tillIn(job.place);
  let carriers: CarrierNews = { cutOff: [] };
  process.on("message", async (message: CarrierNews | "charges") => {
    if (message === "charges") await send({ charges: await till?.charges() });
    else carriers = message;
  });
  // A payment in a transaction is published only if that commits, so its receipt is its row in the till.
  const receipts = publishReceipts((receipt) => (till && receipt.type === PaymentCaptured.type) || send(receipt));
  const bus = createBus({ store, catalog, middleware: [receipts, handleReceipts(send)] });
  await openBilling(bus, till);
  await openShipping(bus, (country) => !carriers.cutOff.includes(country));
} else {
  // With no catalog, a bus takes any type. The receipt is all the work there is to do.
  await createBus({ store, middleware: [handleReceipts(send)] }).subscribe("**", () => {}, { name: "worker" });
}
await send("ready");
