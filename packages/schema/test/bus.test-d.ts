import { type Bus, type BusOptions, createBus, type Matching } from "@sig/bus";
import { createSignal, type Handler, type Signal } from "@sig/core";
import { createCatalog, defineSignal, type SignalOf } from "@sig/schema";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const source = "/shop";
const V1 = defineSignal({ type: "order.placed", source, schema: z.object({ sum: z.number() }) });
const Placed = defineSignal({
  type: "order.placed",
  version: "2.0.0",
  source,
  schema: z.object({ total: z.number() }),
});
const Paid = defineSignal({ type: "payment.made", source, schema: z.object({ by: z.string().default("card") }) });
const Other = defineSignal({ type: "other", source, schema: z.null() });
const catalog = createCatalog([V1, Placed, Paid]);
type Placed = SignalOf<typeof Placed>;
type Paid = SignalOf<typeof Paid>;

test("a definition types its handler, with or without a catalog", async () => {
  createBus().on(Paid, (signal) => expectTypeOf(signal).toEqualTypeOf<Paid>());
  createBus().on([Paid, Placed], (signal) => expectTypeOf(signal).toEqualTypeOf<Paid | Placed>());
  const bus = createBus({ catalog });
  bus.on([V1, "payment.*"], (signal) => expectTypeOf(signal).toEqualTypeOf<SignalOf<typeof V1> | Paid>());
  await bus.subscribe(Placed, ({ data }) => data.total, { name: "s", filter: ({ data }) => data.total > 0 });
  for await (const { signal } of bus.replay(Other)) expectTypeOf(signal.data).toBeNull();
  // @ts-expect-error a signal is no definition
  bus.on(Other.create({ data: null }), () => {});
});

test("a strict bus takes only the patterns that match, and the signals that are defined", async () => {
  const bus = createBus({ catalog, strictTypes: true });
  bus.on("order.*", (signal) => expectTypeOf(signal).toEqualTypeOf<Placed>());
  bus.on(["**.made", Placed], (signal) => expectTypeOf(signal).toEqualTypeOf<Paid | Placed>());
  bus.on(String(1), (signal) => expectTypeOf(signal).toEqualTypeOf<Paid | Placed>());
  // @ts-expect-error misspelt
  bus.on("order.palced", () => {});
  // @ts-expect-error one of the list is misspelt
  await bus.subscribe(["order.placed", "paymnet.*"], () => {}, { name: "s" });
  // @ts-expect-error misspelt
  bus.replay("order");

  await bus.publish([Placed.create({ data: { total: 1 } }), V1.create({ data: { sum: 1 } })]);
  // @ts-expect-error not in the catalog
  await bus.publish(Other.create({ data: null }));
  // @ts-expect-error the wrong data
  await bus.publish(createSignal({ type: "order.placed", source, data: { total: "1" } }));

  const named: Bus<SignalOf<typeof catalog>> = bus;
  const plain: Bus = bus;
  return [named, plain];
});

test("a bus that is not strict takes any pattern and any signal", async () => {
  const bus = createBus({ catalog, strictTypes: false });
  bus.on("order.palced", () => {});
  await bus.publish(Other.create({ data: null }));
  expectTypeOf(bus).toEqualTypeOf<Bus<Placed | Paid>>();
});

test("code that is generic in the signals or the pattern compiles", () => {
  function open<Known extends Signal, Transaction>(options: BusOptions<Known, Transaction>): Bus<Known, Transaction> {
    return createBus<Known, Transaction>(options);
  }
  function listen<Known extends Signal, Pattern extends string>(
    bus: Bus<Known>,
    pattern: Pattern,
    handler: Handler<Matching<Known, Pattern>>,
  ): void {
    bus.on(pattern, handler);
    bus.on<Pattern>([pattern], (signal) => signal.id.length);
    bus.on("order.*", (signal) => {
      const known: Known = signal;
      return known.id;
    });
  }
  listen(open({ catalog }), "order.*", ({ data }) => data.total);
  expectTypeOf<ReturnType<typeof createBus>>().toExtend<Bus<Signal, unknown>>();
});

test("wildcards match at any place, and types that are not spelt out match too", () => {
  type Known = Signal<"a", 1> | Signal<"a.b", 2> | Signal<"ab.c", 3> | Signal<"a.b.c", 4> | Signal<`x.${string}`, 5>;
  expectTypeOf<Matching<Known, "a.**.**">["data"]>().toEqualTypeOf<1 | 2 | 4>();
  expectTypeOf<Matching<Known, "*.*.c">["data"]>().toEqualTypeOf<4>();
  expectTypeOf<Matching<Known, "**.a.**.c">["data"]>().toEqualTypeOf<4>();
  expectTypeOf<Matching<Known, "*">["data"]>().toEqualTypeOf<1>();
  expectTypeOf<Matching<Known, "x.*">["data"]>().toEqualTypeOf<5>();
});
