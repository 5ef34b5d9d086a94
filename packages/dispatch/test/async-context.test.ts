import { AsyncLocalStorage } from "node:async_hooks";
import { callbackTarget, httpTarget } from "@sig/dispatch";
import { expect, test } from "vitest";
import { startReceiver } from "./receiver.js";
import { order, startDispatcher } from "./sender.js";

const tenant = new AsyncLocalStorage<string>();

test("each delivery starts from its caller's context, and what it sets reaches nobody else", async () => {
  const seen: unknown[] = [];
  const meddler = callbackTarget({
    callback() {
      seen.push(tenant.getStore());
      tenant.enterWith("meddler");
    },
  });
  const dispatcher = startDispatcher();
  await tenant.run("caller", async () => {
    const calls = [
      dispatcher.dispatch(order(), meddler),
      dispatcher.dispatch(order(), [meddler, meddler]),
      dispatcher.dispatchBatch(order(), Array(12).fill(meddler), { batchSize: 2, maxConcurrency: 2 }),
    ];
    await Promise.all(calls);
    seen.push(tenant.getStore());
  });
  expect(seen).toEqual(Array(16).fill("caller"));
});

test("middleware and events keep it, though the deliveries share a connection", async () => {
  const { url } = await startReceiver();
  const seen: unknown[] = [];
  const look = ({ subject }: { subject?: string }) => seen.push(subject === tenant.getStore());
  const dispatcher = startDispatcher({
    pools: { default: { connections: 1 } },
    middleware: [{ deliver: (signal, _target, next) => next().then(() => void look(signal)) }],
  });
  dispatcher.events.on("start", ({ signal }) => look(signal)).on("stop", ({ signal }) => look(signal));
  const send = (subject: string) =>
    tenant.run(subject, () => dispatcher.dispatch(order({ subject }), httpTarget({ url })));
  await Promise.all(["a", "b", "c"].map(send));
  expect(seen).toEqual(Array(9).fill(true));
});
