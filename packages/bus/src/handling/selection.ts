import { SigError, type Signal } from "@sig/core";
import { type Rules, rule } from "@sig/core/internal";
import { inThisContext } from "./scope.js";

/** Narrows a pattern further. */
export interface Selection<Selected extends Signal = Signal> {
  /** Only signals for which this returns true. It must answer at once, not with a promise. */
  readonly filter?: ((signal: Selected) => boolean) | undefined;
  /** Only signals with this `recipient`. Together with `topic`, either will do. */
  readonly recipient?: string | undefined;
  /** Only signals with this `topic`. Together with `recipient`, either will do. */
  readonly topic?: string | undefined;
}

export const selectionRules: Rules<Selection> = { filter: rule.function, recipient: rule.text, topic: rule.text };

/** With its filter bound to the context of this call. */
export function selectionOf({ filter, recipient, topic }: Selection): Selection {
  const bound = filter && inThisContext<Signal, void, boolean>((signal) => filter(signal));
  return { filter: bound, recipient, topic };
}

export function isAddressed({ recipient, topic }: Omit<Selection, "filter">, signal: Signal): boolean {
  if (recipient === undefined && topic === undefined) return true;
  return (recipient !== undefined && signal.recipient === recipient) || (topic !== undefined && signal.topic === topic);
}

export function passesFilter({ filter }: Selection, signal: Signal): boolean {
  if (filter === undefined) return true;
  const answer: unknown = filter(signal);
  if (!(answer instanceof Promise)) return Boolean(answer);
  answer.catch(() => {});
  throw new SigError("invalid_options", "filter returned a promise: it must answer at once, so test in the handler");
}
