import type { SubscriptionStats } from "@sig/bus";
import { type BusiestKeys, busiestKeys } from "@sig/bus/internal";
import { printable } from "@sig/core/internal";
import { openBus, type StoreOptions } from "../store/open.js";
import { findSubscription } from "../store/subscriptions.js";
import { errorLines } from "../terminal/error-text.js";
import { jsonLine } from "../terminal/json.js";
import { note, print } from "../terminal/output.js";
import { age, count, shellWord, style } from "../terminal/style.js";
import { type Column, tableLines } from "../terminal/table.js";

/** `sig status SUBSCRIPTION`. */
export async function statusOf(name: string, options: StoreOptions & { readonly json?: boolean }): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  const subscription = await findSubscription(bus, name);
  const backlog = await busiestKeys(bus, name);
  if (options.json) return print(jsonLine({ ...subscription, backlog }));

  const parts = [figureLines(subscription), failureLines(subscription), subscription.lag > 0 ? keyLines(backlog) : []];
  print(parts.flatMap((lines) => (lines.length === 0 ? [] : lines.join("\n"))).join("\n\n"));
  if (subscription.paused) note(`To go on: sig resume ${shellWord(name)}`);
  if (subscription.deadLetters > 0) note(`To see why signals failed: sig dlq list ${shellWord(name)}`);
}

function figureLines(subscription: SubscriptionStats): string[] {
  const { name, pattern, paused, lag, inFlight, retrying, deadLetters, oldest } = subscription;
  const figures = {
    Pattern: printable([pattern].flat().join(", ")),
    Lag: `${count(lag)}, with ${count(inFlight)} in flight and ${count(retrying)} retrying`,
    ...(oldest && { "Oldest signal": `stored ${age(oldest)} ago, at ${oldest.toISOString()}` }),
    "Dead letters": count(deadLetters),
  };
  return [
    style.bold(printable(name)) + (paused ? style.yellow(" is paused") : ""),
    ...Object.entries(figures).map(([title, value]) => `  ${title.padEnd(15)}${value}`),
  ];
}

function failureLines({ lastFailure }: SubscriptionStats): string[] {
  if (lastFailure === undefined) return [];
  const { error, at } = lastFailure;
  return [
    `${style.bold("Last failure")}, ${age(at)} ago, at ${at.toISOString()}`,
    ...errorLines(error, true).map((line) => `  ${line}`),
  ];
}

function keyLines({ by, keys, sampled }: BusiestKeys): string[] {
  const title = style.bold("Backlog") + (sampled ? ", estimated from a sample" : "");
  if (keys.length === 0) return [title, "  No signal was found that has a partitionkey, a subject or a recipient."];
  const columns: Column<BusiestKeys["keys"][number]>[] = [
    { title: by.toUpperCase(), value: ({ key }) => key },
    { title: "SIGNALS", value: (one) => one.count, right: true },
    { title: "SHARE", value: (one) => `${Math.round(100 * one.share)}%`, right: true },
  ];
  return [title, ...tableLines(columns, keys).map((line) => `  ${line}`)];
}
