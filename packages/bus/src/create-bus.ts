import { type Catalog, type Middleware, type PublishResult, SigError, type Signal } from "@sig/core";
import { checkOptions, middlewareRule, type Rules, rule } from "@sig/core/internal";
import { subscribeBatch } from "./batches/subscribe-batch.js";
import type { Bus, PublishOptions } from "./bus.js";
import { Interests } from "./definitions/interests.js";
import { type Partitions, partitionsRule } from "./listeners/lanes.js";
import { Listeners } from "./listeners/listeners.js";
import { memoryStore } from "./memory/store.js";
import { effectsOn } from "./publishing/bus-effects.js";
import { Publisher } from "./publishing/publisher.js";
import { replay } from "./replay/replay.js";
import { Requests } from "./requests/requests.js";
import { type CloseOptions, closed, closeTimeout, LAST_WORDS, settleWithin } from "./runtime/closing.js";
import { Conditions } from "./runtime/conditions.js";
import { Events } from "./runtime/events.js";
import { Idling } from "./runtime/idle.js";
import type { Runtime } from "./runtime/runtime.js";
import { Scheduler } from "./schedules/scheduler.js";
import type { Store } from "./store/store.js";
import { deadLettersOf } from "./subscription/dead-letters.js";
import { type BusStats, describe } from "./subscription/stats.js";
import { steeringOf } from "./subscription/steering.js";
import { Subscriptions } from "./subscription/subscriptions.js";
import { listOf, Outbox } from "./transactions/outbox.js";

/** The options of {@link createBus}. */
export interface BusOptions<Known extends Signal = Signal, Transaction = never> {
  /** Where signals and subscriptions are kept. By default, in memory. */
  readonly store?: Store<Transaction> | undefined;
  /** With one, `publish` refuses invalid data, and handlers get validated, upcast and typed signals. */
  readonly catalog?: Catalog<Known> | undefined;
  /** Refuses a pattern that matches nothing in the catalog, also in the compiler, and types what `publish` takes. */
  readonly strictTypes?: boolean | undefined;
  /** Wraps publishing and handling. The first is the outermost. */
  readonly middleware?: readonly Middleware[] | undefined;
  /** Limits the rate of the live listeners, by dropping. It does not touch persistent subscriptions. */
  readonly partitions?: Partitions | undefined;
}

const rules: Rules<BusOptions> = {
  store: rule.secret(rule.having(`a store, such as sqliteStore("signals.db")`, "connect")),
  catalog: rule.having("a catalog, as createCatalog makes", "validate", "parse"),
  strictTypes: rule.boolean,
  middleware: middlewareRule,
  partitions: partitionsRule,
};

const first = (results: readonly PublishResult[]): PublishResult => results[0] as PublishResult;
const all = (results: readonly PublishResult[]): PublishResult[] => [...results];

/** Makes a bus that takes only the patterns and the signals of its catalog. It connects to its store at first use. */
export function createBus<Known extends Signal, Transaction = never, Defined extends Signal = Signal>(
  options: BusOptions<Known, Transaction> & {
    readonly catalog: { readonly "~defined"?: Defined };
    readonly strictTypes: true;
  },
): Bus<Known, Transaction, string extends Defined["type"] ? Known : Defined>;
/** Makes a bus. It connects to its store at first use. */
export function createBus<Known extends Signal = Signal, Transaction = never>(
  options?: BusOptions<Known, Transaction>,
): Bus<Known, Transaction>;
export function createBus(options: BusOptions<Signal, unknown> = {}): Bus {
  checkOptions("createBus", options, rules);
  const interests = new Interests(options.catalog, options.strictTypes ?? false);
  const store = (options.store ?? memoryStore()) as Store<unknown>;
  const events = new Events();
  const connection = store.connect({ report: (error) => events.report(error) });
  const { catalog, middleware = [], partitions } = options;
  // A store may tell of its schedules at once, before there are any listeners or subscriptions to ask.
  let hasJoined = false;
  const joined = (): void => {
    hasJoined = true;
    timekeeper?.start();
  };
  const runtime: Runtime = {
    connection,
    capabilities: { ...store.capabilities },
    unsupported: (what) => new SigError("unsupported", `the ${store.name} store cannot ${what}`),
    catalog,
    interests,
    middleware,
    events,
    conditions: new Conditions(),
    joined,
  };
  // While it is closing, running handlers may still publish through their context.
  let state: "open" | "closing" | "closed" = "open";
  let finished: Promise<void> | undefined;

  const checkOpen = (): void => {
    if (state !== "open") throw closed("bus");
  };
  const idling = new Idling(runtime);
  const publisher = new Publisher(runtime, (position, signal) => listeners.stored(position, signal));
  const outbox = new Outbox(store.name, connection, publisher);
  const scheduler = new Scheduler(
    runtime,
    publisher,
    outbox,
    (): boolean => hasJoined && (listeners.any || subscriptions.open.size > 0),
  );
  const effects = effectsOn(publisher, outbox, scheduler, idling, () => state === "closed");
  const listeners = new Listeners(runtime, effects, partitions);
  const subscriptions = new Subscriptions(runtime, effects, checkOpen);
  const requests = new Requests(runtime, (signal) => publisher.publish([signal], first));
  const { timekeeper } = scheduler;
  const whileOpen = async <Answer>(call: () => Promise<Answer>): Promise<Answer> => {
    checkOpen();
    return call();
  };

  function publish(given: Signal | readonly Signal[], options?: PublishOptions): Promise<unknown> {
    try {
      checkOpen();
      // In `publish(type, data)`, as an emitter is called, the fault is not in the options.
      if (options !== undefined && typeof given !== "string") checkPublishOptions(store, options);
    } catch (error) {
      return Promise.reject(error);
    }
    if (!Array.isArray(given)) return publisher.publish([given as Signal], first);
    return given.length === 0 ? Promise.resolve([]) : publisher.publish(given, all);
  }

  async function close(options?: CloseOptions): Promise<void> {
    const timeout = closeTimeout(options);
    if (state === "open") state = "closing";
    idling.close();
    requests.close();
    await Promise.all([
      ...[...subscriptions.open.values()].map((subscription) => subscription.close({ timeout })),
      timekeeper?.close(),
      listeners.close(publisher.answered(), timeout),
    ]);
    state = "closed";
    finished ??= settleWithin(publisher.answered(), LAST_WORDS).then(() => connection.close());
    await finished;
  }

  const bus: Bus = {
    async ready(): Promise<void> {
      checkOpen();
      await connection.head();
    },
    publish: publish as Bus["publish"],
    async publishIn(transaction, signals): Promise<void> {
      checkOpen();
      await outbox.publishIn(transaction, listOf(signals));
    },
    publishInSync(database, signals): void {
      checkOpen();
      outbox.publishInSync(database, listOf(signals));
    },
    schedule: (signal, scheduleOptions) => whileOpen(() => scheduler.schedule(signal, scheduleOptions)),
    scheduleIn: (transaction, signal, scheduleOptions) =>
      whileOpen(() => scheduler.scheduleIn(transaction, signal, scheduleOptions)),
    repeat: (signal, repeatOptions) => whileOpen(() => scheduler.repeat(signal, repeatOptions)),
    schedules: {
      cancel: (name) => whileOpen(() => scheduler.cancel(name)),
      list: (query) => whileOpen(() => scheduler.list(query)),
    },
    on(pattern, handler, listenerOptions): () => void {
      checkOpen();
      return listeners.add(pattern, handler, listenerOptions);
    },
    subscribe: (pattern, handler, subscribeOptions) => subscriptions.add(pattern, handler, subscribeOptions),
    subscribeBatch: (pattern, handler, batchOptions) =>
      whileOpen(() => subscribeBatch(subscriptions, interests.of(pattern), handler, batchOptions)),
    request: ((signal, requestOptions) => whileOpen(() => requests.ask(signal, requestOptions))) as Bus["request"],
    replay: ((pattern, replayOptions) => replay(runtime, checkOpen, pattern, replayOptions)) as Bus["replay"],
    deadLetters: deadLettersOf(connection, checkOpen),
    async stats(): Promise<BusStats> {
      checkOpen();
      return describe(await connection.stats());
    },
    async idle(): Promise<void> {
      checkOpen();
      await idling.wait(publisher, listeners, subscriptions, timekeeper);
    },
    ...steeringOf(runtime, subscriptions, checkOpen),
    close,
    events: runtime.events.emitter,
    [Symbol.asyncDispose]: () => close(),
  };
  return bus;
}

function checkPublishOptions(store: Store<unknown>, options: PublishOptions): void {
  checkOptions("publish", options, { atomic: rule.boolean });
  if (!options.atomic || store.capabilities.atomic) return;
  throw new SigError(
    "unsupported",
    `the ${store.name} store cannot store a list all or nothing: leave out atomic, and after a failure publish the list again`,
  );
}
