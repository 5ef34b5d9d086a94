import fc from "fast-check";
import { expect, test } from "vitest";
import { branches } from "../src/page/views/branches.js";
import type { Tree } from "../src/protocol.js";
import { forest } from "../src/views/forest.js";
import { running, signal } from "./running.js";

const outline = ({ rows }: Tree) =>
  rows.map(({ depth, type, match, orphan }) => `${" ".repeat(depth)}${type}${match ? "!" : ""}${orphan ? "?" : ""}`);

test("a signal is found by position, id or correlation id, among its causes and effects", async () => {
  const { bus, read } = await running();
  const order = signal("order");
  const payment = signal("payment", { cause: order });
  await bus.publish([
    order,
    payment,
    signal("other"),
    signal("stock", { cause: order }),
    signal("mail", { cause: payment }),
  ]);
  expect(outline(await read("tree?position=2"))).toEqual(["order", " payment!", "  mail", " stock"]);
  expect(outline(await read(`search?id=${payment.id}`))).toEqual(["order", " payment!", "  mail", " stock"]);
  expect(outline(await read(`search?id=${order.id}`))).toEqual(["order!", " payment", "  mail", " stock"]);
  expect(outline(await read("search?id=nothing%00"))).toEqual([]);
});

test("other producers' chains are followed as far as the log has them", async () => {
  const { bus, read } = await running();
  await bus.publish([
    { ...signal("a", { id: "a" }), causationid: "gone" },
    { ...signal("b", { id: "b" }), causationid: "a" },
    { ...signal("c", { id: "c" }), causationid: "b" },
    { ...signal("x"), correlationid: "request 7" },
    { ...signal("y"), correlationid: "request 7" },
    signal("twin", { id: "c", source: "/elsewhere" }),
  ]);
  expect(outline(await read("search?id=c"))).toEqual(["a?", " b", "  c!", "twin!"]);
  expect(outline(await read("search?id=request+7"))).toEqual(["x", "y"]);
});

test("a chain that is too long is cut, and still shows the signal with its causes", async () => {
  const { bus, read } = await running();
  const root = signal("root");
  const late = signal("late", { cause: root });
  const crowd = Array.from({ length: 3000 }, () => signal("crowd", { cause: root }));
  await bus.publish([root, ...crowd, late, signal("wanted", { cause: late })]);
  const tree = await read("tree?position=3003");
  expect([tree.cut, tree.rows.length]).toEqual([true, 1002]);
  expect(outline(tree).slice(-2)).toEqual([" late", "  wanted!"]);
});

test("every signal appears once and under its cause, whatever loops and shared ids there are", () => {
  const id = fc.constantFrom("a", "b", "c", "d", undefined);
  const property = fc.property(fc.array(fc.record({ id, cause: id })), (links) => {
    const members = links.map((link, position) => ({ ...link, chain: undefined, row: { position, preview: "" } }));
    const rows = forest(members, new Set());
    expect(rows.map(({ position }) => position).sort((a, b) => a - b)).toEqual([...links.keys()]);
    rows.forEach(({ depth, position }, index) => {
      const parent = rows.slice(0, index).findLast((row) => row.depth === depth - 1);
      if (depth > 0) expect(links[parent?.position ?? -1]?.id).toBe(links[position]?.cause ?? "a cause");
    });
  });
  fc.assert(property, { seed: 8 });
});

test("branches run on to the last sibling, and a deep chain stays narrow", () => {
  const drawn = branches([0, 1, 2, 2, 1, 2, 0]).map((guides) => guides.join(" "));
  expect(drawn).toEqual(["", "fork", "past fork", "past last", "last", "blank last", ""]);
  expect(branches([...Array(100).keys()]).at(-1)).toHaveLength(12);
});

test("a schedule that has fired leads back to the signal whose handler made it", async () => {
  const { bus, read } = await running();
  await bus.subscribe("order", (_, context) => context.schedule(signal("reminder"), { delay: 5 }), { name: "remind" });
  await bus.publish([signal("order"), signal("other")]);
  await expect.poll(async () => outline(await read("tree?position=3"))).toEqual(["order", " reminder!"]);
});
