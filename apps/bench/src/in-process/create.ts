import { type Order, order, SOURCE, TYPE } from "../order.js";
import type { Round, Workload } from "../workload.js";
import { BATCH, timedEach } from "./timed.js";

interface Created {
  readonly id: string;
  readonly time?: string | undefined;
  readonly data?: Order | undefined;
}

/** What is created is kept, so that the compiler cannot leave it unmade. */
function creating(create: (data: Order) => Created): Round {
  const orders = Array.from({ length: BATCH }, (_, number) => order(number));
  const kept: Created[] = [];
  return timedEach((number) => {
    const created = create(orders[number] as Order);
    kept[number] = created;
    return created.id.length === 36 && created.time !== undefined ? created.data?.total : undefined;
  });
}

export const createWorkloads: readonly Workload[] = [
  {
    name: "create",
    contenders: {
      async Sig(): Promise<Round> {
        const { createSignal } = await import("@sig/core");
        return creating((data) => createSignal({ type: TYPE, source: SOURCE, data }));
      },
      async cloudevents(): Promise<Round> {
        const { CloudEvent } = await import("cloudevents");
        return creating(
          (data) => new CloudEvent({ type: TYPE, source: SOURCE, datacontenttype: "application/json", data }),
        );
      },
    },
    comparisons: [{ subject: "Sig", against: ["cloudevents"], atLeast: 10 }],
  },
  {
    name: "create-typed",
    contenders: {
      async "create on Zod"(): Promise<Round> {
        const Placed = (await import("../definition.js")).definePlaced();
        return creating((data) => Placed.create({ data }));
      },
      async "Zod, then createSignal"(): Promise<Round> {
        const [{ createSignal }, { zodOrder }] = await Promise.all([import("@sig/core"), import("../definition.js")]);
        return creating((data) => createSignal({ type: TYPE, source: SOURCE, data: zodOrder.parse(data) }));
      },
    },
    comparisons: [{ subject: "create on Zod", against: ["Zod, then createSignal"], atLeast: 0.8 }],
  },
];
