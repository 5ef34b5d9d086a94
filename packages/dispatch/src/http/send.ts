import type { DeliveryContext } from "../adapter.js";
import type { Connection } from "./connection.js";
import type { Endpoint } from "./endpoint.js";
import { Exchange, StaleConnection } from "./exchange.js";
import type { Message } from "./message.js";
import type { PooledCall } from "./pooled-call.js";
import { dispatchTraced, type Trace } from "./trace-headers.js";

/** Long enough for the other connections that broke with it to be noticed. */
const FAILED_TRIAL_HOLDS = 1000;

/** Sends one request, and once more if a kept-alive connection turns out to be stale. Resolves on a 2xx answer. */
export function send(endpoint: Endpoint, trace: Trace, message: Message, context: DeliveryContext): Promise<void> {
  const call = context as PooledCall;
  const once = (): Promise<void> => request(endpoint, trace, message, call);
  return once().catch(async (error: unknown) => {
    if (!(error instanceof StaleConnection)) throw error;
    // A receiver that has crashed breaks its connections too. So one request tries first, and the others go by its luck.
    const { trials } = call.pools;
    const trial = trials.get(endpoint.key);
    if (trial) return (await trial) ? once() : Promise.reject(error);
    const outcome = once();
    const ended = (): boolean => {
      const answered = call.status !== undefined;
      if (answered) trials.delete(endpoint.key);
      else setTimeout(() => trials.delete(endpoint.key), FAILED_TRIAL_HOLDS).unref();
      return answered;
    };
    trials.set(endpoint.key, outcome.then(ended, ended));
    return outcome;
  });
}

function request(endpoint: Endpoint, trace: Trace, message: Message, call: PooledCall): Promise<void> {
  if (call.stopped) return Promise.reject(call.stopped);
  const defaults = call.pools.optionsOf(endpoint);
  const pool = call.pools.of(endpoint);
  const { path, method } = endpoint;
  const start = (connection: Connection): Promise<void> => {
    const exchange = new Exchange(call, pool, connection, endpoint.receiveTimeout ?? defaults.receiveTimeout);
    call.onStop = (error) => exchange.cut(error);
    const headers = Object.assign(message.headers, endpoint.headers);
    const options = { path, method, headers, body: message.body, reset: connection.retire() };
    // A call that waited may have been stopped since it was served.
    if (call.stopped) exchange.cut(call.stopped);
    else dispatchTraced(connection.client, options, exchange, trace);
    return exchange.outcome;
  };
  const free = pool.take();
  call.stage = free ? "connecting" : "queued";
  return free ? start(free) : pool.wait(call, path, endpoint.poolTimeout ?? defaults.poolTimeout).then(start);
}
