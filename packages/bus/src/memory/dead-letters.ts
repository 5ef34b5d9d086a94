import type { Signal } from "@sig/core";
import { revive } from "../ledger/steering.js";
import type { DeadLetter, DeadLetterQuery, DeadLetterSelection } from "../store/dead-letter.js";
import type { Dead, MemoryLedger } from "./ledger.js";
import type { Log } from "./log.js";
import type { StoredSubscriptions } from "./subscriptions.js";

export function listDeadLetters(subscriptions: StoredSubscriptions, log: Log, query: DeadLetterQuery): DeadLetter[] {
  const { subscription, ids, after = 0, limit } = query;
  return [...subscriptions.byName]
    .filter(([name]) => (subscription ?? name) === name)
    .flatMap(([name, { ledger }]) => select(ledger, ids).map((dead) => ({ name, dead })))
    .filter(({ dead }) => dead.id > after)
    .sort((a, b) => a.dead.id - b.dead.id)
    .slice(0, limit)
    .map(({ name, dead: { id, position, attempts, error, failedAt } }) => {
      const signal = log.at(position) as Signal;
      return { id, subscription: name, position, signal, attempts, error, failedAt: new Date(failedAt) };
    });
}

/** Resolves to how many. */
export async function removeDeadLetters(
  subscriptions: StoredSubscriptions,
  { subscription, ids }: DeadLetterSelection,
  how: "redrive" | "purge",
): Promise<number> {
  let dead: Dead[] = [];
  await subscriptions.change(subscription, (ledger) => {
    dead = select(ledger, ids);
    for (const { position } of dead) {
      ledger.dead.delete(position);
      ledger.moving.add(position);
    }
    return how === "redrive" ? revive(ledger, dead) : ledger.progress;
  });
  return dead.length;
}

function select(ledger: MemoryLedger, ids: readonly number[] | undefined): Dead[] {
  const wanted = ids && new Set(ids);
  return [...ledger.dead.values()].filter(({ id }) => wanted?.has(id) ?? true);
}
