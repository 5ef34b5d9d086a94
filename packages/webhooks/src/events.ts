import { SigError } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";
import { EventEmitter } from "eventemitter3";

/** What webhooks tell about their work in this process. */
export interface WebhooksEvents {
  /** An endpoint has answered 410 (`gone`), or has done nothing but fail for `disableAfter`. Tell its owner. */
  endpoint_disabled: (event: {
    readonly tenant: string;
    readonly endpoint: string;
    readonly reason: "gone" | "failing";
  }) => void;
  /** A message has had its last attempt. `recover` or `resend` can still send it. */
  message_failed: (event: {
    readonly tenant: string;
    readonly endpoint: string;
    readonly messageId: string;
    readonly type: string;
    /** Why that attempt failed. */
    readonly error: string;
  }) => void;
  /** Something failed on this side, such as the store. With no one listening, it is a process warning. */
  error: (error: SigError) => void;
}

/** One fault of the store fails every message under way, and is worth telling once. */
const QUIET_AFTER_ERROR = 1000;

/** Emits the events, so that no observer's fault reaches a delivery. */
export class Events {
  readonly emitter: EventEmitter<WebhooksEvents> = new EventEmitter();
  #last = { message: "", at: 0 };

  emit<Name extends "endpoint_disabled" | "message_failed">(
    name: Name,
    ...event: EventEmitter.EventArgs<WebhooksEvents, Name>
  ): void {
    try {
      this.emitter.emit(name, ...event);
    } catch (cause) {
      this.report(new SigError("handler_failed", `an observer of "${name}" failed: ${messageOf(cause)}`, { cause }));
    }
  }

  report(thrown: unknown): void {
    const [message, at] = [messageOf(thrown), performance.now()];
    if (message === this.#last.message && at - this.#last.at < QUIET_AFTER_ERROR) return;
    this.#last = { message, at };
    const error = thrown instanceof SigError ? thrown : new SigError("store_failed", message, { cause: thrown });
    try {
      if (this.emitter.emit("error", error)) return;
    } catch {
      // The warning below is all that is left.
    }
    process.emitWarning(printable(`webhooks: ${message}`), "SigWarning");
  }
}
