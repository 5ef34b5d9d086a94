import { createSecureContext, type SecureContextOptions } from "node:tls";
import { checkArgument, invalidOption, messageOf, rule, show } from "@sig/core/internal";
import { publicLookup } from "../webhook/guard.js";
import { Connection } from "./connection.js";
import { type Connector, connectorOf } from "./connector.js";
import { OriginPool } from "./origin-pool.js";
import { POOL_RULES, type PoolOptions } from "./pool-options.js";
import { hrefOf } from "./url.js";

/** Past this many origins, the oldest idle one is closed early, so that a wide fan-out does not use up the sockets. */
const MAX_ORIGINS = 512;

/** Which connections a request may use. */
export interface Lane {
  readonly pool: string;
  readonly origin: string;
  /** Whether only public addresses will do. Such requests never share a connection with the others. */
  readonly guarded: boolean;
  /** All three in one string. */
  readonly key: string;
}

interface NamedPool {
  readonly options: PoolOptions;
  readonly open: Connector;
  readonly guarded: Connector;
}

/** A dispatcher's HTTP connections. An origin is forgotten when its last connection closes. */
export class Pools {
  /** By lane: whether the request that is being sent again there, after its connection proved stale, gets an answer. */
  readonly trials: Map<string, Promise<boolean>> = new Map();
  readonly #named = new Map<string, NamedPool>();
  readonly #origins = new Map<string, OriginPool>();

  constructor(pools: Readonly<Record<string, PoolOptions>>) {
    for (const [name, options] of Object.entries<PoolOptions>({ default: {}, ...pools })) {
      checkArgument("createDispatcher", `pools.${name}`, options, rule.options(POOL_RULES));
      const way = {
        tls: secureContextOf(name, options),
        proxy: options.proxy ? new URL(hrefOf(options.proxy)) : undefined,
      };
      this.#named.set(name, {
        options,
        open: connectorOf(way),
        guarded: connectorOf({ ...way, lookup: publicLookup }),
      });
    }
  }

  /** Throws unless there is a pool of this name. */
  check(call: string, name: string | undefined): void {
    if (name === undefined || this.#named.has(name)) return;
    const known = [...this.#named.keys()].map(show).join(", ");
    const message = `the target's pool ${show(name)} is not among the dispatcher's pools, which are ${known}`;
    throw invalidOption(call, "pool", message);
  }

  optionsOf(lane: Lane): PoolOptions {
    return (this.#named.get(lane.pool) as NamedPool).options;
  }

  /** The pool of an origin. Take a connection from it at once, or it stays empty and is never forgotten. */
  of(lane: Lane): OriginPool {
    return this.#origins.get(lane.key) ?? this.#add(lane);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#origins.values()].map((pool) => pool.close()));
  }

  #add({ pool: name, origin, guarded, key }: Lane): OriginPool {
    for (const pool of this.#origins.values()) {
      if (this.#origins.size < MAX_ORIGINS) break;
      if (pool.idle) void pool.close();
    }
    const named = this.#named.get(name) as NamedPool;
    const { connections = 128, keepAliveTimeout = 4000 } = named.options;
    const connect = (): Connection => new Connection(origin, guarded ? named.guarded : named.open, keepAliveTimeout);
    const pool = new OriginPool(connections, connect, () => this.#origins.delete(key));
    this.#origins.set(key, pool);
    return pool;
  }
}

function secureContextOf(name: string, { tls }: PoolOptions): object {
  try {
    return tls ? { secureContext: createSecureContext(tls as SecureContextOptions) } : {};
  } catch (error) {
    const option = `pools.${name}.tls`;
    throw invalidOption("createDispatcher", option, `${option} cannot be used: ${messageOf(error)}`);
  }
}
