import {
  type Context,
  context,
  type MeterProvider,
  metrics,
  ROOT_CONTEXT,
  type SpanContext,
  SpanKind,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import type { AttemptInfo, HandlerContext, Middleware, Signal } from "@sig/core";
import { checkOptions, type Rules, rule } from "@sig/core/internal";
import { targetAttributes } from "./attributes.js";
import { instrumentsOf, METER_PROVIDER_RULE, SCOPE } from "./instruments.js";
import { begin, type Operation, type Recording, record } from "./operation.js";
import { traceContextOf, withTraceContext } from "./trace-context.js";

/** What {@link otelMiddleware} takes. */
export interface OtelOptions {
  /** By default the global one, which may be registered later. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** By default the global one, which may be registered later. */
  readonly meterProvider?: MeterProvider | undefined;
}

const RULES: Rules<OtelOptions> = {
  tracerProvider: rule.having("a TracerProvider", "getTracer"),
  meterProvider: METER_PROVIDER_RULE,
};

/**
 * Traces and measures publishing, handling and delivery, and carries the trace inside each signal. Give it to the bus
 * and to the dispatcher, first in their `middleware`.
 */
export function otelMiddleware(options: OtelOptions = {}): Middleware {
  checkOptions("otelMiddleware", options, RULES);
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);

  /** The attempts whose outcome the bus will tell, by their handler's context. */
  const attempts = new WeakMap<HandlerContext, Recording>();

  function start(operation: Operation): Recording {
    const instruments = instrumentsOf(options.meterProvider ?? metrics.getMeterProvider());
    return begin(tracer, instruments[operation.step === "process" ? "process" : "send"], operation);
  }

  return {
    publish(signals, next) {
      // Nothing is validated yet, and the bus has the better words for this mistake.
      if (signals.some((signal) => typeof signal?.type !== "string")) return next();
      // A signal that has a trace already, from another service or another bus, stays in it.
      const links = signals.map(traceContextOf);
      const kind = links.includes(undefined) ? SpanKind.PRODUCER : SpanKind.CLIENT;
      const parent = activeOr(signals.length === 1 ? links[0] : undefined);
      return record(start({ step: "publish", signals, kind, parent, links }), (own) =>
        next(signals.map((signal, index) => (links[index] ? signal : withTraceContext(signal, own)))),
      );
    },

    onAttempt(attempt) {
      const recording = start(processing(attempt.signal, attempt));
      if (attempt.context !== undefined) attempts.set(attempt.context, recording);
      return recording.end;
    },

    handle(signal, handlerContext, next) {
      const recording = attempts.get(handlerContext);
      // A listener's call has no outcome but its own.
      if (recording === undefined) return record(start(processing(signal, handlerContext)), () => next());
      return recording.within(() => next());
    },

    deliver(signal, target, next) {
      const carried = traceContextOf(signal);
      const operation: Operation = {
        step: "deliver",
        signals: [signal],
        kind: SpanKind.PRODUCER,
        parent: activeOr(carried),
        links: [carried],
        labels: { "sig.target.adapter": target.adapter },
        details: targetAttributes(target),
      };
      return record(
        start(operation),
        (own) => next(withTraceContext(signal, own)),
        () => ({
          refused: target.tried !== true,
          labels: target.status === undefined ? {} : { "http.response.status_code": target.status },
        }),
      );
    },
  };
}

function processing(
  signal: Signal | undefined,
  { subscription, attempt, position }: Omit<AttemptInfo, "signal" | "context">,
): Operation {
  const carried = signal && traceContextOf(signal);
  return {
    step: "process",
    signals: [signal],
    kind: SpanKind.CONSUMER,
    // Not the active context: in a handler, that is left over from whoever subscribed or last woke the bus.
    parent: carried ? trace.setSpanContext(ROOT_CONTEXT, carried) : ROOT_CONTEXT,
    links: [carried],
    labels: subscription === undefined ? {} : { "messaging.destination.subscription.name": subscription },
    details: { "sig.attempt": attempt, "sig.position": position },
  };
}

/** The active context, which continues the signal's trace if it has no span of its own. */
function activeOr(carried: SpanContext | undefined): Context {
  const active = context.active();
  return carried && trace.getSpan(active) === undefined ? trace.setSpanContext(active, carried) : active;
}
