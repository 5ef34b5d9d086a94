import type { KeyCount, Keyed, Progress, Terms } from "@sig/bus/internal";
import { UNKNOWN_ADDRESS } from "./format-2/addresses.js";
import type { Names } from "./names.js";
import { ofSubscription } from "./of-subscription.js";
import { type Arrangement, PROGRESS } from "./subscriptions.js";
import { type Sql, sql } from "./text.js";

/** A subscription's row, and where the log stands. */
export interface Standing extends Terms, Progress, Pick<Arrangement, "common" | "recipient" | "topic"> {
  readonly id: number;
  readonly head: number;
  readonly addressedAfter: number;
}

export const standing = ({ s }: Names, name: string): Sql<Standing> => sql`
  select id, to_json(patterns) as patterns, ordered, common, recipient, topic, ${PROGRESS}, ${s}.head(),
    (select addressed_after from ${s}.log) as "addressedAfter"
  from ${s}.subscriptions where name = ${name}`;

export const inRange = (
  table: Sql,
  id: number,
  { after, through, limit }: { after: number; through: number; limit: number },
): Sql<{ position: number }> => sql`
  select position from ${table} where ${ofSubscription(id)} and position > ${after} and position <= ${through}
  order by position limit ${limit}`;

export const addressed = (
  { s }: Names,
  { recipient, topic }: Standing,
  { after, through, limit }: { after: number; through: number; limit: number },
): Sql<{ position: number; type: string }> => sql`
  select wanted as position, (select type from ${s}.signals where position = wanted) as type
  from unnest(${s}.addressed(${after}, ${through}, ${recipient}, ${topic}, ${limit})) wanted order by 1`;

export const keyCounts = ({ s }: Names, id: number, limit: number): Sql<KeyCount> =>
  sql`select key, fresh + again as count from ${s}.keys where ${ofSubscription(id)} limit ${limit}`;

/** "offset 0" holds the planner to one look-up for each position. */
export const keysAt = ({ s }: Names, positions: readonly number[]): Sql<Keyed> => sql`
  select wanted as position, key, nullif(recipient, ${UNKNOWN_ADDRESS}) as recipient, topic
  from unnest(${positions}::bigint[]) wanted
  cross join lateral (select key from ${s}.signals where position = wanted offset 0) signal
  left join lateral (select recipient, topic from ${s}.addresses where position = wanted offset 0) address on true`;
