import { expect, onTestFinished, test, vi } from "vitest";
import { Wakers } from "../src/log/wakers.js";
import { firstContract, numbered, openBus, range, signal, spied, turns } from "./fixtures.js";

test("a signal costs no exchange of a subscription that does not want it", async () => {
  let exchanges = 0;
  const { bus } = openBus({ store: spied((_, exchange) => ++exchanges && exchange()) });
  const seen = [];
  for (const n of range(50)) {
    await bus.subscribe("job", () => seen.push(n), { name: `r${n}`, recipient: `r${n}` });
    await bus.subscribe(`job.${n}`, () => seen.push(-n), { name: `t${n}` });
  }
  await bus.idle();
  await turns();
  exchanges = 0;
  await bus.publish([...numbered(500), signal("job", 0, { recipient: "r7" }), signal("job.9")]);
  await expect.poll(() => seen.toSorted()).toEqual([-9, 7]);
  await turns();
  // Each of the two claims, and acknowledges.
  expect(exchanges).toBe(4);
});

test("a quiet range never has a signal that its consumer wants, in whatever order appends are heard of", () => {
  let seed = 7;
  const below = (end) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * end);
  };
  const wakers = new Wakers();
  const watch = wakers.watch(() => {}, { patterns: ["wanted"] });
  const log = [];
  const unheard = [];
  let skipped = 0;
  for (const _ of range(5000)) {
    const step = below(4);
    if (step === 0) unheard.push(log.push({ type: below(8) === 0 ? "wanted" : "other" }));
    if (step === 1 && unheard.length > 0) {
      const [head] = unheard.splice(below(unheard.length), 1);
      // A poll covers all that there is so far, and a notice one append.
      const after = below(3) === 0 ? Math.max(0, head - 40) : head - 1;
      wakers.appended(after, head, log.slice(after, head));
    }
    if (step === 2 && below(10) === 0) watch.passed(Math.max(0, log.length - below(3)));
    const { after = 0, through = 0 } = watch.quiet() ?? {};
    expect(log.slice(after, through).filter(({ type }) => type === "wanted")).toEqual([]);
    skipped += through - after;
  }
  expect(skipped).toBeGreaterThan(0);
});

test.each([
  [{ ordered: true, perKey: { by: "recipient" } }, "leave out perKey.by, or ordered"],
  [{ ordered: true, perKey: { maxInFlight: 2 } }, "leave out perKey.maxInFlight, or ordered"],
  [{ perKey: { by: "subject" } }, 'perKey.by must be "recipient" or "topic"'],
  [{ shared: { maxInFlight: 0 } }, "shared.maxInFlight must be a whole number of at least 1"],
  [{ retrySchedule: [1], backoff: 2 }, "retrySchedule takes the place of backoff"],
  [{ retrySchedule: [1, -1] }, "at index 1 it has -1"],
])("%j is refused", async (options, message) => {
  await expect(openBus().bus.subscribe("job", () => {}, { name: "s", ...options })).rejects.toMatchObject({
    code: "invalid_options",
    message: expect.stringContaining(message),
  });
});

test("a store that cannot do what is asked is named, with what to do instead", async () => {
  const { bus } = openBus({ store: firstContract() });
  await expect(bus.subscribe("job", () => {}, { name: "s", perKey: {} })).rejects.toThrow(
    "the first store cannot keep perKey or shared: maxInFlight and rateLimit limit each process",
  );
});

test("one name twice on one bus is warned of, unless the first has been closed", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { bus } = openBus();
  void (await bus.subscribe("job", () => {}, { name: "s" })).close();
  await bus.subscribe("job", () => {}, { name: "s" });
  expect(warn).not.toHaveBeenCalled();
  await bus.subscribe("job", () => {}, { name: "s" });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('runs subscription "s" already'));
});
