import { createSignal, type Signal } from "@sig/core";
import { type Order, order, SOURCE, TYPE } from "../order.js";
import type { Contender, Round, Workload } from "../workload.js";
import { BATCH, timedEach } from "./timed.js";

interface RichOrder extends Order {
  readonly placedAt: Date;
  readonly cents: bigint;
  readonly tags: Map<string, string>;
}

type Trip<Event> = (event: Event) => { readonly data?: unknown };

/** Plain copies, as any of the contenders could have made them. */
function events(data: (number: number) => Order): Signal[] {
  return Array.from({ length: BATCH }, (_, number) => ({
    ...createSignal({ type: TYPE, source: SOURCE, data: data(number) }),
  }));
}

function plain<Event>(adopt: (signal: Signal) => Event, trip: Trip<Event>): Round {
  const adopted = events(order).map(adopt);
  return timedEach((number) => (trip(adopted[number] as Event).data as Order).total);
}

function rich(cents: bigint, adopt: (signal: Signal) => Signal, trip: Trip<Signal>): Round {
  const data = (number: number): RichOrder => {
    return {
      ...order(number),
      placedAt: new Date(1.8e12 + number),
      cents,
      tags: new Map([
        ["gift", "yes"],
        ["via", "web"],
      ]),
    };
  };
  const adopted = events(data).map(adopt);
  return timedEach((number) => {
    const back = trip(adopted[number] as Signal).data as RichOrder;
    return back.cents === cents && back.tags.get("via") === "web" ? back.placedAt.getTime() - 1.8e12 : undefined;
  });
}

const asItIs = (signal: Signal): Signal => signal;

async function sig(): Promise<[adopt: (signal: Signal) => Signal, trip: Trip<Signal>]> {
  const [{ parseSignal }, { serialize, deserialize }] = await Promise.all([import("@sig/core"), import("@sig/serde")]);
  return [parseSignal, (signal) => deserialize(serialize(signal))];
}

function richContenders(cents: bigint): Record<string, Contender> {
  return {
    Sig: async () => rich(cents, ...(await sig())),
    async superjson(): Promise<Round> {
      const { parse, stringify } = await import("superjson");
      return rich(cents, asItIs, (signal) => parse<Signal>(stringify(signal)));
    },
    async devalue(): Promise<Round> {
      const { parse, stringify } = await import("devalue");
      return rich(cents, asItIs, (signal) => parse(stringify(signal)) as Signal);
    },
  };
}

export const roundTripWorkloads: readonly Workload[] = [
  {
    name: "json",
    contenders: {
      Sig: async () => plain(...(await sig())),
      "bare JSON": async () => plain(asItIs, (signal) => JSON.parse(JSON.stringify(signal)) as Signal),
      async "cloudevents, structured mode"(): Promise<Round> {
        const { CloudEvent, HTTP } = await import("cloudevents");
        return plain(
          (signal) => new CloudEvent(signal),
          (event) => {
            const back = HTTP.toEvent(HTTP.structured(event)) as InstanceType<typeof CloudEvent>;
            return back.validate() ? back : {};
          },
        );
      },
      async "cloudevents, constructor"(): Promise<Round> {
        const { CloudEvent } = await import("cloudevents");
        return plain(
          (signal) => new CloudEvent(signal),
          (event) => new CloudEvent(JSON.parse(event.toString())),
        );
      },
    },
    comparisons: [
      { subject: "Sig", against: ["cloudevents, structured mode"], atLeast: 4 },
      { subject: "Sig", against: ["cloudevents, constructor"] },
      { subject: "Sig", against: ["bare JSON"], atLeast: 0.55 },
    ],
  },
  {
    name: "rich-json",
    contenders: richContenders(1999n),
    comparisons: [{ subject: "Sig", against: ["superjson", "devalue"], atLeast: 1.5 }],
  },
  {
    name: "rich-json-beyond-2^53",
    contenders: richContenders(9_007_199_254_740_993n),
    comparisons: [{ subject: "Sig", against: ["superjson", "devalue"] }],
  },
];
