import type { DeadLetter } from "@sig/bus";
import { printable } from "@sig/core/internal";
import { errorLines } from "./error-text.js";
import { signalLines } from "./signal-text.js";
import { counted, shellWord, style } from "./style.js";

/** A dead letter for people: why it failed, which signal it is, and how to find what led to it. */
export function deadLetterLines(letter: DeadLetter, full: boolean): string[] {
  const { id, subscription, position, signal, raw, attempts, error, failedAt } = letter;
  const when = `gave up at ${failedAt.toISOString()}, after ${counted(attempts, "attempt")}`;
  const body = [
    ...errorLines(error, full),
    ...(signal ? signalLines(position, signal, full) : [`#${position}  ${raw?.length} bytes that cannot be decoded`]),
  ];
  if (signal?.correlationid !== undefined) {
    body.push(style.dim(printable(`what led to it: sig replay --correlation-id ${shellWord(signal.correlationid)}`)));
  }
  return [`${style.bold(`Dead letter ${id}`)}: ${printable(subscription)} ${when}`, ...body.map((line) => `  ${line}`)];
}
