import type { SubscribeOptions } from "@sig/bus";
import { printable } from "@sig/core/internal";
import { UsageError } from "../exit.js";
import { openBus, type StoreOptions } from "../store/open.js";
import { findSubscription } from "../store/subscriptions.js";
import { type Consent, checkCanAsk, confirm } from "../terminal/confirm.js";
import { note, print } from "../terminal/output.js";
import { count, counted, shellWord } from "../terminal/style.js";

type From = NonNullable<SubscribeOptions["from"]>;

interface SeekOptions extends StoreOptions, Consent {
  readonly to?: "start" | "now";
  readonly after?: number;
  readonly since?: Date;
}

/** `sig pause`. */
export async function pause(name: string, options: StoreOptions): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  await findSubscription(bus, name);
  await bus.pauseSubscription(name);
  print(printable(`Paused "${name}". Running handlers finish.`));
  note(`To go on: sig resume ${shellWord(name)}`);
}

/** `sig resume`. */
export async function resume(name: string, options: StoreOptions): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  const { paused } = await findSubscription(bus, name);
  await bus.resumeSubscription(name);
  print(printable(paused ? `Resumed "${name}".` : `"${name}" was not paused.`));
}

/** `sig seek`. */
export async function seek(name: string, options: SeekOptions): Promise<void> {
  const [from, where] = placeOf(options);
  checkCanAsk("a seek", options);
  await using bus = await openBus(options.store, { create: false });
  const { lag } = await findSubscription(bus, name);
  // A slip of one digit would have it pass over signals that are yet to be published.
  const { head } = await bus.stats();
  if (options.after !== undefined && options.after > head) throw new Error(`the log ends at position ${count(head)}`);
  const question =
    `Move "${name}", which has ${counted(lag, "signal")} to handle, to ${where}? ` +
    "It will skip all before that, and handle all after it, even a second time. This cannot be undone.";
  if (!options.yes && !(await confirm(question))) throw new Error("nothing was moved");
  await bus.seekSubscription(name, from);
  print(printable(`Moved "${name}" to ${where}.`));
}

/** `sig remove`. */
export async function remove(name: string, options: StoreOptions & Consent): Promise<void> {
  checkCanAsk("a removal", options);
  await using bus = await openBus(options.store, { create: false });
  const { lag, deadLetters } = await findSubscription(bus, name);
  const holds = `${counted(lag, "signal")} to handle and ${counted(deadLetters, "dead letter")}`;
  if (!options.yes && !(await confirm(`Remove "${name}", with ${holds}? This cannot be undone.`))) {
    throw new Error("nothing was removed");
  }
  await bus.removeSubscription(name);
  print(printable(`Removed "${name}".`));
}

function placeOf({ to, after, since }: SeekOptions): [From, words: string] {
  if ([to, after, since].filter((given) => given !== undefined).length === 1) {
    if (to !== undefined) return [to, to === "start" ? "the start of the log" : "the end of the log"];
    if (after !== undefined) return [{ after }, `after position ${count(after)}`];
    if (since !== undefined) return [{ since }, since.toISOString()];
  }
  throw new UsageError("say where to, with one of --to start, --to now, --after POSITION and --since TIME");
}
