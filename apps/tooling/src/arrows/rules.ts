/** Who may import what. */
export interface Rules {
  /** For each public package, all that it may depend on at run time. */
  readonly arrows: Readonly<Record<string, readonly string[]>>;
  /** The entry points that run in browsers, and so reach none of Node's modules. */
  readonly portable: readonly string[];
  /** The entry point of each back end, with the libraries that no other entry point may reach. */
  readonly backEnds: Readonly<Record<string, readonly string[]>>;
}

const ON_THE_BUS = ["@sig/core", "@sig/bus", "@sig/serde"];
const STORES = ["@sig/store-sqlite", "@sig/store-postgres", "@sig/store-nats"];
const AJV = ["ajv", "ajv-draft-04", "ajv-formats"];
const ZOD = ["zod", "zod-to-json-schema"];

/** Sig's architecture. A change here is a change of design. */
export const RULES: Rules = {
  arrows: {
    "@sig/core": [],
    "@sig/schema": ["@sig/core", ...AJV, ...ZOD],
    "@sig/serde": ["@sig/core", "msgpackr"],
    "@sig/bus": ["@sig/core", "@noble/hashes", "croner", "eventemitter3"],
    "@sig/dispatch": ["@sig/core", "@sig/serde", "eventemitter3", "opossum", "p-queue", "undici"],
    "@sig/store-sqlite": [...ON_THE_BUS, "better-sqlite3"],
    "@sig/store-postgres": [...ON_THE_BUS, "pg"],
    "@sig/store-nats": [...ON_THE_BUS, "@nats-io/jetstream", "@nats-io/transport-node"],
    "@sig/webhooks": [...ON_THE_BUS, "@sig/dispatch", "eventemitter3"],
    "@sig/otel": ["@sig/core", "@opentelemetry/api"],
    "@sig/inspector": ON_THE_BUS,
    "@sig/cli": [...ON_THE_BUS, ...STORES, "@sig/inspector", "@sig/schema", "commander", "picocolors"],
  },
  portable: ["@sig/core", "@sig/schema", "@sig/bus"],
  backEnds: {
    "@sig/schema/zod": ZOD,
    "@sig/schema/json-schema": AJV,
    "@sig/serde/msgpack": ["msgpackr"],
  },
};
