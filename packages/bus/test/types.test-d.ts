import { type Bus, createBus, createRouter, type Matching, type Store } from "@sig/bus";
import type { Catalog, Handler, PublishResult, Signal } from "@sig/core";
import { expectTypeOf, test } from "vitest";

type Placed = Signal<"order.placed", { total: number }>;
type Shipped = Signal<"order.shipped", { total: number; carrier: string }>;
type Added = Signal<"order.item.added", { sku: string }>;
type Paid = Signal<"payment.made", { amount: number }>;
type Known = Placed | Shipped | Added | Paid;

declare const catalog: Catalog<Known>;
declare const placed: Placed;
const bus = createBus({ catalog });

test("a pattern narrows as the router matches", () => {
  expectTypeOf<Matching<Known, "order.placed">>().toEqualTypeOf<Placed>();
  expectTypeOf<Matching<Known, "order.*">>().toEqualTypeOf<Placed | Shipped>();
  expectTypeOf<Matching<Known, "order.**">>().toEqualTypeOf<Placed | Shipped | Added>();
  expectTypeOf<Matching<Known, "**.item.**">>().toEqualTypeOf<Added>();
  expectTypeOf<Matching<Known, "**.order.**.placed.**">>().toEqualTypeOf<Placed>();
  expectTypeOf<Matching<Known, "**">>().toEqualTypeOf<Known>();
  expectTypeOf<Matching<Known, "order.plaecd">>().toBeNever();
  expectTypeOf<Matching<Known, string>>().toEqualTypeOf<Known>();
  expectTypeOf<Matching<Known, `order.${string}`>>().toEqualTypeOf<Known>();
});

test("unknown types widen wildcards, and no type that is spelt out", () => {
  expectTypeOf<Matching<Known | Signal, "order.placed">>().toEqualTypeOf<Placed>();
  expectTypeOf<Matching<Known | Signal, "order.*">["data"]>().toBeUnknown();
  expectTypeOf<Matching<Known | Signal, "other">>().toEqualTypeOf<Signal>();
});

test("handlers, filters and replay get the narrowed signal", async () => {
  await bus.subscribe(
    "order.*",
    (signal, context) => {
      expectTypeOf(signal.data.total).toBeNumber();
      expectTypeOf(context.subscription).toBeString();
      if (signal.type === "order.shipped") expectTypeOf(signal.data.carrier).toBeString();
    },
    { name: "s", filter: (signal) => signal.data.total > 0 },
  );
  bus.on(["order.placed", "payment.*"], (signal) => expectTypeOf(signal).toEqualTypeOf<Placed | Paid>());
  for await (const { signal } of bus.replay("payment.*")) expectTypeOf(signal).toEqualTypeOf<Paid>();
  // @ts-expect-error not every match has a carrier
  bus.on("order.*", (signal: Shipped) => signal);
  // @ts-expect-error a listener cannot acknowledge
  bus.on("order.*", (_, context) => context.ack());
});

test("a handler of any signal fits everywhere, and a typed bus is a bus", async () => {
  const handler: Handler = () => {};
  bus.on("order.*", handler);
  await bus.subscribe("order.*", handler, { name: "s" });
  const plain: Bus = bus;
  plain.on("anything.*", (signal) => expectTypeOf(signal).toEqualTypeOf<Signal>());
});

test("publish answers in the shape that it is given", () => {
  expectTypeOf(bus.publish(placed)).resolves.toEqualTypeOf<PublishResult>();
  expectTypeOf(bus.publish([placed])).resolves.toEqualTypeOf<PublishResult[]>();
  expectTypeOf(createRouter<number>().match("a")).toEqualTypeOf<readonly number[]>();
});

declare const outbox: Store<{ query(text: string): unknown }>;

test("publishIn takes the store's transaction", () => {
  void createBus({ store: outbox }).publishIn({ query() {} }, placed);
  // @ts-expect-error the memory store has none
  void bus.publishIn({ query() {} }, placed);
});

test("a batch and a reply are typed by their patterns", async () => {
  await bus.subscribeBatch(
    "order.*",
    (signals, { contexts }) => {
      expectTypeOf(signals).toEqualTypeOf<(Placed | Shipped)[]>();
      expectTypeOf(contexts[0]?.attempt).toEqualTypeOf<number | undefined>();
    },
    { name: "s", size: 10, filter: ({ data }) => data.total > 0 },
  );
  expectTypeOf(await bus.request(placed, { reply: ["payment.made", "order.shipped"] })).toEqualTypeOf<Paid | Shipped>();
});
