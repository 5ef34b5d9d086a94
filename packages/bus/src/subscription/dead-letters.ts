import { checkOptions, type Rules, rule } from "@sig/core/internal";
import type { DeadLetter, DeadLetterQuery, DeadLetterSelection } from "../store/dead-letter.js";
import type { StoreConnection } from "../store/store.js";
import { nameRule } from "./options.js";

/** The signals that subscriptions have given up on. */
export interface DeadLetters {
  /** One page, oldest first. For the next, pass the last `id` as `after`. */
  list(query?: DeadLetterQuery): Promise<DeadLetter[]>;
  /** Gives them back to that subscription alone, with their attempts reset. Resolves to how many. */
  redrive(selection: DeadLetterSelection): Promise<number>;
  /** Forgets them. The signals stay in the log. Resolves to how many. */
  purge(selection: DeadLetterSelection): Promise<number>;
}

const ids = rule.listOf(rule.integer(0));
const queryRules: Rules<DeadLetterQuery> = {
  subscription: nameRule,
  ids,
  after: rule.integer(0),
  limit: rule.integer(1, 10_000),
};
const selectionRules: Rules<DeadLetterSelection> = { subscription: rule.required(nameRule), ids };

export function deadLettersOf(connection: StoreConnection<unknown>, checkOpen: () => void): DeadLetters {
  async function change(call: "redrive" | "purge", selection: DeadLetterSelection): Promise<number> {
    checkOpen();
    checkOptions(`deadLetters.${call}`, selection, selectionRules);
    return selection.ids?.length === 0 ? 0 : connection[call](selection);
  }
  return {
    async list(query): Promise<DeadLetter[]> {
      checkOpen();
      checkOptions("deadLetters.list", query, queryRules);
      return query?.ids?.length === 0 ? [] : connection.listDeadLetters({ ...query, limit: query?.limit ?? 100 });
    },
    redrive: (selection) => change("redrive", selection),
    purge: (selection) => change("purge", selection),
  };
}
