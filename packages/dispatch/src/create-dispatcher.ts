import { AsyncResource } from "node:async_hooks";
import { type HandlerContext, parseSignal, type Signal } from "@sig/core";
import {
  Cancellation,
  checkArgument,
  checkOptions,
  middlewareRule,
  type Rule,
  type Rules,
  rule,
} from "@sig/core/internal";
import { EventEmitter } from "eventemitter3";
import { isTarget, ROUTE, type Target } from "./adapter.js";
import { Circuits } from "./breaker/circuits.js";
import { BREAKER_RULES } from "./breaker/options.js";
import { CALL_RULES, type CallOptions, type Limits } from "./call.js";
import { Deliveries } from "./deliveries.js";
import type { BatchOptions, Dispatcher, DispatcherOptions } from "./dispatcher.js";
import { type DispatcherEvents, emit } from "./events.js";
import { type Attempt, fanOut, fanOutInBatches } from "./fan-out.js";
import { Pools } from "./http/pools.js";
import { Intake } from "./intake.js";

const RULES: Rules<DispatcherOptions> = {
  breaker: rule.either(rule.oneOf(false), rule.options(BREAKER_RULES)),
  timeout: CALL_RULES.timeout,
  pools: rule.object,
  middleware: middlewareRule,
};
const BATCH_RULES: Rules<BatchOptions> = { ...CALL_RULES, batchSize: rule.integer(1), maxConcurrency: rule.integer(1) };
// Secret, because what is passed by mistake is often a URL.
const TARGET: Rule = rule.secret({ expected: "one target, such as httpTarget({ url })", test: isTarget });
const LIST: Rule = rule.secret({ expected: "a list of targets", test: Array.isArray });

/** Makes a dispatcher. It opens nothing before the first delivery, and when idle it keeps no process alive. */
export function createDispatcher(options: DispatcherOptions = {}): Dispatcher {
  checkOptions("createDispatcher", options, RULES);
  const { breaker = {}, timeout = 15_000 } = options;
  const events = new EventEmitter<DispatcherEvents>();
  const pools = new Pools(options.pools ?? {});
  const circuits = breaker
    ? new Circuits(breaker, (at, state) => emit(events, "circuit", { ...at, state }))
    : undefined;
  const middleware = options.middleware?.filter((each) => each.deliver !== undefined) ?? [];
  const deliveries = new Deliveries({ events, middleware, circuits, pools });
  const intake = new Intake();
  let closing: Promise<void> | undefined;

  function checkTarget(call: string, name: string, target: Target): void {
    checkArgument(call, name, target, TARGET);
    pools.check(call, target[ROUTE].pool);
  }

  /** Checks everything before anything is sent, and then lets `spread` try the targets. */
  async function deliverToList<Result>(
    call: string,
    signal: Signal,
    targets: readonly Target[],
    own: CallOptions | undefined,
    spread: (targets: readonly Target[], attempt: Attempt) => Promise<Result>,
  ): Promise<Result> {
    checkArgument(call, "targets", targets, LIST);
    for (const [index, target] of targets.entries()) checkTarget(call, `targets[${index}]`, target);
    const checked = parseSignal(signal);
    const limits = limitsOf(own);
    intake.enter();
    // A queue would start a batch in the AsyncLocalStorage context of whichever had just ended.
    const attempt = AsyncResource.bind((target: Target) => deliveries.attempt(checked, target, limits));
    return spread([...targets], attempt).finally(() => intake.leave());
  }

  function limitsOf(own: Limits | undefined): Limits {
    return { timeout: own?.timeout ?? timeout, abortSignal: own?.abortSignal };
  }

  async function deliverToOne(signal: Signal, target: Target, own: Limits | undefined): Promise<void> {
    const checked = parseSignal(signal);
    intake.enter();
    const error = await deliveries.attempt(checked, target, limitsOf(own));
    intake.leave();
    if (error) throw error;
  }

  async function shutDown(grace: number): Promise<void> {
    const timer = setTimeout(() => deliveries.stop(), grace);
    await intake.close();
    clearTimeout(timer);
    deliveries.stop();
    circuits?.close();
    await pools.close();
  }

  const dispatcher: Dispatcher = {
    events,
    async dispatch(signal, targets, own) {
      if (own !== undefined) checkOptions("dispatch", own, CALL_RULES);
      if (Array.isArray(targets)) return await deliverToList("dispatch", signal, targets, own, fanOut);
      checkTarget("dispatch", "target", targets as Target);
      await deliverToOne(signal, targets as Target, own);
    },
    async dispatchBatch(signal, targets, own = {}) {
      checkOptions("dispatchBatch", own, BATCH_RULES);
      return deliverToList("dispatchBatch", signal, targets, own, (list, attempt) =>
        fanOutInBatches(list, attempt, own.batchSize ?? 50, own.maxConcurrency ?? 10),
      );
    },
    to(target, own) {
      checkTarget("to", "target", target);
      checkOptions("to", own, { timeout: CALL_RULES.timeout });
      return (signal, context: HandlerContext & { readonly cancellation?: unknown }) => {
        // A bus's context can tell of an abort without making an AbortSignal, which saves microseconds.
        const abortSignal = context.cancellation instanceof Cancellation ? context.cancellation : context.abortSignal;
        return deliverToOne(signal, target, { timeout: own?.timeout, abortSignal });
      };
    },
    async close(own) {
      checkOptions("close", own, { timeout: rule.duration() });
      closing ??= shutDown(own?.timeout ?? 0);
      await closing;
    },
    [Symbol.asyncDispose]: () => dispatcher.close(),
  };
  return dispatcher;
}
