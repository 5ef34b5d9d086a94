import type { DeadLetter } from "@sig/bus";
import { deadLettersOf, distinct } from "../store/dead-letters.js";
import { openBus, type StoreOptions } from "../store/open.js";
import { jsonLineWithSignal } from "../store/signal-json.js";
import { findSubscription } from "../store/subscriptions.js";
import { deadLetterLines } from "../terminal/dead-letter-text.js";
import { drained, note, print, problem } from "../terminal/output.js";
import { shellWord } from "../terminal/style.js";

interface ListOptions extends StoreOptions {
  readonly after?: number;
  readonly limit?: number;
  readonly json?: boolean;
}

/** `sig dlq list`. */
export async function list(subscription: string | undefined, typed: number[], options: ListOptions): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  if (subscription !== undefined) await findSubscription(bus, subscription);
  const { after, limit, json } = options;
  const ids = distinct(typed);
  const missing = new Set(ids);
  let last: DeadLetter | undefined;
  for await (const letter of deadLettersOf(bus, { subscription, ids, after, limit })) {
    print(json ? toJson(letter) : `${deadLetterLines(letter, ids !== undefined).join("\n")}\n`);
    missing.delete(letter.id);
    last = letter;
    await drained();
  }

  if (missing.size > 0 && after === undefined && limit === undefined) {
    problem(`"${subscription}" has no dead letter ${[...missing].join(" or ")}`);
  } else if (!json) {
    note(last ? `To try one again: sig dlq redrive ${shellWord(last.subscription)} ${last.id}` : "No dead letters.");
  }
}

function toJson({ raw, ...letter }: DeadLetter): string {
  return jsonLineWithSignal({ ...letter, raw: raw && Buffer.from(raw).toString("base64") });
}
