import type { NatsConnection } from "@nats-io/transport-node";
import { LEDGER_CAPABILITIES, storeRules } from "@sig/bus/internal";
import type { Retention, Store } from "@sig/bus/store";
import type { Codec } from "@sig/core";
import { checkArgument, checkOptions, type Rules, rule } from "@sig/core/internal";
import { createSerde } from "@sig/serde";
import { Connection } from "./connection.js";
import { layoutOf } from "./layout.js";
import { parseAddress } from "./server/address.js";

/** What {@link natsStore} takes. */
export interface NatsStoreOptions {
  /** Names the store, and so its streams and subjects. By default `sig`. */
  readonly stream?: string | undefined;
  /** How many servers of a cluster keep a copy, from 1 to 5. By default 1. A store that has fewer is refused. */
  readonly replicas?: number | undefined;
  /**
   * For how many milliseconds the same `source` and `id` is known as a duplicate. A new store has two minutes. Given,
   * it changes an existing one. The server keeps every id of the window in memory.
   */
  readonly duplicateWindow?: number | undefined;
  /**
   * The most bytes that the store may take on each server, for an account that requires a limit. Seven tenths are for
   * the log, which refuses publishes when it is full. An existing store's limit is raised to it, and never lowered.
   */
  readonly maxBytes?: number | undefined;
  /** How signals are stored. By default as CloudEvents JSON. */
  readonly codec?: Codec | undefined;
  /** By default, everything is kept. */
  readonly retention?: Retention | undefined;
  /** With `false`, a server that has no such store is refused, and nothing is created. By default true. */
  readonly create?: boolean | undefined;
}

const RULES: Rules<NatsStoreOptions> = {
  ...storeRules,
  stream: {
    expected: `up to 64 letters, digits, "-" or "_"`,
    test: (value) => typeof value === "string" && /^[\w-]{1,64}$/.test(value),
  },
  replicas: rule.integer(1, 5),
  duplicateWindow: rule.duration(100),
  maxBytes: rule.integer(1_000_000),
  create: rule.boolean,
};

const SERVER = rule.secret(
  rule.either({ ...rule.text, expected: "a nats:// URL" }, rule.having("a NATS connection", "request", "status")),
);

/**
 * A store on NATS JetStream, which any number of machines can share. It sets itself up on first use.
 *
 * @param server A URL such as `nats://user:password@host:4222`, several with commas between them, or the application's
 * own connection, which Sig never closes.
 */
export function natsStore(server: string | NatsConnection, options: NatsStoreOptions = {}): Store {
  checkArgument("natsStore", "the server", server, SERVER);
  checkOptions("natsStore", options, RULES);
  const { stream = "sig", codec, create = true, replicas, duplicateWindow, maxBytes, retention } = options;
  const json = createSerde();
  const settings = {
    server: typeof server === "string" ? parseAddress(server) : server,
    layout: layoutOf(stream),
    codecs: codec === undefined ? ([json] as const) : ([codec, json] as const),
    create,
    replicas,
    duplicateWindow,
    maxBytes,
    retention,
  };
  return {
    name: "nats",
    // Only an ordered subscription is kept in a ledger. The rest of this, durable consumers can be made to give.
    capabilities: { ...LEDGER_CAPABILITIES, atomic: false, exactLag: false, limits: "ordered" },
    connect: (connectOptions) => new Connection(settings, connectOptions),
  };
}
