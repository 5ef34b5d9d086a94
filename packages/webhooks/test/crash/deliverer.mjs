// Routes and delivers until it is killed.
import { open } from "./open.mjs";

process.once("disconnect", () => process.kill(process.pid, "SIGKILL"));
const { bus, webhooks } = open(JSON.parse(process.argv[2]));
// A busy machine can cost it a lease.
for (const { events } of [bus, webhooks]) events.on("error", () => {});
await webhooks.start();
process.send("ready");
