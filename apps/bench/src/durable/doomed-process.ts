import { createBus } from "@sig/bus";
import { serve } from "../harness/child.js";
import { openStore, type SigEngine } from "../queues/sig.js";
import type { Addresses } from "../workload.js";

export interface Doomed {
  readonly engine: SigEngine;
  readonly addresses: Addresses;
  readonly name: string;
  readonly lease: number;
  readonly count: number;
}

// Answers once it is running so many handlers, and is then killed.
serve<Doomed, object>(async ({ engine, addresses, name, lease, count }) => async () => {
  const bus = createBus({ store: await openStore(engine, addresses, name) });
  let started = 0;
  return new Promise((resolve) => {
    const handler = (): Promise<never> => new Promise(() => ++started === count && resolve({ pid: process.pid }));
    void bus.subscribe("order.*", handler, { name: "s", lease });
  });
});
