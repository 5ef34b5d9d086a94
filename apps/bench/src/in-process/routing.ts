import { createSignal, type Signal } from "@sig/core";
import { order, SOURCE } from "../order.js";
import type { Contender, Round, Workload } from "../workload.js";
import { type Emitter, emitters, mqemitterOf } from "./emitters.js";
import { CALLS, newTypes, patternsOf, typesOf } from "./patterns.js";
import { BATCH, timed } from "./timed.js";

let calls = 0;
const listener = () => (): void => {
  calls++;
};

function emitting(name: string, patterns: number, fresh: boolean): Contender {
  return async () => {
    const emit = await (emitters[name] as Emitter)(patterns, listener);
    const [payload, next] = [order(1), newTypes(patterns)];
    let types = typesOf(patterns);
    const batch = (): number => {
      calls = 0;
      for (const type of types) emit(type, payload);
      return calls;
    };
    const round = timed(batch, fresh ? 2 * BATCH : CALLS, () => {
      if (fresh) types = next();
    });
    return async () => ({ ...(await round()), memory: process.resourceUsage().maxRSS / 1024 });
  };
}

/** Every signal is new, since a bus would store the same one only once. Making them is not timed. */
function publishing(patterns: number, publish: (signal: Signal) => Promise<unknown>): Round {
  const types = typesOf(patterns);
  let signals: Signal[] = [];
  const batch = async (): Promise<number> => {
    calls = 0;
    for (const signal of signals) await publish(signal);
    return calls;
  };
  return timed(batch, CALLS, () => {
    signals = types.map((type, number) => createSignal({ type, source: SOURCE, data: order(number) }));
  });
}

const named = (names: readonly string[], patterns: number, fresh: boolean): Record<string, Contender> =>
  Object.fromEntries(names.map((name) => [name, emitting(name, patterns, fresh)]));

const SIZES = [
  ["1k", 1000],
  ["100k", 100_000],
] as const;

export const routingWorkloads: readonly Workload[] = [
  ...SIZES.map(([size, patterns]) => ({
    name: `match-${size}`,
    contenders: named(Object.keys(emitters), patterns, false),
    comparisons: [
      { subject: "Sig", against: ["eventemitter2", "qlobber", "mqemitter"], atLeast: 5 },
      { subject: "Sig", against: ["eventemitter3, expanded"] },
    ],
  })),
  ...SIZES.map(([size, patterns]) => ({
    name: `new-types-${size}`,
    contenders: named(["Sig", "qlobber"], patterns, true),
    comparisons: [
      { subject: "Sig", against: ["qlobber"], atLeast: 1 },
      { subject: "Sig", against: ["qlobber"], figure: "memory" as const },
    ],
  })),
  ...SIZES.map(([size, patterns]) => ({
    name: `listeners-${size}`,
    contenders: {
      async Sig(): Promise<Round> {
        const bus = (await import("@sig/bus")).createBus();
        for (const pattern of patternsOf(patterns)) bus.on(pattern, listener());
        return publishing(patterns, (signal) => bus.publish(signal));
      },
      async mqemitter(): Promise<Round> {
        const emitter = await mqemitterOf(patterns, listener);
        return publishing(
          patterns,
          (signal) => new Promise((resolve) => emitter.emit({ topic: signal.type, signal }, resolve)),
        );
      },
    },
    comparisons: [{ subject: "Sig", against: ["mqemitter"], atLeast: 1 }],
  })),
];
