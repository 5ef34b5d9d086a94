import { SigError } from "@sig/core";
import { expect, test } from "vitest";
import { gate, openBus, signal, spied } from "./fixtures.js";

/** Runs one signal through an outage that outlasts its lease and its grace. Resolves to how often the handler ran. */
async function throughOutage(handler) {
  let down = false;
  const { bus, errors } = openBus({
    store: spied((_, exchange) => (down ? Promise.reject(new SigError("store_failed", "down")) : exchange())),
  });
  const { opened, open } = gate();
  let calls = 0;
  const first = (context) => {
    down = true;
    return handler(context, opened);
  };
  await bus.subscribe("job", (_, context) => ++calls === 1 && first(context), { name: "s", lease: 100, grace: 60_000 });
  await bus.publish(signal("job"));
  await expect.poll(() => errors.map(({ code }) => code)).toContain("lease_lost");
  open();
  await opened;
  down = false;
  await bus.idle();
  return calls;
}

test("a handler that succeeds after its lease has run out is not run again", async () => {
  expect(await throughOutage((_, opened) => opened)).toBe(1);
});

test("but one that may have returned because it saw the abort is", async () => {
  expect(await throughOutage(({ abortSignal }, opened) => opened.then(() => abortSignal.aborted))).toBe(2);
});

test("and so is one that has called fail", async () => {
  expect(await throughOutage((context, opened) => opened.then(() => context.fail(new Error("late"))))).toBe(2);
});

test("a run of failures of the store is reported once for each cause", async () => {
  const causes = ["timed out after 5001 ms", "timed out after 5002 ms", "no such consumer", "timed out after 5003 ms"];
  const { bus, errors } = openBus({
    store: spied((_, exchange) => (causes.length > 0 ? Promise.reject(new Error(causes.shift())) : exchange())),
  });
  await bus.subscribe("job", () => {}, { name: "s" });
  await bus.idle();
  expect(errors.map(({ message }) => message)).toEqual(["timed out after 5001 ms", "no such consumer"]);
});
