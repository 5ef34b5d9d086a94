import { statsCounter } from "@sig/bus/internal";
import type { StoreStats } from "@sig/bus/store";
import type { Database } from "../database/database.js";
import { indexableOrNull } from "../log/rows.js";
import { standing } from "../sql/subscriptions.js";
import { countTypes, storedAt } from "../sql/surveys.js";

const indexed = (address: string | undefined): string | undefined => indexableOrNull(address) ?? undefined;

/** The store's `stats`. It only reads, so a role that may not write can call it. */
export function statsReader(database: Database): () => Promise<StoreStats> {
  const { names } = database;
  const count = statsCounter({
    async countTypes(ranges) {
      const stored = ranges.map((range) => ({
        ...range,
        recipient: indexed(range.recipient),
        topic: indexed(range.topic),
      }));
      return (await database.one(countTypes(names, stored))).counts;
    },
    storedAt: async (positions) => (await database.all(storedAt(names, positions))).map(({ time }) => time),
  });
  return async () => count(await database.one(standing(names)));
}
