import { AsyncLocalStorage } from "node:async_hooks";
import { expect, test } from "vitest";
import { openBus, range, signal, turns } from "./fixtures.js";

test("each handler, filter and middleware starts from the context of its subscribe or on, and leaks into no other", async () => {
  const tenant = new AsyncLocalStorage();
  const seen = new Set();
  const look = (who) => {
    seen.add(`${who} in ${tenant.getStore()}`);
    tenant.enterWith(`what ${who} left`);
    return true;
  };
  const plain = openBus().bus;
  const wrapped = openBus({ middleware: [{ handle: (_, __, next) => look("middleware") && next() }] }).bus;
  await tenant.run("subscribe", () =>
    plain.subscribe("job", () => look("handler"), { name: "s", filter: () => look("filter") }),
  );
  tenant.run("on", () => plain.on("job", () => look("listener"), { filter: () => look("listener's filter") }));
  await tenant.run("wrapped", () => wrapped.subscribe("job", () => {}, { name: "s" }));
  await plain.subscribe("job", () => look("outsider"), { name: "outside" });

  for (const request of range(5)) {
    for (const bus of [plain, wrapped]) await tenant.run(request, () => bus.publish([signal("job"), signal("job")]));
    await turns(3);
  }
  await Promise.all([plain.idle(), wrapped.idle()]);

  expect([...seen].sort()).toEqual([
    "filter in subscribe",
    "handler in subscribe",
    "listener in on",
    "listener's filter in on",
    "middleware in wrapped",
    "outsider in undefined",
  ]);
});
