import { createSignal } from "@sig/core";
import { order, SOURCE, TYPE } from "../order.js";
import { loadQueue } from "../queues/by-name.js";
import type { SigShape } from "../queues/sig.js";
import type { Comparison, Contender, Engine, Workload } from "../workload.js";
import { closedLoop, type Load } from "./closed-loop.js";

const queue = (name: string, load?: Load): Contender => closedLoop(() => loadQueue(name), load);

const sigOnSqlite = (shape: SigShape, load: Load): Contender =>
  closedLoop(async () => (await import("../queues/sig.js")).sig("sqlite", shape), load);

function against(name: string, engines: Engine[], subject: string, rows: Omit<Comparison, "subject">[]): Workload {
  const names = [subject, ...rows.flatMap((row) => row.against)];
  const contenders = Object.fromEntries(names.map((one) => [one, queue(one)]));
  return { name, engines, contenders, comparisons: rows.map((row) => ({ subject, ...row })) };
}

const onNode24 = Number.parseInt(process.versions.node, 10) >= 24;

const note = "x".repeat(10_000);
const large: Load = {
  signal: (number) => createSignal({ type: TYPE, source: SOURCE, data: { ...order(number), note } }),
};
const typed = (typeOf: (number: number) => string): Load => ({
  signal: (number) => createSignal({ type: typeOf(number), source: SOURCE, data: order(number) }),
});
const keyed = (keys: number): Load => ({
  signal: (number) =>
    createSignal({ type: TYPE, source: SOURCE, partitionkey: `c${number % keys}`, data: order(number) }),
});
const oneInAThousand: Load = {
  ...typed((number) => (number % 1000 === 0 ? TYPE : "page.viewed")),
  reaches: (number) => (number % 1000 === 0 ? 1 : 0),
};

const shapes: Readonly<Record<string, Contender>> = {
  "1,000 types": sigOnSqlite(
    {},
    typed((number) => `order.kind${number % 1000}`),
  ),
  "one in 1,000 matches": sigOnSqlite({}, oneInAThousand),
  "ordered, 1,000 keys": sigOnSqlite({ ordered: true }, keyed(1000)),
  "ordered, 10 keys": sigOnSqlite({ ordered: true }, keyed(10)),
  async "with a Zod catalog"(addresses) {
    const [{ createCatalog }, { definePlaced }] = await Promise.all([
      import("@sig/schema"),
      import("../definition.js"),
    ]);
    const Placed = definePlaced();
    return sigOnSqlite(
      { catalog: createCatalog([Placed]) },
      { signal: (number) => Placed.create({ data: order(number) }) },
    )(addresses);
  },
};

export const throughputWorkloads: readonly Workload[] = [
  against("throughput-sqlite", ["sqlite", "redis"], "Sig on SQLite", [
    { against: ["BullMQ"], atLeast: onNode24 ? 7.5 : 6 },
    { against: ["BullMQ, batched"] },
    { against: ["plainjob"] },
    { against: ["plainjob, batched"] },
    { against: ["SQLite loop"], atLeast: onNode24 ? 0.9 : 0.7 },
  ]),
  against("throughput-postgres", ["postgres"], "Sig on PostgreSQL", [
    { against: ["pg-boss", "graphile-worker"], atLeast: 10 },
    { against: ["pg-boss, batched", "graphile-worker, batched"], atLeast: 1.5 },
    { against: ["BullMQ on PostgreSQL"] },
    { against: ["BullMQ on PostgreSQL, batched"] },
    { against: ["PostgreSQL loop"], atLeast: 0.85 },
  ]),
  against("throughput-nats", ["nats"], "Sig on JetStream", [{ against: ["JetStream client"], atLeast: 0.8 }]),
  {
    name: "one-producer",
    engines: ["sqlite"],
    contenders: {
      "Sig on SQLite": queue("Sig on SQLite", { producers: 1 }),
      "SQLite loop": queue("SQLite loop", { producers: 1 }),
    },
    comparisons: [{ subject: "Sig on SQLite", against: ["SQLite loop"], atLeast: 0.7 }],
  },
  {
    name: "fan-out",
    engines: ["sqlite"],
    contenders: {
      "10 subscriptions": sigOnSqlite({ subscriptions: 10 }, { reaches: () => 10, countsDeliveries: true }),
      "1 subscription": queue("Sig on SQLite"),
    },
    comparisons: [{ subject: "10 subscriptions", against: ["1 subscription"], atLeast: 3 }],
  },
  {
    name: "shapes",
    engines: ["sqlite"],
    contenders: {
      "10 KB payloads": queue("Sig on SQLite", large),
      "loop, 10 KB": queue("SQLite loop", large),
      "as it is": queue("Sig on SQLite"),
      ...shapes,
    },
    comparisons: [
      { subject: "10 KB payloads", against: ["loop, 10 KB"] },
      ...Object.keys(shapes).map((subject) => ({ subject, against: ["as it is"] })),
    ],
  },
];
