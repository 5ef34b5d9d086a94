import { channel } from "node:diagnostics_channel";
import type { Signal } from "@sig/core";
import type { Client, Dispatcher } from "undici";

const TRACEPARENT = /^[\da-f]{2}-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/;
const TRACESTATE = /^[ -~]{1,512}$/;
const requestCreated = channel("undici:request:create");

/** The attributes of a signal that say which trace it belongs to. */
export type Trace = Pick<Signal, "traceparent" | "tracestate">;

interface CreatedRequest {
  readonly headers: readonly string[];
  addHeader(name: string, value: string): void;
}

/** Starts a request, with the signal's trace context in the W3C headers, where the receiver's tracing looks for it. */
export function dispatchTraced(
  client: Client,
  request: Dispatcher.DispatchOptions,
  handler: Dispatcher.DispatchHandler,
  { traceparent, tracestate }: Trace,
): void {
  if (traceparent === undefined || !TRACEPARENT.test(traceparent)) {
    client.dispatch(request, handler);
    return;
  }
  // Tracing for undici adds the same headers through this channel, and a header sent twice is invalid. So listen
  // behind it, for this one request, and add them only if it has not.
  const addIfAbsent = (message: unknown): void => {
    const created = (message as { request: CreatedRequest }).request;
    if (created.headers.some((name, index) => index % 2 === 0 && name === "traceparent")) return;
    created.addHeader("traceparent", traceparent);
    if (tracestate !== undefined && TRACESTATE.test(tracestate)) created.addHeader("tracestate", tracestate);
  };
  requestCreated.subscribe(addIfAbsent);
  try {
    client.dispatch(request, handler);
  } finally {
    requestCreated.unsubscribe(addIfAbsent);
  }
}
