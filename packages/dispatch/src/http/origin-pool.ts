import type { Call } from "../call.js";
import { Failure } from "../failure.js";
import type { Connection } from "./connection.js";

type Serve = (connection: Connection) => void;

/**
 * The connections to one origin. It stands in for undici's `Pool`, from whose queue a request cannot be withdrawn: behind
 * a receiver that hangs, requests that had timed out would pile up there.
 */
export class OriginPool {
  readonly #limit: number;
  readonly #connect: () => Connection;
  readonly #onEmpty: () => void;
  readonly #all = new Set<Connection>();
  /** A stack, so that under light load most connections go unused, and close. */
  readonly #free: Connection[] = [];
  /** A line for each path. They take turns, so that the backlog of one URL does not keep the others from the origin. */
  readonly #lines = new Map<string, Set<Serve>>();

  constructor(limit: number, connect: () => Connection, onEmpty: () => void) {
    this.#limit = limit;
    this.#connect = connect;
    this.#onEmpty = onEmpty;
  }

  get idle(): boolean {
    return this.#free.length === this.#all.size;
  }

  /** A connection for one request, unless all are taken. Hand it back with `release` or `discard`. */
  take(): Connection | undefined {
    return this.#free.pop() ?? (this.#all.size < this.#limit ? this.#open() : undefined);
  }

  /** Waits in line for a connection. */
  wait(call: Call, path: string, timeout: number | undefined): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const line = this.#lines.get(path) ?? new Set();
      const leave = (): void => {
        clearTimeout(timer);
        if (line.delete(serve) && line.size === 0) this.#lines.delete(path);
      };
      const serve = (connection: Connection): void => {
        leave();
        resolve(connection);
      };
      const giveUp = (error: Failure): void => {
        leave();
        reject(error);
      };
      const timer = timeout && setTimeout(() => giveUp(poolTimeout(timeout, this.#limit)), timeout);
      call.onStop = giveUp;
      this.#lines.set(path, line.add(serve));
    });
  }

  release(connection: Connection): void {
    if (!this.#all.has(connection)) return;
    const serve = this.#next();
    if (serve) serve(connection);
    else {
      connection.freedAt = performance.now();
      this.#free.push(connection);
    }
  }

  discard(connection: Connection): void {
    if (!this.#all.delete(connection)) return;
    void connection.destroy();
    const serve = this.#next();
    if (serve) serve(this.#open());
    else if (this.#all.size === 0) this.#onEmpty();
  }

  /** Closes the connections that have been unused since before `moment`, by `performance.now()`. */
  discardIdle(moment: number): void {
    while (this.#free[0] !== undefined && this.#free[0].freedAt < moment)
      this.discard(this.#free.shift() as Connection);
  }

  /** Ends every connection. No call may be waiting. */
  async close(): Promise<void> {
    const all = [...this.#all];
    this.#all.clear();
    this.#onEmpty();
    await Promise.all(all.map((connection) => connection.destroy()));
  }

  #next(): Serve | undefined {
    for (const [path, line] of this.#lines) {
      if (this.#lines.size > 1 && this.#lines.delete(path)) this.#lines.set(path, line);
      const [serve] = line;
      return serve;
    }
    return undefined;
  }

  #open(): Connection {
    const connection = this.#connect();
    this.#all.add(connection);
    connection.client.on("disconnect", () => {
      // One that is in use connects again by itself, or fails its request.
      const index = this.#free.indexOf(connection);
      if (index === -1) return;
      this.#free.splice(index, 1);
      this.discard(connection);
    });
    return connection;
  }
}

function poolTimeout(timeout: number, limit: number): Failure {
  const message = `no connection came free within ${timeout} ms: raise the pool's connections (${limit}), or send less`;
  return new Failure("timeout", "pool_timeout", message, { details: { timeout } });
}
