import { createBus, type SubscriptionStats } from "@sig/bus";
import { printable } from "@sig/core/internal";
import { type StoreOptions, storeAt } from "../store/open.js";
import { byTrouble, troubleOf } from "../store/trouble.js";
import { jsonLine } from "../terminal/json.js";
import { note, print } from "../terminal/output.js";
import { age, count, counted, shellWord, style } from "../terminal/style.js";
import { type Column, tableLines } from "../terminal/table.js";

interface StatusOptions extends StoreOptions {
  readonly all?: boolean;
  readonly json?: boolean;
}

/** More would push those in trouble off the top of a terminal. */
const MAX_ROWS = 20;
const MAX_REASONS = 5;
const MAX_REASON_LENGTH = 200;

const COLUMNS: readonly Column<SubscriptionStats>[] = [
  { title: "SUBSCRIPTION", value: ({ name, paused }) => (paused ? `${name} (paused)` : name) },
  { title: "PATTERN", value: ({ pattern }) => [pattern].flat().join(", ") },
  { title: "OLDEST", value: ({ oldest }) => (oldest ? age(oldest) : ""), right: true },
  { title: "LAG", value: ({ lag }) => lag, right: true, colour: style.yellow },
  { title: "IN FLIGHT", value: ({ inFlight }) => inFlight, right: true },
  { title: "RETRYING", value: ({ retrying }) => retrying, right: true, colour: style.yellow },
  { title: "DEAD LETTERS", value: ({ deadLetters }) => deadLetters, right: true, colour: style.red },
];

/** `sig status`, for all subscriptions. */
export async function status(options: StatusOptions): Promise<void> {
  const store = await storeAt(options.store, { create: false });
  await using bus = createBus({ store });
  const stats = await bus.stats();
  if (options.json) return print(jsonLine(stats));

  print(`${stats.head === 0 ? "The log is empty." : `The log ends at position ${count(stats.head)}.`}\n`);
  const subscriptions = byTrouble(stats.subscriptions);
  const [first] = subscriptions;
  if (first === undefined) return print("There are no subscriptions.");
  const shown = options.all || !process.stdout.isTTY ? subscriptions : subscriptions.slice(0, MAX_ROWS);
  for (const line of tableLines(COLUMNS, shown)) print(line);
  const rest = subscriptions.slice(shown.length);
  if (rest.length > 0) {
    const troubled = rest.filter(troubleOf).length;
    print(`… and ${counted(rest.length, "more subscription")}, ${count(troubled)} in trouble. --all lists them.`);
  }
  const reasons = subscriptions.flatMap(reasonOf).slice(0, MAX_REASONS);
  if (reasons.length > 0) print(`\n${reasons.join("\n")}`);

  if (!store.capabilities.exactLag) note("On this store, lag may also count signals that the pattern does not match.");
  if (troubleOf(first) && first.lag > 0) note(`To see what holds one up: sig status ${shellWord(first.name)}`);
  const [worst] = subscriptions.toSorted((a, b) => b.deadLetters - a.deadLetters);
  if (worst?.deadLetters) note(`To see why signals failed: sig dlq list ${shellWord(worst.name)}`);
}

function reasonOf(subscription: SubscriptionStats): string[] {
  const { name, lastFailure } = subscription;
  if (lastFailure === undefined || troubleOf(subscription) !== "retrying") return [];
  const message = printable(lastFailure.error.message.slice(0, MAX_REASON_LENGTH));
  return [`${printable(name)} last failed ${age(lastFailure.at)} ago: ${style.red(message)}`];
}
