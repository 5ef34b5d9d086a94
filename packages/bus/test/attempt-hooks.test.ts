import { createBus } from "@sig/bus";
import { type AttemptInfo, createSignal, type Middleware } from "@sig/core";
import { expect, test } from "vitest";

const signal = (type = "a") => createSignal({ type, source: "/t" });

test("onAttempt is told of each attempt before handle, and once of how it ended", async () => {
  const told: unknown[] = [];
  let begun: AttemptInfo | undefined;
  const middleware: Middleware[] = [
    {
      onAttempt(attempt) {
        begun = attempt;
        return (outcome) => told.push([attempt.subscription, attempt.attempt, outcome]);
      },
    },
    { handle: (_, context, next) => next().then(() => told.push(`next resolved: ${context === begun?.context}`)) },
  ];
  const error = new Error("no");
  await using bus = createBus({ middleware });
  await bus.subscribe("a", (_, { attempt, fail }) => attempt === 1 && fail(error), { name: "s", retryInterval: 1 });
  await bus.publish([signal(), signal("other")]);
  await bus.idle();
  expect(told).toEqual([
    "next resolved: true",
    ["s", 1, { ok: false, error }],
    "next resolved: true",
    ["s", 2, { ok: true }],
  ]);
});

test("a hook that throws or rejects is an error event, and changes no outcome", async () => {
  const fail = (message: string): never => {
    throw new Error(message);
  };
  const middleware: Middleware[] = [
    { onAttempt: () => fail("at the start") },
    { onAttempt: () => () => fail("at the end") },
    { onAttempt: () => async () => fail("later") },
  ];
  await using bus = createBus({ middleware });
  const errors: string[] = [];
  bus.events.on("error", ({ message }) => errors.push(message.replace("an onAttempt middleware failed: ", "")));
  let calls = 0;
  await bus.subscribe("a", () => calls++, { name: "s" });
  await bus.publish(signal());
  await bus.idle();
  expect([calls, errors, await bus.deadLetters.list()]).toEqual([1, ["at the start", "at the end", "later"], []]);
  expect(() => createBus({ middleware: [{ onAttempt: 1 as never }] })).toThrow("onAttempt function");
});
