import type { ConsumerInfo } from "@nats-io/jetstream";
import { firstLeased, leasesOf } from "@sig/bus/internal";
import type { Opened } from "../open.js";
import { firstWaiting } from "../ordered/state.js";
import { durableInfo } from "../unordered/durables.js";
import { type SubscriptionRecord, selectorOf } from "./record.js";

/** How far a subscription has come in the log. What is redriven has its own copy. */
export interface Reach {
  /** Everything up to here is settled. */
  readonly settled: number;
  /** Nothing above this has been taken from the log. */
  readonly read: number;
  /** The durable consumer of an unordered one. */
  readonly durable?: ConsumerInfo | undefined;
}

export async function reachOf(store: Opened, record: SubscriptionRecord): Promise<Reach> {
  const { state, after } = record;
  if (state) {
    const first = Math.min(firstLeased(leasesOf(state)), firstWaiting(state));
    return { settled: Math.min(state.cursor, first - 1), read: state.cursor };
  }
  const durable = await durableInfo(store, record);
  const read = Math.max(after, durable?.delivered.stream_seq ?? 0);
  const settled = durable?.num_ack_pending ? Math.max(after, durable.ack_floor.stream_seq) : read;
  return { settled, read, durable };
}

/** The position up to which a subscription needs nothing: what it has settled, and beyond that what it does not want. */
export async function needlessThrough(
  store: Opened,
  record: SubscriptionRecord,
  { settled, read }: Reach,
  head: number,
): Promise<number> {
  return settled < read ? settled : store.searches.unwantedThrough(selectorOf(record), settled, head);
}
