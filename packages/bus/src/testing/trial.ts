import { deepStrictEqual } from "node:assert/strict";
import { type Codec, SigError } from "@sig/core";
import type { Bus } from "../bus.js";
import { createBus } from "../create-bus.js";
import type { Retention } from "../store/log.js";
import type { Store, StoreCapabilities, StoreConnection } from "../store/store.js";

/** How the conformance tests get at a store. */
export interface StoreUnderTest {
  /** Makes a new, empty store for one test. Cleaning up after it is the caller's job. */
  readonly createStore: (options: { readonly codec?: Codec; readonly retention?: Retention }) => Store | Promise<Store>;
  /** False for a store that takes no `codec` and no `retention`. Those tests are then left out. */
  readonly durable?: boolean | undefined;
}

export type Cases = Readonly<Record<string, (trial: Trial) => Promise<void>>>;

/** A bus whose subscriptions can be cut off from the store, which to the store is a crash. */
export interface FragileBus {
  readonly bus: Bus;
  cut(): void;
  mend(): void;
}

/** One test's store, and the buses that stand in for processes on it. */
export class Trial {
  /** What the buses have reported. A test that expects any takes them out. */
  readonly errors: SigError[] = [];
  readonly #subject: StoreUnderTest;
  readonly #buses: Bus[] = [];
  readonly #connections: StoreConnection[] = [];
  #store: Store | undefined;

  private constructor(subject: StoreUnderTest) {
    this.#subject = subject;
  }

  static async run(subject: StoreUnderTest, body: (trial: Trial) => Promise<void>): Promise<void> {
    const trial = new Trial(subject);
    try {
      await body(trial);
      deepStrictEqual(trial.errors, []);
    } finally {
      await Promise.all(trial.#buses.map((bus) => bus.close({ timeout: 0 })));
      await Promise.all(trial.#connections.map((connection) => connection.close()));
    }
  }

  get capabilities(): StoreCapabilities {
    return (this.#store as Store).capabilities;
  }

  /** Whether the store's connections have these optional methods. */
  async offers(...methods: readonly ("setPaused" | "seek")[]): Promise<boolean> {
    const connection = await this.connection();
    return methods.every((method) => connection[method] !== undefined);
  }

  /** The first call makes the store, with these options. */
  async bus(options: Parameters<StoreUnderTest["createStore"]>[0] = {}): Promise<Bus> {
    this.#store ??= await this.#subject.createStore(options);
    const bus = this.#open(this.#store);
    bus.events.on("error", (error) => {
      // On a busy machine a short lease may run out in earnest. The tests of leases allow for it.
      if (error.code !== "lease_lost") this.errors.push(error);
    });
    return bus;
  }

  /** A connection with no bus. */
  async connection(): Promise<StoreConnection> {
    this.#store ??= await this.#subject.createStore({});
    const connection = this.#store.connect();
    this.#connections.push(connection);
    return connection;
  }

  async fragileBus(): Promise<FragileBus> {
    this.#store ??= await this.#subject.createStore({});
    const store = this.#store;
    let cut = false;
    const bus = this.#open({
      name: store.name,
      capabilities: store.capabilities,
      connect: () => {
        const connection = store.connect();
        const consume = connection.consume.bind(connection);
        connection.consume = async (options) => {
          const consumer = await consume(options);
          return {
            exchange: (request) =>
              cut ? Promise.reject(new SigError("store_failed", "cut")) : consumer.exchange(request),
            close: () => consumer.close(),
          };
        };
        return connection;
      },
    });
    bus.events.on("error", () => {});
    return {
      bus,
      cut: () => {
        cut = true;
      },
      mend: () => {
        cut = false;
      },
    };
  }

  #open(store: Store): Bus {
    const bus = createBus({ store });
    this.#buses.push(bus);
    return bus;
  }
}
