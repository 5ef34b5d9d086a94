import { type ApiError, JetStreamApiError, type JetStreamManager, jetstreamManager } from "@nats-io/jetstream";
import {
  connect,
  createInbox,
  type Msg,
  type MsgHdrs,
  type NatsConnection,
  type Status,
  type Subscription,
} from "@nats-io/transport-node";
import type { SigError } from "@sig/core";
import { TransientMap } from "@sig/core/internal";
import type { Address } from "./address.js";
import { adviceFor } from "./advice.js";
import { API_ERROR, closedError, explain, isApiError, storeFailed } from "./failure.js";
import { patiently, TIMEOUT } from "./patience.js";
import { PullLimits } from "./pull.js";
import { Requests } from "./requests.js";
import { shut } from "./shut.js";

const ASK_AGAIN = 1500;
const MAX_REFUSALS = 100;

const OWN_CONNECTION = {
  name: "sig",
  timeout: TIMEOUT,
  maxReconnectAttempts: -1,
  reconnectTimeWait: 250,
  ignoreAuthErrorAbort: true,
  // The default of two minutes would leave a dead network unnoticed for six.
  pingInterval: TIMEOUT,
  // Otherwise the client builds a stack trace for every request, which costs more than the request.
  noAsyncTraces: true,
};

/** What JetStream answers to a message that it has stored. */
export interface Receipt {
  readonly seq: number;
  readonly duplicate?: boolean;
}

/**
 * A connection on which no call waits without bound and every failure is a `SigError`. The client drops what it has not
 * sent when it reconnects, and leaves the caller to time out, so calls fail here as soon as the connection does.
 */
export class Link {
  readonly client: NatsConnection;
  readonly pulls: PullLimits = new PullLimits();
  /** How many times the connection has been lost. */
  losses = 0;
  readonly #manager: JetStreamManager;
  readonly #requests: Requests;
  readonly #owned: boolean;
  readonly #where: string;
  readonly #statuses: AsyncIterable<Status>;
  readonly #pending = new TransientMap<(error: SigError) => void, true>();
  readonly #reconnected = new Set<() => void>();
  readonly #refusals = new Map<string, Error>();
  /** A limit that the server says this connection has passed. It does not say with what. */
  #exceeded: Error | undefined;
  #connected = true;
  #closed = false;

  static async open(server: Address | NatsConnection): Promise<Link> {
    const owned = "servers" in server;
    const where = owned ? server.servers.join(", ") : server.getServer() || "the application's server";
    try {
      const client = owned ? await connect({ ...OWN_CONNECTION, ...server, servers: [...server.servers] }) : server;
      return new Link(client, await jetstreamManager(client, { checkAPI: false, timeout: TIMEOUT }), owned, where);
    } catch (error) {
      if (!(error instanceof Error) || error.name !== "TimeoutError") throw explain(error, where);
      // The client does not pass on why a server turns a connection away, and waits instead.
      throw storeFailed(`NATS at ${where} did not answer in time, or has reached its max_connections`, true, error);
    }
  }

  private constructor(client: NatsConnection, manager: JetStreamManager, owned: boolean, where: string) {
    this.client = client;
    this.#manager = manager;
    this.#requests = new Requests(client, this.inbox(), TIMEOUT);
    this.#owned = owned;
    this.#where = where;
    this.#statuses = client.status();
    void this.#follow();
  }

  /** The largest message that the server takes, headers included. An account's own limit is told after the login. */
  get maxPayload(): number {
    return this.client.info?.max_payload ?? 1024 * 1024;
  }

  get clustered(): boolean {
    return Boolean(this.client.info?.cluster);
  }

  /** Calls JetStream's API. */
  api<Value>(call: (manager: JetStreamManager) => Promise<Value>): Promise<Value> {
    return this.guard(() => call(this.#manager));
  }

  /**
   * Calls JetStream's API with something that is harmless to repeat. A cluster drops a request without a word while a
   * stream is between leaders, so there it is sent again until one is answered.
   */
  query<Value>(call: (manager: JetStreamManager) => Promise<Value>, interval: number = ASK_AGAIN): Promise<Value> {
    if (!this.clustered) return this.api(call);
    const ask = (): Promise<Value> =>
      patiently(
        () => this.api(call),
        (error) => timer !== undefined && isApiError(error, API_ERROR.clusterUnavailable),
      );
    let timer: NodeJS.Timeout | undefined;
    const answer = new Promise<Value>((resolve, reject) => {
      ask().then(resolve, reject);
      timer = setInterval(() => ask().then(resolve, reject), interval);
    });
    return answer.finally(() => {
      clearInterval(timer);
      timer = undefined;
    });
  }

  /** Requests go out in the order in which they are made. */
  request(subject: string, data: Uint8Array | string, headers?: MsgHdrs): Promise<Msg> {
    if (!this.#connected || this.#closed) return this.guard(() => this.request(subject, data, headers));
    return new Promise((resolve, fail) => {
      this.#requests.send(subject, data, headers, { resolve, reject: (error) => fail(explain(error, this.#where)) });
    });
  }

  /** A request that JetStream answers with JSON, which may be an error. */
  ask<Answer>(subject: string, data: Uint8Array | string, headers?: MsgHdrs): Promise<Answer> {
    return this.request(subject, data, headers).then((message) => {
      const answer = message.json<Answer & { error?: ApiError }>();
      if (answer.error) throw explain(new JetStreamApiError(answer.error), this.#where);
      return answer;
    });
  }

  /** Sends with no confirmation. The server reports a missing permission or a limit later, so a later send throws it. */
  send(subject: string, data?: string, reply?: string): void {
    try {
      const refusal = this.#refusals.get(subject) ?? (reply === undefined ? undefined : this.#exceeded);
      if (refusal) {
        if (!this.#refusals.delete(subject)) this.#exceeded = undefined;
        throw refusal;
      }
      this.client.publish(subject, data, reply === undefined ? undefined : { reply });
    } catch (error) {
      throw explain(error, this.#where);
    }
  }

  /** Runs `call` once there is a connection, and fails if that is lost first. Calls start in the order they are made. */
  guard<Value>(call: () => Promise<Value>): Promise<Value> {
    if (this.#closed) return Promise.reject(closedError());
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const fail = (error: unknown): void => {
        clearTimeout(timer);
        this.#pending.delete(fail);
        if (timer) this.#reconnected.delete(start);
        reject(explain(error, this.#where));
      };
      const start = (): void => {
        clearTimeout(timer);
        if (timer) this.#reconnected.delete(start);
        try {
          call().then((value) => {
            this.#pending.delete(fail);
            resolve(value);
          }, fail);
        } catch (error) {
          fail(error);
        }
      };
      this.#pending.set(fail, true);
      if (this.#connected) return start();
      timer = setTimeout(() => fail(this.#lost()), TIMEOUT);
      this.#reconnected.add(start);
    });
  }

  /** The listener gets no message if the server refuses the subscription. */
  subscribe(subject: string, listener: (message?: Msg) => void): Subscription {
    try {
      return this.client.subscribe(subject, { callback: (error, message) => listener(error ? undefined : message) });
    } catch (error) {
      throw explain(error, this.#where);
    }
  }

  /** A new subject to be answered on. The application's user may be allowed only those under its own prefix. */
  inbox(): string {
    return createInbox((this.client as { options?: { inboxPrefix?: string } }).options?.inboxPrefix);
  }

  /** Returns the remover. */
  onReconnect(listener: () => void): () => void {
    this.#reconnected.add(listener);
    return () => this.#reconnected.delete(listener);
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const fail of this.#pending.keys()) fail(closedError());
    this.#requests.close(closedError());
    // The iterator has this method, though its type does not. Nothing else ends it on a connection that stays open.
    (this.#statuses as { stop?: () => void }).stop?.();
    if (this.#owned) await shut(this.client);
  }

  #lost(): SigError {
    return storeFailed(`the connection to NATS at ${this.#where} was lost`);
  }

  async #follow(): Promise<void> {
    for await (const status of this.#statuses) {
      if (status.type === "disconnect") {
        this.#connected = false;
        this.losses++;
        this.pulls.connectionLost();
        for (const fail of this.#pending.keys()) fail(this.#lost());
        this.#requests.fail(this.#lost());
      } else if (status.type === "reconnect" || status.type === "close") {
        // On a closed connection, calls go ahead and the client says why they fail.
        this.#connected = true;
        for (const listener of this.#reconnected) listener();
      } else if (status.type === "error" && adviceFor(status.error.message)) {
        this.#exceeded = status.error;
        for (const fail of this.#pending.keys()) fail(explain(status.error, this.#where));
        this.#requests.fail(status.error);
      } else if (status.type === "error" && "subject" in status.error) {
        const refused = String(status.error.subject);
        this.#requests.fail(status.error, ({ subject }) => subject === refused);
        if (this.#refusals.size < MAX_REFUSALS) this.#refusals.set(refused, status.error);
      }
    }
  }
}
