import { createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { createCatalog, defineSignal } from "@sig/schema";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";

const define = (type, shape, more) => defineSignal({ type, source: "/shop", schema: z.object(shape), ...more });
const V1 = define("order.placed", { sum: z.number() });
const V2 = define(
  "order.placed",
  { total: z.number(), currency: z.string().default("USD") },
  { version: "2.0.0", upcast: { "1.0.0": ({ sum }) => ({ total: sum }) } },
);
const V3 = define(
  "order.placed",
  { cents: z.number() },
  { version: "3.0.0", upcast: { "2.0.0": ({ total }) => ({ cents: total * 100 }) } },
);
const V4 = define(
  "order.placed",
  { price: z.number() },
  { version: "4.0.0", upcast: { "3.0.0": ({ cents }) => ({ price: cents }) } },
);
const Paid = define("payment.made", { by: z.string().default("card") });
const raw = (type, data) => createSignal({ type, source: "/elsewhere", data });

function open(options) {
  const bus = createBus(options);
  onTestFinished(() => bus.close());
  return bus;
}

/** The data that a listener, a subscription and a replay get. It must be the same for all three. */
async function received(bus, pattern, signals) {
  const [heard, handled, replayed] = [[], [], []];
  bus.on(pattern, ({ data }) => heard.push(data));
  await bus.subscribe(pattern, ({ data }) => void handled.push(data), { name: "s", maxInFlight: 1 });
  await bus.publish(signals);
  await bus.idle();
  for await (const { signal } of bus.replay(pattern)) replayed.push(signal.data);
  expect([handled, replayed]).toEqual([heard, heard]);
  return heard;
}

describe("a definition in place of a pattern", () => {
  const old = () => V1.create({ data: { sum: 5 } });

  it("parses without a catalog, and leaves what a pattern beside it matches as it is", async () => {
    const signals = [old(), raw("payment.made", {}), raw("other", {}), raw("note.added", 1)];
    expect(await received(open(), [V2, "note.*", Paid, V2], signals)).toEqual([
      { total: 5, currency: "USD" },
      { by: "card" },
      1,
    ]);
  });

  it.each([
    ["the newest", V4, { price: 500 }],
    ["one between, through the upcasts before it", V3, { cents: 500 }],
    ["the oldest", V1, { sum: 5 }],
  ])("gets its own version from a catalog: %s", async (_, definition, data) => {
    expect(await received(open({ catalog: createCatalog([V1, V2, V3, V4]) }), definition, [old()])).toEqual([data]);
  });

  it("may be newer than the catalog's, or not Sig's at all", async () => {
    const catalog = createCatalog([V1, V2, Paid]);
    const own = { type: "payment.made", parse: (signal) => ({ ...signal, data: "mine" }) };
    const signals = [old(), raw("payment.made", {})];
    expect(await received(open({ catalog }), [V3, own], signals)).toEqual([{ cents: 500 }, "mine"]);
  });

  it("parses after a catalog of the user's own", async () => {
    const catalog = { validate() {}, parse: (signal) => ({ ...signal, data: JSON.parse(signal.data) }) };
    expect(await received(open({ catalog }), Paid, [raw("payment.made", "{}")])).toEqual([{ by: "card" }]);
  });

  it("keeps invalid data from its own handlers, and from no other", async () => {
    const [bus, calls, errors] = [open(), [], []];
    bus.events.on("error", ({ code }) => errors.push(code));
    bus.on(Paid, () => calls.push("typed listener"));
    bus.on("**", ({ data }) => calls.push(data));
    await bus.subscribe(Paid, () => calls.push("typed subscription"), { name: "s" });
    await bus.publish(raw("payment.made", { by: 1 }));
    await bus.idle();
    expect([calls, errors]).toEqual([[{ by: 1 }], ["invalid_data"]]);
    expect((await bus.stats()).subscriptions).toMatchObject([{ pattern: "payment.made", deadLetters: 1 }]);
  });

  it("is heard though the catalog refuses the signal to the other listeners", async () => {
    const catalog = createCatalog([V1]);
    const [bus, calls, errors] = [open({ catalog: { ...catalog, validate() {} } }), [], []];
    bus.events.on("error", ({ code }) => errors.push(code));
    for (const pattern of ["**", Paid, "**"]) bus.on(pattern, ({ data }) => calls.push(data));
    await bus.publish(raw("payment.made", {}));
    await bus.idle();
    expect([calls, errors]).toEqual([[{ by: "card" }], ["unknown_type"]]);
  });

  it.each([
    [[V1, V2], "two definitions"],
    [define("order.*", {}), "would be read as a wildcard"],
  ])("refuses what would be ambiguous (%#)", (pattern, text) => {
    expect(() => open().on(pattern, () => {})).toThrow(
      expect.objectContaining({ code: "invalid_pattern", message: expect.stringContaining(text) }),
    );
  });
});

describe("a pattern that matches no definition", () => {
  const catalog = createCatalog([V1, Paid, define("order.item.added", {})]);
  afterEach(() => vi.restoreAllMocks());

  function warningsFor(options, ...patterns) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const bus = open(options);
    for (const pattern of patterns) bus.on(pattern, () => {});
    return warn.mock.calls.flat();
  }

  it.each([
    ["order.palced", "order.placed"],
    ["paymnet.*", "payment.made"],
    ["**.addde", "order.item.added"],
  ])("%s warns once, and names %s", (pattern, type) => {
    expect(warningsFor({ catalog }, pattern, ["order.*", pattern])).toEqual([
      `Sig: pattern "${pattern}" matches no definition in the catalog: the nearest type is "${type}"`,
    ]);
  });

  it("is no fault without a catalog, and one that matches is none with it", () => {
    expect(warningsFor({}, "order.palced")).toEqual([]);
    expect(warningsFor({ catalog }, "**", "order.**", "*.made", "order.placed", define("other", {}))).toEqual([]);
  });

  it("warns only of a likely mistake where unknown types are allowed", () => {
    const allowing = createCatalog([V1], { unknownTypes: "allow" });
    expect(warningsFor({ catalog: allowing }, "github.push", "order.palced")).toEqual([
      expect.stringContaining("order.palced"),
    ]);
  });

  it("is refused by a strict bus, before the store hears of it", async () => {
    const bus = open({ catalog, strictTypes: true });
    const refusal = { code: "invalid_pattern", details: { pattern: "order.palced", nearest: "order.placed" } };
    await expect(bus.subscribe("order.palced", () => {}, { name: "s" })).rejects.toMatchObject(refusal);
    expect(() => bus.on(["order.*", "order.palced"], () => {})).toThrow(expect.objectContaining(refusal));
    expect(() => bus.replay("order.palced")).toThrow(expect.objectContaining(refusal));
    expect((await bus.stats()).subscriptions).toEqual([]);
    expect(() => createBus({ strictTypes: true })).toThrow("strictTypes needs a catalog");
  });
});
