import { pathToFileURL } from "node:url";
import type { Consumer, Store } from "@sig/bus/store";

/** How each process of a scenario comes by the same store. */
export interface StoreSource {
  /** The path of a module whose default export takes `storeArgument` and returns a store, or a promise of one. */
  readonly storeModule: string;
  /** Names a store that is empty, such as a file or a URL. */
  readonly storeArgument: string;
}

export async function loadStore({ storeModule, storeArgument }: StoreSource): Promise<Store<unknown>> {
  const loaded = (await import(pathToFileURL(storeModule).href)) as {
    default: (argument: string) => Store<unknown> | Promise<Store<unknown>>;
  };
  return loaded.default(storeArgument);
}

/** The same store, with each of its consumers wrapped. */
export function observing(store: Store<unknown>, observe: (consumer: Consumer) => Consumer): Store<unknown> {
  return {
    ...store,
    connect: (...given) => {
      const connection = store.connect(...given);
      const consume = connection.consume.bind(connection);
      connection.consume = async (options) => observe(await consume(options));
      return connection;
    },
  };
}
