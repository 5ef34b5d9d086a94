import type { Socket } from "node:net";
import type { Connector } from "./connector.js";
import { readBeforeFailing } from "./early-answer.js";
import { InterimAnswers } from "./interim-answers.js";
import { Client } from "./undici.js";

/** A connection this old is closed after its next request, so that a busy one follows its name to a new address. */
const MAX_AGE = 30_000;

/** One undici client, which is one socket at a time. Its moments are by `performance.now()`. */
export class Connection {
  readonly client: Client;
  /** When its latest request began, and when it was last put back unused. */
  sentAt = 0;
  freedAt = 0;
  #cancel: (() => void) | undefined;
  #answers: InterimAnswers | undefined;
  #connectedAt = Number.POSITIVE_INFINITY;
  #requests = 0;

  constructor(origin: string, connector: Connector, keepAliveTimeout: number) {
    this.client = new Client(origin, {
      connect: (options, callback) => {
        this.#requests = 0;
        this.#cancel = connector(options, (...result) => {
          if (result[0] === null) this.#adopt(result[1]);
          callback(...result);
        });
      },
      keepAliveTimeout,
      keepAliveMaxTimeout: keepAliveTimeout,
      // Its own timers are exact only to a second, and start again with every byte.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
  }

  /** Whether the next request is to be its socket's last. Ask once for each request. */
  retire(): boolean {
    if (performance.now() - this.#connectedAt <= MAX_AGE) return false;
    this.#connectedAt = Number.POSITIVE_INFINITY;
    return true;
  }

  /** Whether it was kept alive for the latest request, and has been silent since. */
  get maybeStale(): boolean {
    return this.#requests > 1 && this.#answers?.silent === true;
  }

  /** A request is about to be written. */
  beginRequest(): void {
    this.#requests++;
    this.sentAt = performance.now();
    this.#answers?.expect();
  }

  /** Ends it in any state. The client alone would leave a socket that is still connecting. */
  async destroy(): Promise<void> {
    const destroyed = this.client.destroy();
    this.#cancel?.();
    await destroyed;
  }

  #adopt(socket: Socket): void {
    this.#connectedAt = performance.now();
    const answers = new InterimAnswers();
    this.#answers = answers;
    const read = socket.read.bind(socket);
    socket.read = (size) => {
      const chunk: Uint8Array | null = read(size);
      if (chunk) answers.mend(chunk);
      return chunk;
    };
    readBeforeFailing(socket);
  }
}
