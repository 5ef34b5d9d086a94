import { type PublishResult, SigError } from "@sig/core";
import { TransientMap } from "@sig/core/internal";
import { API_ERROR, isApiError } from "../server/failure.js";
import type { Receipt } from "../server/link.js";
import type { Stream } from "../server/stream.js";
import { checkSize, type Outgoing } from "./message.js";

/** What may be sent and not yet confirmed. More would only queue in the server, until the first ones time out. */
const WINDOW_SIGNALS = 1024;
const WINDOW_BYTES = 8 * 1024 * 1024;

interface Call {
  readonly messages: readonly Outgoing[];
  readonly results: PublishResult[];
  sent: number;
  confirmed: number;
  readonly resolve: (results: readonly PublishResult[]) => void;
  readonly reject: (error: unknown) => void;
}

/** What an appender calls. */
export interface AppenderHooks {
  /** Before the first append, and the first after each failure. It is given the highest position so far. */
  readonly prepare: (highest: number) => Promise<void>;
  readonly appended: (message: Outgoing) => void;
}

/** Sends messages to the log in the order in which they are given, without waiting for one to send the next. */
export class Appender {
  readonly #log: Stream;
  readonly #hooks: AppenderHooks;
  readonly #unsent = new TransientMap<Call, true>();
  #signals = 0;
  #bytes = 0;
  #highest = 0;
  /** The link's count of losses when it last prepared. */
  #prepared: number | "preparing" | undefined;
  /**
   * Whether a message has been stored since it last prepared. Until then a cluster is sent one at a time, which can wait
   * for a leader without being overtaken.
   */
  #flowing = false;

  constructor(log: Stream, hooks: AppenderHooks) {
    this.#log = log;
    this.#hooks = hooks;
  }

  append(messages: readonly Outgoing[]): Promise<readonly PublishResult[]> {
    if (messages.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      for (const message of messages) checkSize(message, this.#log.link.maxPayload);
      const results = new Array<PublishResult>(messages.length);
      this.#unsent.set({ messages, results, sent: 0, confirmed: 0, resolve, reject }, true);
      this.#pump();
    });
  }

  #pump(): void {
    if (this.#unsent.size === 0 || this.#prepared === "preparing") return;
    if (this.#prepared !== this.#log.link.losses) return void this.#prepare();
    for (const call of this.#unsent.keys()) {
      while (call.sent < call.messages.length) {
        if (this.#signals >= (this.#flowing ? WINDOW_SIGNALS : 1) || this.#bytes >= WINDOW_BYTES) return;
        void this.#send(call, call.sent++);
      }
      this.#unsent.delete(call);
    }
  }

  async #prepare(): Promise<void> {
    const { losses } = this.#log.link;
    this.#prepared = "preparing";
    try {
      await this.#hooks.prepare(this.#highest);
      this.#prepared = losses;
      this.#flowing = !this.#log.link.clustered;
      this.#pump();
    } catch (error) {
      this.#prepared = undefined;
      this.#failUnsent(error);
    }
  }

  async #send(call: Call, index: number): Promise<void> {
    const message = call.messages[index] as Outgoing;
    const { body } = message;
    this.#signals++;
    this.#bytes += body.length;
    try {
      const { seq, duplicate = false } = await this.#store(message);
      this.#flowing = true;
      this.#highest = Math.max(this.#highest, seq);
      call.results[index] = { position: seq, duplicate };
      if (++call.confirmed === call.messages.length) call.resolve(call.results);
      this.#hooks.appended(message);
    } catch (error) {
      call.reject(error);
      this.#unsent.delete(call);
      // A refusal is of this signal. Anything else, those behind it would only wait to meet as well.
      if (error instanceof SigError && error.retryable) this.#failUnsent(error);
      if (this.#prepared !== "preparing") this.#prepared = undefined;
    }
    this.#signals--;
    this.#bytes -= body.length;
    this.#pump();
  }

  #store({ subject, body, headers }: Outgoing): Promise<Receipt> {
    if (!this.#flowing) return this.#log.add(subject, body, headers);
    return this.#log.offer(subject, body, headers).catch((error: unknown) => {
      // The place in the log is that of the earlier message, so waiting for it changes no order.
      if (isApiError(error, API_ERROR.duplicateInProcess)) return this.#log.add(subject, body, headers);
      throw error;
    });
  }

  #failUnsent(error: unknown): void {
    for (const call of this.#unsent.keys()) call.reject(error);
    this.#unsent.clear();
  }
}
