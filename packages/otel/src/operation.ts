import {
  type Attributes,
  type Context,
  context,
  type SpanContext,
  type SpanKind,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import type { AttemptOutcome, Signal } from "@sig/core";
import { errorTypeOf, type Step, signalAttributes, stepAttributes } from "./attributes.js";
import { recordFailure } from "./failure.js";
import type { Instruments } from "./instruments.js";

/** One step, for one signal or a batch. */
export interface Operation {
  readonly step: Step;
  /** One that cannot be decoded is `undefined`. */
  readonly signals: readonly (Signal | undefined)[];
  readonly kind: SpanKind;
  readonly parent: Context;
  /** The trace contexts that the signals came with. */
  readonly links: readonly (SpanContext | undefined)[];
  /** For the span and the metrics, so with few different values. */
  readonly labels?: Attributes;
  /** For the span alone. */
  readonly details?: Attributes;
}

/** How an operation has ended. */
export type Ending = AttemptOutcome & {
  /** Nothing was sent, so it is timed but not counted. */
  readonly refused?: boolean;
  /** More labels, which were not known when it began. */
  readonly labels?: Attributes;
};

/** An operation that is under way. */
export interface Recording {
  /** Runs `work` with the operation's span active. */
  within<Result>(work: (own: SpanContext) => Result): Result;
  end(ending: Ending): void;
}

/** Starts an operation's span and its clock. */
export function begin(
  tracer: Tracer,
  instruments: Instruments,
  { step, signals, kind, parent, links, labels, details }: Operation,
): Recording {
  const counts = new Map<string | undefined, number>();
  for (const signal of signals) counts.set(signal?.type, (counts.get(signal?.type) ?? 0) + 1);
  const [first] = signals;
  const type = counts.size === 1 ? first?.type : undefined;
  const which =
    signals.length === 1 ? first && signalAttributes(first) : { "messaging.batch.message_count": signals.length };
  const span = tracer.startSpan(
    type === undefined ? step : `${step} ${type}`,
    {
      kind,
      attributes: { ...stepAttributes(step, type), ...labels, ...which, ...details },
      links: links.flatMap((link) => (link ? [{ context: link }] : [])),
    },
    parent,
  );
  const startedAt = performance.now();
  return {
    within: (work) => context.with(trace.setSpan(parent, span), work, undefined, span.spanContext()),
    end(ending) {
      const outcome = { ...ending.labels, ...(!ending.ok && { "error.type": errorTypeOf(ending.error) }) };
      span.setAttributes(outcome);
      if (!ending.ok) recordFailure(span, ending.error);
      span.end();
      const measured = (of: string | undefined): Attributes => ({ ...stepAttributes(step, of), ...labels, ...outcome });
      instruments.duration.record((performance.now() - startedAt) / 1000, measured(type));
      if (!ending.refused) for (const [each, count] of counts) instruments.count.add(count, measured(each));
    },
  };
}

/** Ends a recording as `work` does. `afterwards` adds what is known by then. */
export async function record(
  { within, end }: Recording,
  work: (own: SpanContext) => Promise<void>,
  afterwards?: () => Pick<Ending, "refused" | "labels">,
): Promise<void> {
  try {
    await within(work);
  } catch (error) {
    end({ ok: false, error, ...afterwards?.() });
    throw error;
  }
  end({ ok: true, labels: afterwards?.().labels ?? {} });
}
