import { join } from "node:path";
import { createBus, type Store, type SubscribeOptions } from "@sig/bus";
import type { Catalog } from "@sig/core";
import type { Addresses } from "../workload.js";
import type { OpenQueue, OrderSignal } from "./queue.js";

export type SigEngine = "sqlite" | "postgres" | "nats";

/** A store with its default settings. */
export async function openStore(engine: SigEngine, addresses: Addresses, name: string): Promise<Store> {
  if (engine === "sqlite") return (await import("@sig/store-sqlite")).sqliteStore(join(addresses.sqlite, `${name}.db`));
  if (engine === "nats") return (await import("@sig/store-nats")).natsStore(addresses.nats, { stream: name });
  return (await import("@sig/store-postgres")).postgresStore(addresses.postgres, { schema: name });
}

export interface SigShape extends Pick<SubscribeOptions, "ordered" | "perKey"> {
  readonly pattern?: string;
  readonly subscriptions?: number;
  /** Each subscription is for one recipient: `t0`, `t1` and so on. */
  readonly byRecipient?: boolean;
  readonly catalog?: Catalog;
}

export function sig(
  engine: SigEngine,
  { pattern = "order.*", subscriptions = 1, catalog, ordered, perKey, byRecipient }: SigShape = {},
): OpenQueue {
  return async (addresses, name, at) => {
    const bus = createBus({ store: await openStore(engine, addresses, name), catalog });
    await bus.stats();
    return {
      publish: at ? (signal) => bus.schedule(signal, { at }) : (signal) => bus.publish(signal),
      async consume(handle): Promise<void> {
        for (let index = 0; index < subscriptions; index++) {
          const options = { name: `s${index}`, ordered, perKey, recipient: byRecipient ? `t${index}` : undefined };
          await bus.subscribe(pattern, async (signal) => handle(signal as OrderSignal), options);
        }
      },
      close: () => bus.close(),
    };
  };
}
