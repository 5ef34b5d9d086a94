import type { Bus } from "@sig/bus";
import { deadLettersOf, distinct } from "../store/dead-letters.js";
import { openBus, type StoreOptions } from "../store/open.js";
import { findSubscription } from "../store/subscriptions.js";
import { type Consent, checkCanAsk, confirm } from "../terminal/confirm.js";
import { jsonLine } from "../terminal/json.js";
import { print, problem } from "../terminal/output.js";
import { count, counted } from "../terminal/style.js";

interface ChangeOptions extends StoreOptions, Consent {
  readonly json?: boolean;
}

const IDS_AT_ONCE = 1000;

/** `sig dlq redrive`. */
export async function redrive(subscription: string, typed: number[], options: ChangeOptions): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  await findSubscription(bus, subscription);
  const ids = distinct(typed);
  const redriven = await bus.deadLetters.redrive({ subscription, ids });
  checkFound(redriven, ids);
  print(options.json ? jsonLine({ redriven }) : `Redrove ${counted(redriven, "dead letter")}.`);
}

/** `sig dlq purge`. */
export async function purge(subscription: string, typed: number[], options: ChangeOptions): Promise<void> {
  checkCanAsk("a purge", options);
  await using bus = await openBus(options.store, { create: false });
  await findSubscription(bus, subscription);
  const ids = distinct(typed);
  const purged = await (options.yes
    ? bus.deadLetters.purge({ subscription, ids })
    : askAndPurge(bus, subscription, ids));
  checkFound(purged, ids);
  print(options.json ? jsonLine({ purged }) : `Purged ${counted(purged, "dead letter")}.`);
}

/** Purges only what it has asked about, and not what dies while the question is open. */
async function askAndPurge(bus: Bus, subscription: string, ids: number[] | undefined): Promise<number> {
  const found: number[] = [];
  for await (const { id } of deadLettersOf(bus, { subscription, ids })) found.push(id);
  const question = `Purge ${counted(found.length, "dead letter")} of "${subscription}"? This cannot be undone.`;
  if (found.length > 0 && !(await confirm(question))) throw new Error("nothing was purged");
  let purged = 0;
  while (found.length > 0) purged += await bus.deadLetters.purge({ subscription, ids: found.splice(0, IDS_AT_ONCE) });
  return purged;
}

function checkFound(found: number, ids: readonly number[] | undefined): void {
  if (ids === undefined || found === ids.length) return;
  problem(`this subscription has ${count(found)} of the ${counted(ids.length, "dead letter")} that you named`);
}
